import { CellError, type Result } from "../definition/cells";
import { isTable, type Output, type ResultShape } from "../definition/function";
import { LIMITS } from "../limits";
import { explainFault } from "./explain-fault";
import { guardTable, guardValue } from "./guard";
import { BLOCK, plainNumberBlocks, type Shape } from "./plain-numbers";
import { cellAt, explainCoreFault, type Call, type Varying } from "./read-arguments";
import * as reasons from "./reasons";
import { Refusal } from "./refusal";
import { charactersIn, LEAST_CHARACTERS, textRefusal } from "./text-size";

function refuseSize(cells: number, limit: number = LIMITS.resultCells): CellError | undefined {
  return cells > limit ? explainFault(new Refusal(reasons.tooManyCells(cells, limit))) : undefined;
}

/** A cell counts once for each result that reads it. */
function refuseText(varying: readonly Varying[], cells: number): CellError | undefined {
  if (cells * varying.length * LIMITS.textLength <= LIMITS.characters) return undefined;
  let characters = 0;
  for (const { range } of varying)
    characters += charactersIn(range, LEAST_CHARACTERS) * (cells / (range.length * range[0].length));
  const refusal = textRefusal(characters);
  return refusal && explainFault(refusal);
}

/** The shape that the varying arguments span together, found before anything is allocated. */
export function broadcastShape({ definition, varying, values }: Call): Shape | CellError {
  let [rows, columns] = [1, 1];
  for (const { reader, range } of varying) {
    const [height, width] = [range.length, range[0].length];
    if ((height > 1 && rows > 1 && height !== rows) || (width > 1 && columns > 1 && width !== columns)) {
      return explainFault(new Refusal(reasons.shapeDoesNotFit(`${height}×${width}`, `${rows}×${columns}`)), {
        parameter: reader.parameter,
      });
    }
    [rows, columns] = [Math.max(rows, height), Math.max(columns, width)];
  }
  const cost = Math.max(1, definition.cost?.(...values) ?? 1);
  return (
    refuseSize(rows * columns, Math.ceil(LIMITS.resultCells / cost)) ??
    refuseText(varying, rows * columns) ?? { rows, columns }
  );
}

function counted({ errors }: Call, error: CellError): CellError {
  errors.push(error);
  return error;
}

function refuseErrors({ errors }: Call): Result | undefined {
  if (errors.length <= LIMITS.errorCells) return undefined;
  const [{ code, message, argument }] = errors;
  return [[new CellError(code, reasons.tooManyErrors(message), argument)]];
}

/** One result with every check and its explanation. */
function computeAt<Guarded>(
  call: Call,
  row: number,
  column: number,
  guard: (output: Output, shape: ResultShape) => Guarded,
): Guarded | CellError {
  for (const argument of call.varying) {
    const { index, reader, range, units, refused } = argument;
    const cell = cellAt(range, row, column);
    const unit = units && cellAt(units, row, column);
    if (refused && refused.cell === cell && refused.unit === unit) return refused.error;
    try {
      call.values[index] = reader.read(cell, unit);
    } catch (fault) {
      argument.refused = {
        cell,
        unit,
        error: counted(call, explainFault(fault, { parameter: reader.parameter, cell })),
      };
      return argument.refused.error;
    }
  }
  try {
    return guard(call.definition.compute(...call.values), call.definition.result);
  } catch (fault) {
    return counted(call, explainCoreFault(fault, call, row, column));
  }
}

/** A call with no argument to broadcast over. */
export function computeOnce(call: Call): Result {
  const { result } = call.definition;
  if (!isTable(result)) return [[computeAt(call, 0, 0, guardValue)]];
  const table = computeAt(call, 0, 0, guardTable);
  if (table instanceof CellError) return [[table]];
  const tooLarge = refuseSize(table.length * table[0].length);
  return tooLarge ? [[tooLarge]] : table;
}

export function broadcastValues(call: Call, shape: Shape): Result {
  const { rows, columns } = shape;
  const blockFrom = plainNumberBlocks(call, shape);
  let block: Float64Array | undefined;
  const result: Result = new Array(rows);
  for (let row = 0, position = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, position++) {
      if (blockFrom && position % BLOCK === 0) block = blockFrom(position);
      const quick = block ? block[position % BLOCK] : NaN;
      // Adding 0 turns -0 into 0.
      if (column === 0 && Number.isFinite(quick)) result[row] = [quick + 0];
      else (result[row] ??= []).push(Number.isFinite(quick) ? quick + 0 : computeAt(call, row, column, guardValue));
      const refusal = refuseErrors(call);
      if (refusal) return refusal;
    }
  }
  return result;
}

/** One-column tables stand side by side for a row of arguments, and one-row tables stack for a column of them. */
export function broadcastTables(call: Call, { rows, columns }: Shape): Result {
  const tables: (Result | CellError)[] = [];
  let model: Result | undefined;
  for (let position = 0; position < rows * columns; position++) {
    const table = computeAt(call, Math.floor(position / columns), position % columns, guardTable);
    const refusal = refuseErrors(call);
    if (refusal) return refusal;
    tables.push(table);
    if (table instanceof CellError) continue;
    const isFirst = model === undefined;
    model ??= table;
    const isAlike = table.length === model.length && table[0].length === model[0].length;
    if (!isAlike || (rows > 1 && model.length > 1) || (columns > 1 && model[0].length > 1)) {
      return [[explainFault(new Refusal(reasons.ONE_TABLE_ONLY), { parameter: call.varying[0].reader.parameter })]];
    }
    const tooLarge = isFirst && refuseSize(rows * columns * model.length * model[0].length);
    if (tooLarge) return [[tooLarge]];
  }
  const [height, width] = model ? [model.length, model[0].length] : [1, 1];
  return Array.from({ length: rows * height }, (_, row) =>
    Array.from({ length: columns * width }, (_, column) => {
      const table = tables[Math.floor(row / height) * columns + Math.floor(column / width)];
      return table instanceof CellError ? table : table[row % height][column % width];
    }),
  );
}
