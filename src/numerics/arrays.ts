/** Up to this many, insertion beats the fixed cost of the built-in sort. */
const FEW = 24;

export function zeros(count: number): number[] {
  return new Array<number>(count).fill(0);
}

/** The first `count` values, as a plain array. */
export function leading(values: Float64Array | Int32Array, count: number): number[] {
  const copy = new Array<number>(count);
  for (let index = 0; index < count; index++) copy[index] = values[index];
  return copy;
}

export function areFinite(values: Float64Array, count: number): boolean {
  for (let index = 0; index < count; index++) if (!Number.isFinite(values[index])) return false;
  return true;
}

/** The first `count` values, none of them NaN, in place. */
export function sortAscending(values: Float64Array, count: number): void {
  if (count > FEW) return void values.subarray(0, count).sort();
  for (let next = 1; next < count; next++) {
    const value = values[next];
    let index = next;
    for (; index > 0 && values[index - 1] > value; index--) values[index] = values[index - 1];
    values[index] = value;
  }
}
