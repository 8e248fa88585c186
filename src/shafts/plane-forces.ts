/**
 * The force method, with the moments over the supports as unknowns (Clapeyron's three-moment equation, for any steps
 * and loads). It adds flexibilities, so a tiny or very stiff piece adds almost nothing, where a stiffness matrix would
 * be swamped by it; and each span is integrated on its own, so no error is carried along the shaft.
 */
import { integrateSpan, shareCurvature, shareLoads } from "./span";
import type { Workspace } from "./workspace";

/** Statics from a free end inward. Returns the moment handed to the support, with the couple that acts on it. */
function loadOverhang(work: Workspace, tip: number, support: number, step: 1 | -1): number {
  const { x, forces, couples, spread } = work;
  let shear = 0;
  let moment = step * couples[tip];
  for (let station = tip; station !== support; station += step) {
    const near = step > 0 ? 2 * station : 2 * station - 1;
    const run = x[station + step] - x[station];
    const load = spread[near >> 1] * run;
    work.shear[near] = shear -= step * forces[station];
    work.moment[near] = moment;
    work.moment[near + step] = moment += (shear - load / 2) * run;
    work.shear[near + step] = shear -= load;
    moment += step * couples[station + step];
  }
  return moment;
}

/**
 * One step of the tridiagonal elimination: the slope is continuous over a pin, and zero at a fixed support. The shares
 * are the span's curvature as simply supported, and `overhang` is the moment that the left overhang hands on.
 */
function eliminate(work: Workspace, span: number, overhang: number): void {
  const { x, flexibility, shares, offset, carry, rest, give } = work;
  const from = work.spanEnds[span];
  const to = work.spanEnds[span + 1];
  const length = x[to] - x[from];
  // The rotations of the span's ends: under its loads, each under a unit moment of its own, and under the other's.
  let leftSlope = 0;
  let rightSlope = 0;
  let left = 0;
  let right = 0;
  let cross = 0;
  for (let piece = from; piece < to; piece++) {
    const run = x[piece + 1] - x[piece];
    const width = run / length;
    const passed = (x[piece] - x[from]) / length;
    const remaining = (x[to] - x[piece + 1]) / length;
    leftSlope += shares[2 * piece] * (remaining + width) + shares[2 * piece + 1] * remaining;
    rightSlope -= shares[2 * piece] * passed + shares[2 * piece + 1] * (passed + width);
    const weight = flexibility[piece] * run;
    const behind = passed + width / 2;
    const ahead = remaining + width / 2;
    const spreading = (width * width) / 12;
    left += weight * (ahead * ahead + spreading);
    right += weight * (behind * behind + spreading);
    cross += weight * (ahead * behind - spreading);
  }
  if (work.held[from] === "fixed") {
    offset[span] = -leftSlope / left;
    carry[span] = cross / left;
  } else if (span > 0) {
    offset[span] = (rest[span - 1] + give[span - 1] * work.couples[from] - leftSlope) / (left + give[span - 1]);
    carry[span] = cross / (left + give[span - 1]);
  } else {
    offset[span] = overhang;
    carry[span] = 0;
  }
  rest[span] = rightSlope - cross * offset[span];
  give[span] = right - cross * carry[span];
}

/** Adds the moments over the supports to each span, from right to left. `overhang` is the right overhang's. */
function addEndMoments(work: Workspace, overhang: number): void {
  const { x, shear, moment, spanEnds } = work;
  let overPin = overhang;
  for (let span = work.supports - 2; span >= 0; span--) {
    const from = spanEnds[span];
    const to = spanEnds[span + 1];
    const length = x[to] - x[from];
    const right = work.held[to] === "fixed" ? work.rest[span] / work.give[span] : overPin;
    const left = work.offset[span] - work.carry[span] * right;
    for (let index = 2 * from; index < 2 * to; index++) {
      const position = x[(index + 1) >> 1];
      shear[index] += (right - left) / length;
      moment[index] += left * ((x[to] - position) / length) + right * ((position - x[from]) / length);
    }
    overPin = left - work.couples[from];
  }
}

/** Writes the shear and the moment of the loaded plane. */
export function solveForces(work: Workspace): void {
  const spans = work.supports - 1;
  const leftOverhang = loadOverhang(work, 0, work.spanEnds[0], 1);
  const rightOverhang = loadOverhang(work, work.pieces, work.spanEnds[spans], -1);
  shareLoads(work);
  for (let span = 0; span < spans; span++) integrateSpan(work, span, "loads");
  shareCurvature(work);
  for (let span = 0; span < spans; span++) eliminate(work, span, leftOverhang);
  addEndMoments(work, rightOverhang);
}
