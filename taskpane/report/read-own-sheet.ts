import { isTable, labelWithUnit, parameterUnit, unitOf } from "../../functions/definition";
import type { Language, Parameter } from "../../functions/definition";
import { capitalize } from "../components/capitalize";
import { cellAt, filledCells, keyOf, usedPart } from "../explain/book";
import { callsOf, resultIn, UNIT_READER, wholeCall, type Call } from "../explain/calls";
import { areasRead, type Inspector } from "../explain/inspector";
import { captionAt, isOtherUnit, textAt, type Caption } from "../explain/labels";
import type { FormulaCell } from "../explain/standing";
import { a1, Unresolved } from "../formulas";
import { gridOfResult } from "../formulas/values";
import type { Address, Area } from "../hosts/workbook";
import { gridOf } from "../sheet/live-reader";
import { contains } from "../sheet/references";
import { NO_OUTLINE, type Input, type Item, type Outline, type Step, type Table } from "./outline";
import { verdictOf } from "./verdict";

/** A range that a formula reads, with the parameter that takes it whole, if one does. */
interface Read {
  readonly area: Area;
  readonly parameter?: Parameter;
  readonly unit?: string;
}

/** `cells` with all that they read, however far upstream. */
export function withPrecedents(inspector: Inspector, cells: readonly FormulaCell[]): FormulaCell[] {
  const all = new Set(cells);
  for (const cell of all) for (const precedent of inspector.precedentsOf(cell)) all.add(precedent);
  return [...all];
}

/** Those of a sheet's formulas that call our functions, or use what such a call gave. */
export function connectedFormulas(inspector: Inspector, formulas: readonly FormulaCell[]): FormulaCell[] {
  const all = withPrecedents(inspector, formulas);
  const readers = new Map(all.map((cell) => [cell, [] as FormulaCell[]]));
  for (const cell of all) for (const precedent of inspector.precedentsOf(cell)) readers.get(precedent)?.push(cell);
  const connected = new Set(all.filter((cell) => cell.ids.length > 0 || callsOf(inspector.book, cell).length > 0));
  for (const cell of connected) for (const reader of readers.get(cell) ?? []) connected.add(reader);
  return formulas.filter((cell) => connected.has(cell));
}

function readsOf({ book }: Inspector, cell: FormulaCell, calls: readonly Call[]): Read[] {
  const taken = calls.flatMap(({ definition, args, values }) =>
    args.flatMap(({ area, parameter }): Read[] => {
      const from = parameter.type === "quantity" ? parameter.unitFrom : undefined;
      const unit = from ? String(values?.[from] ?? "") : parameterUnit(parameter);
      return area ? [{ area, unit, parameter: definition.id === UNIT_READER ? undefined : parameter }] : [];
    }),
  );
  const others = cell.node ? areasRead(book, cell.node, cell.area.sheet).map((area) => ({ area })) : [];
  return [...taken, ...others].flatMap((read) => {
    const area = read.area.rows * read.area.columns === 1 ? read.area : usedPart(book.sheets(), read.area);
    return area ? [{ ...read, area }] : [];
  });
}

function inputTable(inspector: Inspector, { area, parameter }: Read, language: Language): Table {
  const { book } = inspector;
  const grid = gridOf(book.cells(area));
  const lines = grid.map((cells, down) => ({
    cells,
    label: textAt(book, { ...area, row: area.row + down, column: area.column - 1 }),
  }));
  const filled = lines.filter(({ cells }) => cells.some((cell) => cell !== null && cell !== ""));
  const above = grid[0].map((_, across) => textAt(book, { ...area, row: area.row - 1, column: area.column + across }));
  // The function's own headings come first, since they give the units in which it reads the numbers.
  const columns =
    parameter?.type === "table" ? Object.values(parameter.columns) : area.columns === 1 && parameter ? [parameter] : [];
  const header = above.map((text, across) =>
    columns[across] ? capitalize(labelWithUnit(columns[across], language)) : (text ?? ""),
  );
  const hasLabels = filled.some(({ label }) => label);
  return {
    type: "table",
    area,
    title: parameter && capitalize(parameter.label[language]),
    header: header.some(Boolean) ? [...(hasLabels ? [""] : []), ...header] : undefined,
    rows: filled.map(({ label = "", cells }) => (hasLabels ? [label, ...cells] : cells)),
    cells: [],
  };
}

function checksOf(cell: FormulaCell, calls: readonly Call[], caption: Caption, language: Language): Item[] {
  const tables = calls.flatMap((call): Item[] => {
    const [{ definition, node }, result] = [call, resultIn(language, call)];
    const rows = result ? gridOfResult(result) : node === cell.node ? cell.shown : [];
    const text = [caption.label ?? definition.title[language], `(${a1(cell.area)})`].join(" ");
    if (definition.result.type === "check") {
      return [{ type: "heading", text }, ...rows.slice(1).map((cells) => ({ type: "check" as const, cells }))];
    }
    const isJudged = definition.result.type === "table" && rows.flat().some(verdictOf);
    return isJudged ? [{ type: "table", title: text, header: rows[0], rows: rows.slice(1), cells: [] }] : [];
  });
  if (tables.length > 0) return tables;
  const own = (cell.fresh instanceof Unresolved ? cell.shown : cell.fresh).flat().filter(verdictOf);
  return own.map((verdict) => ({
    type: "check",
    cells: [caption.label ?? a1(cell.area), "", "", "", "", verdict, ""],
  }));
}

function byPlace({ area: a }: { area: Address }, { area: b }: { area: Address }): number {
  return a.sheet.localeCompare(b.sheet) || a.row - b.row || a.column - b.column;
}

/** The outline of formulas laid out in any way. The cells in `known` are inputs that are listed already. */
export function readOwnSheet(
  inspector: Inspector,
  cells: readonly FormulaCell[],
  language: Language,
  known?: Area,
): Outline {
  const { book } = inspector;
  const worked = [...cells].sort(byPlace).map((cell) => ({ cell, calls: callsOf(book, cell) }));
  const reads = new Map<string, Read>();
  for (const read of worked.flatMap(({ cell, calls }) => readsOf(inspector, cell, calls))) {
    const key = keyOf(read.area) + a1(read.area);
    if (!reads.has(key)) reads.set(key, read);
  }
  const ranges = [...reads.values()].filter(({ area }) => area.rows * area.columns > 1);
  const isValue = (at: Address): boolean =>
    reads.has(keyOf(at) + a1(at)) || ranges.some(({ area }) => contains(area, at));
  const mislabelled: Outline["mislabelled"][number][] = [];
  const captioned = (at: Address, unit: string | undefined): Caption => {
    const caption = captionAt(book, at, isValue);
    const [written, isPlain] = [caption.unit, typeof cellAt(book, at).value === "number"];
    if (written && unit && isPlain && isOtherUnit(written, unit)) mislabelled.push({ at, written, unit });
    return { ...caption, unit: isPlain ? unit || written : undefined };
  };

  const inputs = [...reads.values()].sort(byPlace).flatMap((read): (Input | Table)[] => {
    const { area, parameter, unit } = read;
    if (known && contains(known, area)) return [];
    if (ranges.includes(read)) {
      const isPart = ranges.some((other) => other !== read && contains(other.area, area));
      const hasData = filledCells(book, area).some(({ formula }) => !formula);
      const spill = inspector.formulaOver(area)?.area;
      return isPart || !hasData || (spill && contains(spill, area)) ? [] : [inputTable(inspector, read, language)];
    }
    const at = { sheet: area.sheet, row: area.row, column: area.column };
    if (inspector.formulaOver(at)) return [];
    const caption = captioned(at, unit);
    const label = caption.label ?? (parameter && capitalize(parameter.label[language]));
    const symbol = caption.symbol ?? (parameter?.type === "quantity" ? parameter.symbol : undefined);
    return [{ type: "input", at, value: gridOf([[cellAt(book, at)]])[0][0], label, symbol, unit: caption.unit }];
  });

  const steps = worked.map(({ cell, calls }): { step: Step; checks: Item[] } => {
    const result = wholeCall(book, cell)?.definition.result;
    const isTitled = (result && isTable(result)) || cell.area.rows > 1;
    // A table's title stands above it, and what lies to its left is another matter.
    const caption = isTitled
      ? { label: textAt(book, { ...cell.area, row: cell.area.row - 1 }) }
      : captioned(cell.area, result?.type === "quantity" ? unitOf(result.kind) : undefined);
    return { step: { type: "step", cell, notes: [], ...caption }, checks: checksOf(cell, calls, caption, language) };
  });
  const checks = steps.flatMap((step) => step.checks);
  return { ...NO_OUTLINE, inputs, checks, mislabelled, formulas: cells, stages: steps.map(({ step }) => step) };
}
