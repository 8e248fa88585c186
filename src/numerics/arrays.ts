/** Up to this many, insertion beats the fixed cost of the built-in sort. */
const FEW = 24;

export function zeros(count: number): number[] {
  return new Array<number>(count).fill(0);
}

/** Numbers yet to be written. NaN also makes the engine store them as fractions from the start. */
export function blanks(count: number): number[] {
  return new Array<number>(count).fill(NaN);
}

export function areFinite(values: readonly number[], count: number): boolean {
  for (let index = 0; index < count; index++) if (!Number.isFinite(values[index])) return false;
  return true;
}

/** The first `count` values, none of them NaN, in place. */
export function sortAscending(values: number[], count: number): void {
  if (count > FEW) {
    const sorted = new Float64Array(values.slice(0, count)).sort();
    for (let index = 0; index < count; index++) values[index] = sorted[index];
    return;
  }
  for (let next = 1; next < count; next++) {
    const value = values[next];
    let index = next;
    for (; index > 0 && values[index - 1] > value; index--) values[index] = values[index - 1];
    values[index] = value;
  }
}
