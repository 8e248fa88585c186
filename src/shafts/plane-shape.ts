import { integrateSpan, shareCurvature } from "./span";
import type { Workspace } from "./workspace";

/** Integrates the curvature from a support outward to a free end. */
function bendOverhang(work: Workspace, support: number, tip: number): void {
  if (tip === support) return;
  const { x, shares } = work;
  const step = Math.sign(tip - support);
  let slope = work.held[support] === "fixed" ? 0 : work.slope[step > 0 ? 2 * support - 1 : 2 * support];
  let deflection = 0;
  for (let station = support; station !== tip; station += step) {
    const near = step > 0 ? 2 * station : 2 * station - 1;
    work.slope[near] = slope;
    work.deflection[near] = deflection;
    slope -= step * shares[near];
    work.deflection[near + step] = deflection += slope * (x[station + step] - x[station]);
    work.slope[near + step] = slope -= step * shares[near + step];
  }
}

/** Writes the slope and the deflection that the moments give. */
export function solveShape(work: Workspace): void {
  const { held, spanEnds, slope } = work;
  const spans = work.supports - 1;
  shareCurvature(work);
  for (let span = 0; span < spans; span++) {
    integrateSpan(work, span, "curvature");
    if (held[spanEnds[span]] === "fixed") slope[2 * spanEnds[span]] = 0;
    if (held[spanEnds[span + 1]] === "fixed") slope[2 * spanEnds[span + 1] - 1] = 0;
  }
  bendOverhang(work, spanEnds[0], 0);
  bendOverhang(work, spanEnds[spans], work.pieces);
}
