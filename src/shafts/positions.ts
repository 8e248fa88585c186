import { blanks } from "../numerics/arrays";
import { firstIndex } from "../numerics/bisect";
import { lostInSum } from "../numerics/sums";
import type { ProblemType } from "../problem";
import type { Segment } from "./model";
import * as problems from "./problems";

/** Positions closer than this share of the shaft's length are one position. */
export const ROUNDING = 1e-10;

export type OffShaft = ProblemType<{ position: number; length: number }>;

export function writeEdges(segments: readonly Segment[], edges: number[]): void {
  let sum = 0;
  let lost = 0;
  edges[0] = 0;
  for (let index = 0; index < segments.length; index++) {
    lost += lostInSum(sum, segments[index].length);
    sum += segments[index].length;
    edges[index + 1] = sum + lost;
  }
  if (!Number.isFinite(sum + lost)) throw problems.beyondArithmetic({});
}

/** The x of both ends and of every joint between segments. */
export function segmentEdges(segments: readonly Segment[]): number[] {
  const edges = blanks(segments.length + 1);
  writeEdges(segments, edges);
  return edges;
}

export function onShaft(position: number, length: number, offShaft: OffShaft = problems.pointOffShaft): number {
  if (!(position >= -ROUNDING * length && position <= length * (1 + ROUNDING))) throw offShaft({ position, length });
  return position <= 0 ? 0 : position < length ? position : length;
}

export function coincide(a: number, b: number, length: number): boolean {
  return Math.abs(a - b) <= ROUNDING * length;
}

/** Refuses a stretch that runs backward by more than rounding. */
export function refuseReversed(start: number, end: number, length: number): void {
  if (end < start && !coincide(start, end, length)) throw problems.stretchReversed({ start, end });
}

export function nearestStation(stations: readonly number[], position: number, last = stations.length - 1): number {
  const after = firstIndex(last, (index) => stations[index] >= position);
  return after > 0 && position - stations[after - 1] < stations[after] - position ? after - 1 : after;
}
