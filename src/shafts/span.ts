import type { Workspace } from "./workspace";

/**
 * Solves f'' = -shares with f = 0 at both ends of a span: shear and moment from the loads, or (Mohr's analogy) slope
 * and deflection from the curvature. Loads to the left and to the right are summed apart, so that nothing cancels.
 */
export function integrateSpan(work: Workspace, span: number, of: "loads" | "curvature"): void {
  const { x, shares, forces, couples } = work;
  const hasPoints = of === "loads";
  const rate = hasPoints ? work.shear : work.slope;
  const value = hasPoints ? work.moment : work.deflection;
  const from = work.spanEnds[span];
  const to = work.spanEnds[span + 1];
  const start = x[from];
  const end = x[to];
  const length = end - start;
  let behind = 0;
  for (let piece = from; piece < to; piece++) {
    const left = 2 * piece;
    if (hasPoints && piece > from) behind += forces[piece] * (x[piece] - start) + couples[piece];
    rate[left] = -behind / length;
    value[left] = behind * ((end - x[piece]) / length);
    behind += shares[left] * (x[piece] - start) + shares[left + 1] * (x[piece + 1] - start);
    rate[left + 1] = -behind / length;
    value[left + 1] = behind * ((end - x[piece + 1]) / length);
  }
  let ahead = 0;
  for (let piece = to - 1; piece >= from; piece--) {
    const left = 2 * piece;
    if (hasPoints && piece + 1 < to) ahead += forces[piece + 1] * (end - x[piece + 1]) - couples[piece + 1];
    rate[left + 1] += ahead / length;
    value[left + 1] += ahead * ((x[piece + 1] - start) / length);
    ahead += shares[left + 1] * (end - x[piece + 1]) + shares[left] * (end - x[piece]);
    rate[left] += ahead / length;
    value[left] += ahead * ((x[piece] - start) / length);
  }
}

/** Writes the shares of the spread loads. */
export function shareLoads({ x, pieces, spread, shares }: Workspace): void {
  for (let piece = 0; piece < pieces; piece++) {
    shares[2 * piece] = shares[2 * piece + 1] = (spread[piece] * (x[piece + 1] - x[piece])) / 2;
  }
}

/** Writes the shares of the curvature that the moments give. */
export function shareCurvature({ x, pieces, flexibility, spread, moment, shares }: Workspace): void {
  for (let piece = 0; piece < pieces; piece++) {
    const run = x[piece + 1] - x[piece];
    const bow = (spread[piece] * run * run) / 24;
    const left = moment[2 * piece];
    const right = moment[2 * piece + 1];
    shares[2 * piece] = flexibility[piece] * run * (left / 3 + right / 6 + bow);
    shares[2 * piece + 1] = flexibility[piece] * run * (right / 3 + left / 6 + bow);
  }
}
