import type { Range } from "../definition/cells";
import { LIMITS } from "../limits";
import { TOO_MUCH_TEXT } from "./reasons";
import { Refusal } from "./refusal";

/** Reading a short text as a number is hardly quicker than reading one of this length. */
export const LEAST_CHARACTERS = 16;

/** A text shorter than `least` counts as that long. */
export function charactersIn(range: Range, least = 0): number {
  let characters = 0;
  for (const row of range)
    for (const cell of row) if (typeof cell === "string") characters += Math.max(cell.length, least);
  return characters;
}

/** Text takes far longer to read than a number, so the limits on cells alone would not bound a call's time. */
export function textRefusal(characters: number): Refusal | undefined {
  return characters > LIMITS.characters ? new Refusal(TOO_MUCH_TEXT) : undefined;
}
