// The quick way through a broadcast of plain numbers. It leaves NaN wherever a cell needs more: text, a default, an
// error to explain. Tuned with `npm run bench -- columns`.
import type { FunctionDefinition } from "../definition/function";
import type { Call, Varying } from "./read-arguments";

export interface Shape {
  readonly rows: number;
  readonly columns: number;
}

/** Cells are worked in blocks that stay in the processor's cache. */
export const BLOCK = 1024;

function unpack({ range, reader }: Varying, width: number, first: number, into: Float64Array): void {
  const rowStep = range.length === 1 ? 0 : 1;
  const columnStep = range[0].length === 1 ? 0 : 1;
  let row = Math.floor(first / width);
  let column = first % width;
  for (let at = 0; at < into.length; at++) {
    const cell = range[row * rowStep][column * columnStep];
    into[at] = typeof cell === "number" && reader.takes(cell) ? cell : NaN;
    if (++column === width) [row, column] = [row + 1, 0];
  }
}

function computeBlock(
  compute: FunctionDefinition["compute"],
  values: unknown[],
  indexes: number[],
  inputs: Float64Array[],
  into: Float64Array,
): void {
  cells: for (let at = 0; at < into.length; at++) {
    into[at] = NaN;
    for (let input = 0; input < inputs.length; input++) {
      const value = inputs[input][at];
      if (value !== value) continue cells;
      values[indexes[input]] = value;
    }
    try {
      const result = compute(...values);
      if (typeof result === "number") into[at] = result;
    } catch {
      // The slow way raises it again, and explains it.
    }
  }
}

/** A function from a block's first cell, counted row by row, to its results; undefined where it would not help. */
export function plainNumberBlocks(
  { definition, varying, values }: Call,
  { rows, columns }: Shape,
): ((first: number) => Float64Array) | undefined {
  const isPlain = varying.every(({ reader }) => reader.parameter.type === "quantity");
  if (!isPlain || !definition.equation) return undefined;
  const indexes = varying.map(({ index }) => index);
  const buffers = [...varying, undefined].map(() => new Float64Array(Math.min(BLOCK, rows * columns)));
  return (first) => {
    const [results, ...inputs] = buffers.map((buffer) => buffer.subarray(0, rows * columns - first));
    varying.forEach((argument, input) => unpack(argument, columns, first, inputs[input]));
    computeBlock(definition.compute, values, indexes, inputs, results);
    return results;
  };
}
