import { unitVector } from "./directions";
import { MM_PER_M, type Load } from "./model";
import { nearestStation } from "./positions";
import type { Workspace } from "./workspace";

/** Writes the forces, couples and spread loads toward 0° or 90°. False when nothing acts in that plane. */
export function loadPlane(work: Workspace, loads: readonly Load[], plane: 0 | 1): boolean {
  const { x, pieces, forces, couples, stretches } = work;
  let isLoaded = false;
  for (let index = 0; index < loads.length; index++) {
    const { position, force, angle = 0, couple = 0, end } = loads[index];
    const share = unitVector(angle)[plane];
    if (share === 0) continue;
    if (!isLoaded) for (let station = 0; station <= pieces; station++) forces[station] = couples[station] = 0;
    isLoaded = true;
    const from = nearestStation(x, position, pieces);
    const to = end === undefined ? from : nearestStation(x, end, pieces);
    couples[from] += share * couple * MM_PER_M;
    if (to > from) stretches.add(from, to, (share * force) / (x[to] - x[from]));
    else forces[from] += share * force;
  }
  if (isLoaded) stretches.drainInto(work.spread, pieces);
  return isLoaded;
}
