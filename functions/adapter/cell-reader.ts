import type { Cell, Value } from "../definition/cells";
import type { ScalarParameter } from "../definition/parameters";
import { optionSpellings, readOmitted, readScalar } from "./read-scalar";

/**
 * Parameters are objects of many shapes, which the engine reads slowly. This holds what most cells need of one in a
 * single shape, and leaves the other cells to read-scalar.ts. Tuned with `npm run bench -- columns shafts`.
 */
export class CellReader {
  readonly isOptional: boolean;
  readonly fallback: Value | undefined;
  /** As they stand for a parameter that is no quantity, these take no number. */
  private readonly above: number = Infinity;
  private readonly min: number = -Infinity;
  private readonly max: number = Infinity;
  private readonly below: number = Infinity;
  private readonly integer: boolean = false;
  private readonly spellings: ReadonlyMap<string, string> | undefined = undefined;
  /** A column mostly repeats one word. */
  private lastWord = "";
  private lastOption: string | undefined = undefined;

  constructor(readonly parameter: ScalarParameter) {
    this.isOptional = parameter.optional === true;
    this.fallback = parameter.default;
    if (parameter.type === "choice") this.spellings = optionSpellings(parameter);
    if (parameter.type !== "quantity") return;
    this.above = parameter.above ?? -Infinity;
    this.min = parameter.min ?? -Infinity;
    this.max = parameter.max ?? Infinity;
    this.below = parameter.below ?? Infinity;
    this.integer = parameter.integer === true;
  }

  isWithin(value: number): boolean {
    return (
      value > this.above &&
      value >= this.min &&
      value <= this.max &&
      value < this.below &&
      (!this.integer || Number.isInteger(value))
    );
  }

  /** A number within the bounds, or the option that a word spells exactly; undefined for any other cell. */
  plain(cell: Cell): Value | undefined {
    if (typeof cell === "number") return this.isWithin(cell) ? cell : undefined;
    if (typeof cell !== "string") return undefined;
    if (cell !== this.lastWord) {
      this.lastWord = cell;
      this.lastOption = this.spellings?.get(cell);
    }
    return this.lastOption;
  }

  read(cell: Cell, unit?: Cell): Value | undefined {
    return this.plain(cell) ?? readScalar(this.parameter, cell, unit);
  }

  omitted(): Value | undefined {
    return this.isOptional ? this.fallback : readOmitted<Value>(this.parameter);
  }
}
