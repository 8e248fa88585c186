import { peakOf, solveShaft, type Curve, type Peak, type Shaft, type ShaftSolution } from "../../src/shafts";
import { tooManySearches } from "../../src/shafts/problems";
import { supportForces } from "../../src/shafts/reactions";
import type { Text } from "../definition";

/** Pieces that one call may search for peaks, over all its directions: about a second's work. */
const SEARCH_BUDGET = 200_000;

export const BEAM_THEORY: Text = {
  en: "Euler-Bernoulli beam theory, solved exactly by the three-moment equation",
  pt: "Teoria de vigas de Euler-Bernoulli, resolvida de forma exata pela equação dos três momentos",
};

export const SLENDER: Text = {
  en: "Small elastic deflections on rigid supports. Shear deformation is left out, which understates the deflection of a span shorter than about ten diameters. The shaft's own weight counts only if given as a load.",
  pt: "Pequenas deflexões elásticas, com apoios rígidos. Despreza a deformação por cisalhamento, o que subestima a flecha de um vão menor que uns dez diâmetros. O peso próprio só conta se for dado como carga.",
};

/**
 * A call reads its tables once, so every cell of a broadcast brings the same arrays. Only the latest result is kept: a
 * WeakMap of them all made the garbage collector take half the time of a small call.
 */
function oncePerShaft<Result>(work: (shaft: Shaft) => Result): (shaft: Shaft) => Result {
  let latest: Shaft | undefined;
  let result: Result;
  return (shaft) => {
    if (latest?.segments !== shaft.segments || latest.supports !== shaft.supports || latest.loads !== shaft.loads) {
      result = work(shaft);
      latest = shaft;
    }
    return result;
  };
}

export const sharedForces = oncePerShaft(supportForces);

/** For a modulus of 1. */
const solveOnce = oncePerShaft((shaft) => ({ solution: solveShaft(shaft, 1), peaks: new Map<string, Peak>() }));

export function sharedSolution(shaft: Shaft, modulus: number): ShaftSolution {
  const { layout, planes } = solveOnce(shaft).solution;
  return { layout, planes, modulus };
}

/** Where a curve peaks, which does not depend on the modulus. Its value is for a modulus of 1. */
export function sharedPeak(shaft: Shaft, curve: Curve, direction: number | undefined): Peak {
  const { solution, peaks } = solveOnce(shaft);
  const key = `${curve} ${direction}`;
  let peak = peaks.get(key);
  if (!peak) {
    const limit = Math.ceil(SEARCH_BUDGET / solution.layout.pieces.length);
    if (peaks.size >= limit) throw tooManySearches({ limit });
    peaks.set(key, (peak = peakOf(solution, curve, direction)));
  }
  return peak;
}
