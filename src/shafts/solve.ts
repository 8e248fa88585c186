import { STEEL_MODULUS } from "../constants";
import { areFinite } from "../numerics/arrays";
import { beginLayout, copyLayout, layOut, type Layout } from "./layout";
import type { Load, Shaft } from "./model";
import { solveForces } from "./plane-forces";
import { loadPlane } from "./plane-loads";
import { solveShape } from "./plane-shape";
import { onShaft, refuseReversed } from "./positions";
import * as problems from "./problems";
import type { Workspace } from "./workspace";

/** What acts in one plane, in N and mm. */
export interface PlaneLoads {
  /** By station. */
  readonly forces: readonly number[];
  readonly couples: readonly number[];
  /** Force per length, by piece. */
  readonly spread: readonly number[];
}

/** In N and mm, for a modulus of 1. Piece i has its left end at index 2i and its right end at 2i + 1. */
export interface PlaneSolution {
  readonly loads: PlaneLoads;
  readonly shear: number[];
  readonly moment: number[];
  readonly slope: number[];
  readonly deflection: number[];
}

export interface ShaftSolution {
  readonly layout: Layout;
  /** Toward 0° and 90°; undefined where nothing acts. They hold for any modulus. */
  readonly planes: readonly [PlaneSolution | undefined, PlaneSolution | undefined];
  readonly modulus: number;
}

const NO_MARKS: readonly number[] = [];

export function layOutLoaded({ segments, supports, loads }: Shaft, marks = NO_MARKS): Workspace {
  const work = beginLayout(segments, supports, marks.length + 2 * loads.length);
  const length = work.edges[segments.length];
  for (let index = 0; index < marks.length; index++) work.cuts[work.cutCount++] = onShaft(marks[index], length);
  for (let index = 0; index < loads.length; index++) {
    const { position, end } = loads[index];
    work.cuts[work.cutCount++] = onShaft(position, length, problems.loadOffShaft);
    if (end === undefined) continue;
    work.cuts[work.cutCount++] = onShaft(end, length, problems.loadOffShaft);
    refuseReversed(position, end, length);
  }
  layOut(work, segments, supports);
  return work;
}

function refuseOverflow(curve: readonly number[], { pieces }: Workspace): void {
  if (!areFinite(curve, 2 * pieces)) throw problems.beyondArithmetic({});
}

/** Writes the shear and the moment toward 0° or 90°. False when nothing acts in that plane. */
export function solveStatics(work: Workspace, loads: readonly Load[], plane: 0 | 1): boolean {
  if (!loadPlane(work, loads, plane)) return false;
  solveForces(work);
  refuseOverflow(work.shear, work);
  refuseOverflow(work.moment, work);
  return true;
}

function solvePlane(work: Workspace, loads: readonly Load[], plane: 0 | 1): PlaneSolution | undefined {
  if (!solveStatics(work, loads, plane)) return undefined;
  solveShape(work);
  refuseOverflow(work.slope, work);
  refuseOverflow(work.deflection, work);
  const { pieces } = work;
  return {
    loads: {
      forces: work.forces.slice(0, pieces + 1),
      couples: work.couples.slice(0, pieces + 1),
      spread: work.spread.slice(0, pieces),
    },
    shear: work.shear.slice(0, 2 * pieces),
    moment: work.moment.slice(0, 2 * pieces),
    slope: work.slope.slice(0, 2 * pieces),
    deflection: work.deflection.slice(0, 2 * pieces),
  };
}

/** Exact Euler-Bernoulli bending. Each of `marks` becomes a station too. */
export function solveShaft(shaft: Shaft, modulus = STEEL_MODULUS, marks = NO_MARKS): ShaftSolution {
  const work = layOutLoaded(shaft, marks);
  const layout = copyLayout(work, shaft.segments);
  return { layout, planes: [solvePlane(work, shaft.loads, 0), solvePlane(work, shaft.loads, 1)], modulus };
}
