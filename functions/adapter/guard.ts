import { Problem } from "../../src/problem";
import { CellError, type Result, type Value } from "../definition/cells";
import { NumberColumn, type Output, type ResultShape } from "../definition/function";
import { UNLIMITED } from "../definition/tables";
import { explainFault } from "./explain-fault";
import { NO_FINITE_RESULT } from "./reasons";
import { Refusal } from "./refusal";

// Office.js turns NaN or Infinity inside a spill into null, which Excel shows as 0. Adding 0 turns -0 into 0.
function guardNumber(value: number): number {
  if (!Number.isFinite(value)) throw new Refusal(NO_FINITE_RESULT);
  return value + 0;
}

function guardCell(value: Value): Value {
  return typeof value === "string" ? value : guardNumber(value);
}

export function guardValue(output: Output, shape: ResultShape): Value {
  if (typeof output === "object") throw new Error("a table where one value was declared");
  return output === Infinity && shape.type === "quantity" && shape.unlimited ? UNLIMITED : guardCell(output);
}

function guardColumn({ values }: NumberColumn): Result {
  const table: Result = new Array(values.length);
  for (let row = 0; row < values.length; row++) table[row] = [guardNumber(values[row])];
  return table;
}

export function guardTable(output: Output): Result {
  if (output instanceof NumberColumn) return guardColumn(output);
  const width = typeof output === "object" ? (output[0]?.length ?? 0) : 0;
  if (typeof output !== "object" || width === 0 || output.some((row) => row.length !== width)) {
    throw new Error("an empty or ragged table");
  }
  return output.map((row) =>
    row.map((cell) =>
      cell instanceof CellError ? cell : cell instanceof Problem ? explainFault(cell) : guardCell(cell),
    ),
  );
}
