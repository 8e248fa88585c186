import { blanks } from "./arrays";

/** What rounding drops from a + b. To carry it apart is Neumaier's summation. */
export function lostInSum(a: number, b: number): number {
  return Math.abs(a) >= Math.abs(b) ? a - (a + b) + b : b - (a + b) + a;
}

/**
 * The sum over each piece of values that hold from one station up to another, in linear time however they overlap. A
 * large value that starts and stops leaves no trace in the small ones.
 */
export class StretchSums {
  private readonly changes: number[];
  private readonly lost: number[];

  constructor(stations: number) {
    this.changes = blanks(stations).fill(0);
    this.lost = blanks(stations).fill(0);
  }

  add(from: number, to: number, value: number): void {
    const { changes, lost } = this;
    lost[from] += lostInSum(changes[from], value);
    changes[from] += value;
    lost[to] += lostInSum(changes[to], -value);
    changes[to] -= value;
  }

  /** Writes the sums, and forgets the stretches. */
  drainInto(sums: number[], pieces: number): void {
    const { changes, lost } = this;
    let sum = 0;
    let dropped = 0;
    for (let piece = 0; piece < pieces; piece++) {
      dropped += lostInSum(sum, changes[piece]) + lost[piece];
      sum += changes[piece];
      sums[piece] = sum + dropped;
      changes[piece] = lost[piece] = 0;
    }
    changes[pieces] = lost[pieces] = 0;
  }
}
