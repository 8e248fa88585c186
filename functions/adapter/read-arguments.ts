import { CellError, type Argument, type Cell, type Range } from "../definition/cells";
import type { FunctionDefinition } from "../definition/function";
import { isScalar } from "../definition/parameters";
import type { CellReader } from "./cell-reader";
import { blamedNames, explainFault, type Culprit } from "./explain-fault";
import { readWhole, type WholeParameter } from "./read-table";
import { argumentReaders } from "./readers";
import * as reasons from "./reasons";
import { Refusal } from "./refusal";

/** A scalar argument given as several cells, which the call broadcasts over. */
export interface Varying {
  readonly index: number;
  readonly reader: CellReader;
  readonly range: Range;
  /** The argument that gives this one its unit, if another does. */
  readonly units: Range | null;
  /** The cell last refused, so that a run of like cells is worded once. */
  refused?: { readonly cell: Cell; readonly unit: Cell; readonly error: CellError };
}

export interface Call {
  readonly definition: FunctionDefinition;
  readonly args: readonly Argument[];
  /** The core's arguments, with undefined in the place of each varying one. */
  readonly values: unknown[];
  readonly varying: readonly Varying[];
  /** The errors worded so far for cells of the result. */
  readonly errors: CellError[];
}

function isMalformed(argument: Argument): boolean {
  if (typeof argument !== "object" || argument === null) return false;
  return !Array.isArray(argument) || !Array.isArray(argument[0]) || argument[0].length === 0;
}

function rangeAt(args: readonly Argument[], index: number): Range | null {
  const argument = index < args.length ? (args[index] ?? null) : null;
  return typeof argument === "object" ? argument : [[argument]];
}

function onlyCell(range: Range | null): Cell | undefined {
  return range?.length === 1 && range[0].length === 1 ? (range[0][0] ?? null) : undefined;
}

function isSeveralCells(range: Range | null): boolean {
  return range !== null && (range.length > 1 || range[0].length > 1);
}

/** Reads every argument that has one value for the whole call. */
export function readArguments(definition: FunctionDefinition, args: readonly Argument[]): Call | CellError {
  const readers = argumentReaders(definition);
  const count = readers.length;
  if (args.length > count) return explainFault(new Refusal(reasons.tooManyArguments(count)));
  const values = new Array<unknown>(count);
  const varying: Varying[] = [];
  for (let index = 0; index < args.length; index++) {
    if (isMalformed(args[index])) return explainFault(new Refusal(reasons.NOT_A_RANGE), readers[index]);
  }
  let index = 0;
  try {
    for (; index < count; index++) {
      const { parameter, scalar, table, unitIndex } = readers[index];
      const range = rangeAt(args, index);
      const units = unitIndex < 0 ? null : rangeAt(args, unitIndex);
      if (!scalar) values[index] = (range && table?.read(range)) ?? readWhole(parameter as WholeParameter, range);
      else if (range === null) values[index] = scalar.omitted();
      else if (isSeveralCells(range) || isSeveralCells(units)) {
        values[index] = undefined;
        varying.push({ index, reader: scalar, range, units });
      } else values[index] = scalar.read(range[0][0], onlyCell(units));
    }
  } catch (fault) {
    return explainFault(fault, { parameter: readers[index].parameter, cell: onlyCell(rangeAt(args, index)) });
  }
  return { definition, args, values, varying, errors: [] };
}

export function cellAt(range: Range, row: number, column: number): Cell {
  return range[range.length === 1 ? 0 : row][range[0].length === 1 ? 0 : column] ?? null;
}

/** Words a fault that the core raised for the result at `row` and `column`. */
export function explainCoreFault(fault: unknown, { definition, args }: Call, row: number, column: number): CellError {
  const culprits = blamedNames(fault).flatMap((name): Culprit[] => {
    const index = definition.parameters.findIndex((parameter) => parameter.name === name);
    if (index < 0) return [];
    const [parameter, range] = [definition.parameters[index], rangeAt(args, index)];
    return [{ parameter, cell: range && isScalar(parameter) ? cellAt(range, row, column) : onlyCell(range) }];
  });
  return explainFault(fault, culprits[0]);
}
