import { oncePer } from "../../src/catalog/table";
import { parseInUnit, parseQuantity } from "../../src/units/quantity";
import { isBlank, isEmptyText, type Cell, type Value } from "../definition/cells";
import type { Bounds, ChoiceParameter, QuantityParameter, ScalarParameter } from "../definition/parameters";
import { fold } from "../language";
import { LIMITS } from "../limits";
import * as reasons from "./reasons";
import { Refusal } from "./refusal";

export function isWithin({ above, min, max, below, integer }: Bounds, value: number): boolean {
  return (
    value > (above ?? -Infinity) &&
    value >= (min ?? -Infinity) &&
    value <= (max ?? Infinity) &&
    value < (below ?? Infinity) &&
    (!integer || Number.isInteger(value))
  );
}

export function readOmitted<Read>(parameter: { optional?: boolean; default?: Read }): Read | undefined {
  if (!parameter.optional) throw new Refusal(reasons.REQUIRED);
  return parameter.default;
}

function parseText(text: string, { kind }: QuantityParameter, unit: Cell | undefined): number {
  return isBlank(unit) ? parseQuantity(text, kind) : parseInUnit(text, String(unit).trim());
}

function readQuantity(parameter: QuantityParameter, cell: Value, unit: Cell | undefined): number | undefined {
  if (typeof cell === "string") {
    if (parameter.omittedWords?.some((word) => fold(word) === fold(cell))) return readOmitted(parameter);
    const slip = parameter.refuseText?.(cell);
    if (slip) throw new Refusal(slip);
  }
  const value = typeof cell === "string" ? parseText(cell, parameter, unit) : cell;
  if (!Number.isFinite(value)) throw new Refusal(reasons.NOT_FINITE);
  if (isWithin(parameter, value)) return value;
  if (value === 0 && parameter.optional) return parameter.default;
  throw new Refusal(reasons.outOfBounds(parameter, value));
}

const spellingsOf = oncePer((options: ChoiceParameter["options"]) => {
  const spellings = Object.entries(options).flatMap(([key, { pt, also = [] }]) =>
    [key, pt, ...also].map((word): [string, string] => [fold(word), key]),
  );
  return new Map(spellings);
});

/** Every accepted spelling of a choice, folded, with the option that it means. */
export function optionSpellings({ options }: ChoiceParameter): ReadonlyMap<string, string> {
  return spellingsOf(options);
}

export function findOption(parameter: ChoiceParameter, cell: Cell): string | undefined {
  const spellings = optionSpellings(parameter);
  // Most words come already folded, and folding is slow.
  return spellings.get(String(cell)) ?? spellings.get(fold(String(cell)));
}

function readChoice(parameter: ChoiceParameter, cell: Value): string | undefined {
  if (cell === 0 && parameter.optional) return parameter.default;
  const key = findOption(parameter, cell);
  if (key === undefined) throw new Refusal(reasons.notAnOption(parameter));
  return key;
}

/** One cell as the core takes it. Here null is a blank cell, which means what 0 means. `unit` serves `unitFrom`. */
export function readScalar(parameter: ScalarParameter, cell: Cell, unit?: Cell): Value | undefined {
  const value = cell ?? 0;
  if (typeof value !== "number" && typeof value !== "string") throw new Refusal(reasons.NOT_A_VALUE);
  if (typeof value === "string" && value.length > LIMITS.textLength) throw new Refusal(reasons.TEXT_TOO_LONG);
  if (isEmptyText(value)) return readOmitted<Value>(parameter);
  switch (parameter.type) {
    case "quantity":
      return readQuantity(parameter, value, unit);
    case "choice":
      return readChoice(parameter, value);
    case "text":
      return value === 0 ? readOmitted(parameter) : String(value).trim();
  }
}
