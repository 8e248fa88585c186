import { CellError, type Argument, type Result } from "../definition/cells";
import { isTable, type FunctionDefinition } from "../definition/function";
import { broadcastShape, broadcastTables, broadcastValues, computeOnce } from "./broadcast";
import { readArguments } from "./read-arguments";

/** The one way from cells to the core and back. It never throws: an error is a cell of the result. */
export function callFunction(definition: FunctionDefinition, args: readonly Argument[]): Result {
  const call = readArguments(definition, args);
  if (call instanceof CellError) return [[call]];
  if (call.varying.length === 0) return computeOnce(call);
  const shape = broadcastShape(call);
  if (shape instanceof CellError) return [[shape]];
  return isTable(definition.result) ? broadcastTables(call, shape) : broadcastValues(call, shape);
}

/** The plain values that the core receives, by parameter name; undefined when a scalar argument is a range. */
export function readValues(
  definition: FunctionDefinition,
  args: readonly Argument[],
): Readonly<Record<string, unknown>> | CellError | undefined {
  const call = readArguments(definition, args);
  if (call instanceof CellError) return call;
  if (call.varying.length > 0) return undefined;
  return Object.fromEntries(definition.parameters.map(({ name }, index) => [name, call.values[index]]));
}
