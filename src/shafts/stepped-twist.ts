import type { Segment } from "./model";
import { onShaft, refuseReversed, segmentEdges } from "./positions";
import { twist } from "./section";

/** Degrees, under one torque carried from `start` to `end`; by default the whole shaft. */
export function steppedTwist(
  segments: readonly Segment[],
  torque: number,
  start = 0,
  end?: number,
  shearModulus?: number,
): number {
  const edges = segmentEdges(segments);
  const length = edges[segments.length];
  const [from, to] = [onShaft(start, length), onShaft(end ?? length, length)];
  refuseReversed(from, to, length);
  return segments.reduce((sum, { diameter, bore }, index) => {
    const twisted = Math.max(0, Math.min(to, edges[index + 1]) - Math.max(from, edges[index]));
    return sum + twist(torque, twisted, diameter, bore, shearModulus);
  }, 0);
}
