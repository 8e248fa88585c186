import { charactersIn, LEAST_CHARACTERS } from "../../functions/adapter/text-size";
import { isScalar, unitOf, type Cell, type FunctionDefinition } from "../../functions/definition";
import { LIMITS } from "../../functions/limits";
import { FUNCTIONS } from "../../functions/registry";
import { lowest } from "../../src/catalog/nearest";
import type { Figure } from "./figure";
import { fullTables, type Arguments } from "./full-tables";
import { timeOnce } from "./measure";
import { exampleRanges, loadShipped, type ShippedFunction } from "./shipped";

/** As many different values as the call accepts, in the place of the argument at `index`. */
function timeLargest(run: ShippedFunction, args: Arguments, index: number, cellAt: (row: number) => Cell): number {
  const timeRows = (rows: number): [time: number, limit?: number] => {
    const column = Array.from({ length: rows }, (_, row) => [cellAt(row)]);
    let limit: string | undefined;
    const time = timeOnce(() => {
      try {
        run(...args.map((argument, position) => (position === index ? column : argument)));
      } catch (error) {
        limit = /limit for this call is (\d+)/.exec((error as Error).message)?.[1];
      }
    });
    return [time, limit ? Number(limit) : undefined];
  };
  const [time, limit] = timeRows(LIMITS.resultCells);
  return limit && limit < LIMITS.resultCells ? timeRows(limit)[0] : time;
}

function longestOf(
  definition: FunctionDefinition,
  run: ShippedFunction,
  args: Arguments,
  triedBad: Set<string>,
): number {
  const { parameters } = definition;
  const index = parameters.findIndex((parameter, position) => isScalar(parameter) && args[position]);
  if (index < 0) return timeOnce(() => run(...args));
  const typical = args[index]?.[0][0] ?? null;
  const good = (row: number): Cell =>
    typeof typical === "number" && parameters[index].type === "quantity" ? typical * (1 + row * 1e-8) : typical;
  const goodTime = timeLargest(run, args, index, good);
  // A bad cell costs the same in every function that reads it alike.
  const parameter = parameters[index];
  const reader = parameter.type === "quantity" ? parameter.kind : parameter.name;
  if (triedBad.has(reader)) return goodTime;
  triedBad.add(reader);
  return Math.max(
    goodTime,
    timeLargest(run, args, index, (row) => `bad ${row}`),
  );
}

/** With every quantity given as a column of text, in as many rows as are accepted. */
function timeAsText(definition: FunctionDefinition, run: ShippedFunction): number {
  const example = exampleRanges(definition);
  const texts = definition.parameters.map((parameter, at) => {
    const cell = example[at]?.[0][0];
    if (parameter.type !== "quantity" || typeof cell !== "number") return undefined;
    return `${cell.toFixed(4).replace(".", ",")} ${unitOf(parameter.kind)}`;
  });
  const given = texts.filter((text) => text !== undefined);
  const perRow = charactersIn([given], LEAST_CHARACTERS);
  const rows = Math.min(LIMITS.resultCells, Math.floor(LIMITS.characters / perRow));
  const args = texts.map((text, at) => (text ? Array.from({ length: rows }, () => [text]) : (example[at] ?? null)));
  return timeOnce(() => run(...args));
}

function slowest(
  work: string,
  definitions: readonly FunctionDefinition[],
  time: (definition: FunctionDefinition) => number,
): Figure {
  const times = definitions.map((definition) => ({ detail: definition.id, value: time(definition) }));
  return { work, ...lowest(times, ({ value }) => -value), unit: "ms", atMost: 5000 };
}

/** Each function with its first scalar argument swept as far as the limits allow, with good and with bad cells. */
export function longestFigures(): Figure[] {
  const shipped = loadShipped();
  const [triedBad, triedBadWithTables] = [new Set<string>(), new Set<string>()];
  const quantities = ({ parameters }: FunctionDefinition): number =>
    parameters.filter(({ type }) => type === "quantity").length;
  return [
    slowest("The longest call over a column", FUNCTIONS, (definition) =>
      longestOf(definition, shipped[definition.id], exampleRanges(definition), triedBad),
    ),
    slowest(
      "The same with every table at its limit",
      FUNCTIONS.filter(({ parameters }) => !parameters.every(isScalar)),
      (definition) => {
        const run = shipped[definition.id];
        return longestOf(definition, run, fullTables(definition, run), triedBadWithTables);
      },
    ),
    slowest(
      "The longest call over columns of text with units",
      FUNCTIONS.filter((definition) => definition.equation && !definition.cost && quantities(definition) >= 6),
      (definition) => timeAsText(definition, shipped[definition.id]),
    ),
  ];
}
