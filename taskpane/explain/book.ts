import { calculateSheets, FormulaError, qualified, Unresolved, type Reader, type SheetContents } from "../formulas";
import type { Address, Area, CellState, SheetInfo, Workbook } from "../hosts/workbook";
import { gridOf, withLiveReader, type LiveReader } from "../sheet/live-reader";
import { contains } from "../sheet/references";

/** A workbook as it shows now, with its formulas, read without waiting. */
export interface Book {
  readonly reader: Reader;
  readonly sheets: () => readonly SheetInfo[];
  /** Blank on a sheet that does not exist. */
  readonly cells: (area: Area) => CellState[][];
  readonly spillArea: (anchor: Address) => Area | undefined;
}

/** Cells are read by blocks of this size, which is quicker than a trip for each. */
const BLOCK = { rows: 500, columns: 40 };

const BLANK: CellState = { value: null };

export function cellAt(book: Book, { sheet, row, column }: Address): CellState {
  return row < 0 || column < 0 ? BLANK : book.cells({ sheet, row, column, rows: 1, columns: 1 })[0][0];
}

export function sheetIn(sheets: readonly SheetInfo[], name: string): SheetInfo | undefined {
  return sheets.find((sheet) => sheet.name.toUpperCase() === name.toUpperCase());
}

export function keyOf({ sheet, row, column }: Address): string {
  return `${row},${column},${sheet.toUpperCase()}`;
}

/** The part of `area` that lies in its sheet's used range. */
export function usedPart(sheets: readonly SheetInfo[], area: Area): Area | undefined {
  const used = sheetIn(sheets, area.sheet)?.used;
  if (!used) return undefined;
  const [row, column] = [Math.max(area.row, used.row), Math.max(area.column, used.column)];
  const rows = Math.min(area.row + area.rows, used.row + used.rows) - row;
  const columns = Math.min(area.column + area.columns, used.column + used.columns) - column;
  return rows > 0 && columns > 0 ? { sheet: used.sheet, row, column, rows, columns } : undefined;
}

export type Placed = CellState & { readonly at: Address };

/** Row by row. */
export function filledCells(book: Book, area: Area | undefined): Placed[] {
  const part = area && usedPart(book.sheets(), area);
  if (!part) return [];
  const placed = (cell: CellState, down: number, across: number): Placed[] =>
    cell.value === null && !cell.formula
      ? []
      : [{ ...cell, at: { sheet: part.sheet, row: part.row + down, column: part.column + across } }];
  return book.cells(part).flatMap((line, down) => line.flatMap((cell, across) => placed(cell, down, across)));
}

function gridOver({ row, column, rows, columns }: Area, at: (row: number, column: number) => CellState): CellState[][] {
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => at(row + down, column + across)),
  );
}

/** A pass that meets something unread is thrown away, so any stand-in lets it go on to find what else it needs. */
function orElse<Value>(read: () => Value, standIn: () => Value): Value {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof Unresolved) return standIn();
    throw thrown;
  }
}

function liveBook(live: LiveReader): Book {
  const opened = new Set<string>();
  const states = (area: Area): CellState[][] => {
    const sheet = sheetIn(live.sheets(), area.sheet);
    if (!sheet) throw new Unresolved("reference", area.sheet);
    const corner = { row: area.row - (area.row % BLOCK.rows), column: area.column - (area.column % BLOCK.columns) };
    const block = { sheet: sheet.name, ...corner, ...BLOCK };
    const filled = contains(block, area) && !opened.has(keyOf(block)) && usedPart([sheet], block);
    if (filled) {
      live.states(filled);
      opened.add(keyOf(block));
    }
    const part = usedPart([sheet], area);
    const read = part && live.states(part);
    return gridOver(area, (row, column) => (part && read?.[row - part.row]?.[column - part.column]) ?? BLANK);
  };
  return {
    reader: { ...live, read: (area) => gridOf(states(area)) },
    sheets: () => orElse(live.sheets, () => []),
    cells: (area) =>
      orElse(
        () => states(area),
        () => gridOver(area, () => BLANK),
      ),
    spillArea: ({ sheet, row, column }) =>
      orElse(
        () => live.spillArea({ sheet, row, column }),
        () => undefined,
      ),
  };
}

/** `compute` may run several times, and must only read. */
export function withBook<Result>(workbook: Workbook, compute: (book: Book) => Result): Promise<Result> {
  return withLiveReader(workbook, (live) => compute(liveBook(live)));
}

/** Sheets that no spreadsheet holds, such as a roteiro's plan, calculated here. */
export function calculatedBook(contents: readonly SheetContents[]): Book {
  const calculated = calculateSheets(contents);
  const sheets = contents.map(({ name }, index): SheetInfo => {
    const { values } = calculated[index];
    const used = { sheet: name, row: 0, column: 0, rows: values.length, columns: values[0]?.length ?? 0 };
    return { name, isProtected: false, used };
  });
  const cells = (area: Area): CellState[][] => {
    const index = sheets.findIndex((sheet) => sheetIn([sheet], area.sheet));
    return gridOver(area, (row, column) => {
      const [entered, value] = [contents[index]?.cells[row]?.[column], calculated[index]?.values[row]?.[column]];
      const formula = entered && typeof entered === "object" && "formula" in entered ? entered.formula : undefined;
      if (value instanceof Unresolved) return { value: "#NAME?", isError: true, formula };
      return value instanceof FormulaError
        ? { value: value.code, isError: true, formula }
        : { value: value ?? null, formula };
    });
  };
  const spillArea = (anchor: Address): Area | undefined =>
    calculated.flatMap(({ spills }) => spills).find((spill) => contains(spill, anchor));
  const formulas = new Map(
    contents.flatMap(({ name: sheet, names = [] }) =>
      names.map(({ name, range }) => [name.toUpperCase(), qualified(sheet, range)] as const),
    ),
  );
  const reader: Reader = {
    read: (area) => gridOf(cells(area)),
    nameFormula: (name) => formulas.get(name.toUpperCase()),
    spillArea,
    extent: (sheet) => sheetIn(sheets, sheet)?.used ?? { rows: 0, columns: 0 },
  };
  return { reader, sheets: () => sheets, cells, spillArea };
}

/** The formula of a defined name, where it has one. */
export function formulaOfName({ reader }: Book, name: string, sheet: string): string | undefined {
  return orElse(
    () => reader.nameFormula?.(name, sheet),
    () => undefined,
  );
}
