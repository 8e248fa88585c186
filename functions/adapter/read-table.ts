import { toPlain } from "../../src/units/convert";
import { isBlank, type Cell, type CellError, type Range } from "../definition/cells";
import { describeAllowed } from "../definition/describe";
import type { ListParameter, RangeParameter, ScalarParameter, TableParameter } from "../definition/parameters";
import { inEachLanguage, type Text } from "../language";
import { LIMITS } from "../limits";
import { explainFault } from "./explain-fault";
import { readOmitted, readScalar } from "./read-scalar";
import * as reasons from "./reasons";
import { placed, PlacedFault, Refusal } from "./refusal";
import { isHeader, readHeader } from "./table-header";

function readCell(column: ScalarParameter, cell: Cell, unit: string | undefined): unknown {
  if (unit === undefined || column.type !== "quantity" || isBlank(cell)) return readScalar(column, cell);
  if (typeof cell === "number") return readScalar(column, toPlain(cell, unit, column.kind));
  const hasOwnUnit = typeof cell !== "string" || !/^[\s\d.,/+\-−eE¼-¾⅐-⅞]*$/.test(cell);
  return readScalar(column, hasOwnUnit ? cell : `${cell} ${unit}`);
}

function columnOrder(parameter: TableParameter): Text {
  return inEachLanguage((language) => describeAllowed(parameter, language));
}

export function rowLimit({ maxRows }: TableParameter): number {
  return maxRows ?? LIMITS.tableRows;
}

function readRows(parameter: TableParameter, range: Range): (Record<string, unknown> | CellError)[] {
  const keys = Object.keys(parameter.columns);
  const columns = Object.values(parameter.columns);
  const filled: number[] = [];
  for (let index = 0; index < range.length; index++) if (!range[index].every(isBlank)) filled.push(index);
  const header =
    filled.length > 0 && isHeader(range[filled[0]], columns, filled.length === 1) ? filled.shift() : undefined;
  const limit = rowLimit(parameter);
  if (filled.length > limit) throw new Refusal(reasons.tooManyRows(filled.length, limit));
  const units = header === undefined ? [] : readHeader(range[header], header + 1, columns, columnOrder(parameter));

  return filled.map((index) => {
    const cells = range[index];
    const record: Record<string, unknown> = {};
    let position = 0;
    try {
      for (; position < columns.length; position++) {
        const column = columns[position];
        record[keys[position]] =
          position < cells.length ? readCell(column, cells[position], units[position]) : readOmitted<unknown>(column);
      }
      for (; position < cells.length; position++) {
        if (!isBlank(cells[position])) throw new Refusal(reasons.extraColumn(columnOrder(parameter)));
      }
    } catch (fault) {
      const cell = position < cells.length ? cells[position] : "";
      const rowFault = placed(fault, { row: index + 1, column: columns[position]?.label, cell });
      if (!parameter.isBatch) throw rowFault;
      return explainFault(rowFault, { parameter });
    }
    return record;
  });
}

function readTable(parameter: TableParameter, range: Range): unknown {
  const rows = readRows(parameter, range);
  if (rows.length > 0 || parameter.mayBeEmpty) return rows;
  if (!parameter.optional) throw new Refusal(reasons.NO_ROWS);
  return parameter.default;
}

function readList(parameter: ListParameter, range: Range): unknown {
  const isRow = range.length === 1 || range.slice(1).every((cells) => cells.every(isBlank));
  const column = isRow ? range[0].map((cell) => [cell]) : range;
  if (column.some((cells) => !cells.slice(1).every(isBlank))) throw new Refusal(reasons.NOT_A_LIST);
  // Lists are paired by position, so a gap must be read as a 0 and not closed up.
  const isFilled = column.map(([cell]) => !isBlank(cell));
  const gap = isFilled.slice(0, isFilled.lastIndexOf(true) + 1).indexOf(false);
  if (gap >= 0) throw new PlacedFault(new Refusal(reasons.REQUIRED), { row: gap + 1, cell: null });
  const { item, ...described } = parameter;
  const rows = readRows({ ...described, type: "table", columns: { item } }, column);
  return rows.length > 0 ? rows.map((row) => (row as { item: number }).item) : readOmitted(parameter);
}

/** An argument that the function takes whole, and does not broadcast over. */
export type WholeParameter = TableParameter | ListParameter | RangeParameter;

export function readWhole(parameter: WholeParameter, range: Range | null): unknown {
  const isOneCell = range?.length === 1 && range[0].length === 1;
  if (range === null || (isOneCell && range[0][0] === "")) return readOmitted(parameter);
  if (parameter.type === "table") return readTable(parameter, range);
  if (parameter.type === "list") return readList(parameter, range);
  return isOneCell && isBlank(range[0][0]) ? readOmitted(parameter) : parameter.read(range);
}
