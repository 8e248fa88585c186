import { rowLimit } from "../../functions/adapter/read-table";
import { TABLES } from "../../functions/catalog/all-tables";
import { OWN_ROWS_LIMIT } from "../../functions/catalog/own-range";
import type { Cell, FunctionDefinition, Parameter, Range } from "../../functions/definition";
import { exampleRanges, type ShippedFunction } from "./shipped";

export type Arguments = (Range | null)[];

const LENGTH = 1000;

/** Rows that must differ from each other, by their table's name. `at` runs from 0 up to 1, and `step` is its step. */
const SHAFT_ROWS: Readonly<Record<string, (at: number, step: number, index: number) => Cell[]>> = {
  segments: (_, step, index) => [step * LENGTH, index % 2 ? 40 : 48],
  supports: (at, step) => [(at + 0.2 * step) * LENGTH, "pin"],
  loads: (at, step, index) => [(at + 0.4 * step) * LENGTH, 100, index % 90, 1, (at + 0.9 * step) * LENGTH],
  masses: (at, step) => [(at + 0.5 * step) * LENGTH, 1],
  torque: (at, step) => [1, (at + 0.1 * step) * LENGTH, LENGTH],
  notches: (at, step) => [(at + 0.6 * step) * LENGTH, "keyway"],
  bearings: (at, step) => [(at + 0.7 * step) * LENGTH],
};

function pulleyOnCircle(at: number, _step: number, index: number): Cell[] {
  return [5000 * Math.cos(2 * Math.PI * at), 5000 * Math.sin(2 * Math.PI * at), 100, index < 2 ? 0.1 : 0];
}

function repeated(rows: Range, count: number): Range {
  return Array.from({ length: count }, (_, index) => rows[index % rows.length]);
}

/** The built-in table over and over, each time under other names. */
function ownCatalog(id: string, count: number): Range {
  const { fields, key, rows } = TABLES.find((table) => table.id === id)!;
  const named = fields.findIndex(({ name, kind, words }) => key.includes(name) && kind === "text" && !words);
  const cells = rows().map((row) => fields.map(({ name }) => row[name] ?? ""));
  const copies = repeated(cells, count).map((row, index) =>
    row.map((cell, column) => (column === named && index >= cells.length ? `${cell} N${index}` : cell)),
  );
  return [fields.map(({ name }) => name), ...copies];
}

function fullRange(parameter: Parameter, example: Range | null, catalogRows: number): Range | null {
  if (parameter.type === "range") {
    const id = parameter.name === "table" ? String(example?.[0][0]) : /"(\w+)"/.exec(parameter.help?.en ?? "")?.[1];
    return id ? ownCatalog(id, catalogRows) : example;
  }
  if (parameter.type !== "table") return example;
  const count = rowLimit(parameter);
  const makeRow = parameter.columns.side ? pulleyOnCircle : SHAFT_ROWS[parameter.name];
  if (!makeRow) return example && repeated(example, count);
  return Array.from({ length: count }, (_, index) => makeRow(index / count, 1 / count, index));
}

/** A function's example with every table at its limit, and with own catalogs as long as it then accepts. */
export function fullTables(definition: FunctionDefinition, run: ShippedFunction): Arguments {
  const example = exampleRanges(definition);
  for (let catalogRows = OWN_ROWS_LIMIT; ; catalogRows /= 10) {
    const args = definition.parameters.map((parameter, at) => fullRange(parameter, example[at] ?? null, catalogRows));
    try {
      run(...args);
      return args;
    } catch (error) {
      if (catalogRows <= 500) throw new Error(`${definition.id}: ${(error as Error).message}`, { cause: error });
    }
  }
}
