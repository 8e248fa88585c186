import type { Cell, Value } from "../definition/cells";
import type { Bounds, ScalarParameter } from "../definition/parameters";
import { isWithin, optionSpellings, readOmitted, readScalar } from "./read-scalar";

/**
 * Parameters are objects of many shapes, which the engine reads slowly. This holds what most cells need of one in a
 * single shape, and leaves the other cells to read-scalar.ts. Tuned with `npm run bench -- columns beam`.
 */
export class CellReader {
  readonly isOptional: boolean;
  readonly fallback: Value | undefined;
  private readonly bounds: Bounds | undefined = undefined;
  /** Between these, which most numbers are, no other bound needs a look. */
  private readonly low: number = Infinity;
  private readonly high: number = Infinity;
  private readonly spellings: ReadonlyMap<string, string> | undefined = undefined;
  /** A column mostly repeats one word. */
  private lastWord = "";
  private lastOption: string | undefined = undefined;

  constructor(readonly parameter: ScalarParameter) {
    this.isOptional = parameter.optional === true;
    this.fallback = parameter.default;
    if (parameter.type === "choice") this.spellings = optionSpellings(parameter);
    if (parameter.type !== "quantity") return;
    const { above, min, max, below, integer } = parameter;
    this.bounds = { above, min, max, below, integer };
    if (integer) return;
    this.low = Math.max(above ?? -Infinity, min ?? -Infinity);
    this.high = Math.min(below ?? Infinity, max ?? Infinity);
  }

  /** Whether a number reaches the core as it is. */
  takes(value: number): boolean {
    return (value > this.low && value < this.high) || (this.bounds !== undefined && isWithin(this.bounds, value));
  }

  /** A number within the bounds, or the option that a word spells exactly; undefined for any other cell. */
  plain(cell: Cell): Value | undefined {
    if (typeof cell === "number") return this.takes(cell) ? cell : undefined;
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
