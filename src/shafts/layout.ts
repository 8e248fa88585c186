import { sortAscending } from "../numerics/arrays";
import type { Segment, Support, SupportKind } from "./model";
import { coincide, nearestStation, onShaft, ROUNDING, writeEdges } from "./positions";
import * as problems from "./problems";
import { secondMoment } from "./section";
import { workspaceFor, type Workspace } from "./workspace";

/** Rounding errors grow with the ratio of stiffnesses, the fourth power of this. */
const MAX_DIAMETER_RATIO = 1000;
const MAX_CONTRAST = MAX_DIAMETER_RATIO ** 4 * (1 + ROUNDING);

/** A shaft cut at every step, support and load. Piece i is uniform, and runs from station i to station i + 1. */
export interface Layout {
  readonly length: number;
  readonly stations: readonly number[];
  readonly pieces: readonly Segment[];
  /** 1/I of each piece. */
  readonly flexibility: readonly number[];
  /** By station. */
  readonly held: readonly (SupportKind | undefined)[];
  /** The station of each support, in the order given. */
  readonly supportStations: readonly number[];
}

/** A workspace with the segments' edges, and room for that many more `cuts` before `layOut`. */
export function beginLayout(segments: readonly Segment[], supports: readonly Support[], cuts: number): Workspace {
  const work = workspaceFor(segments.length + 1 + supports.length + cuts);
  writeEdges(segments, work.edges);
  work.cutCount = 0;
  return work;
}

/** The stations are the edges, and the cuts that fall clear of them and of each other. */
function cutSegments(work: Workspace, segments: readonly Segment[]): void {
  const { edges, cuts, cutCount, x } = work;
  const length = edges[segments.length];
  sortAscending(cuts, cutCount);
  let pieces = 0;
  x[0] = 0;
  for (let index = 0, next = 0; index < segments.length; index++) {
    const end = edges[index + 1];
    const flexibility = 1 / secondMoment(segments[index].diameter, segments[index].bore);
    while (x[pieces] < end) {
      while (next < cutCount && (cuts[next] < x[pieces] || coincide(cuts[next], x[pieces], length))) next++;
      const isInside = next < cutCount && cuts[next] < end && !coincide(cuts[next], end, length);
      work.segment[pieces] = index;
      work.flexibility[pieces] = flexibility;
      x[++pieces] = isInside ? cuts[next] : end;
    }
  }
  work.pieces = pieces;
}

function refuseContrast({ flexibility, pieces }: Workspace): void {
  let least = Infinity;
  let most = 0;
  for (let piece = 0; piece < pieces; piece++) {
    least = Math.min(least, flexibility[piece]);
    most = Math.max(most, flexibility[piece]);
  }
  if (!(least > 0 && most < Infinity)) throw problems.beyondArithmetic({});
  if (most / least > MAX_CONTRAST) throw problems.stiffnessContrast({ limit: MAX_DIAMETER_RATIO });
}

function placeSupports(work: Workspace, supports: readonly Support[]): void {
  const { x, pieces, held, spanEnds } = work;
  for (let station = 0; station <= pieces; station++) held[station] = undefined;
  for (let index = 0; index < supports.length; index++) {
    const { position, kind } = supports[index];
    const station = nearestStation(x, position, pieces);
    if (held[station]) throw problems.supportsCoincide({ position });
    held[station] = kind;
    work.supportStations[index] = station;
  }
  if (supports.length < 2 && supports[0]?.kind !== "fixed") throw problems.freeToMove({});
  let count = 0;
  for (let station = 0; station <= pieces; station++) {
    if (!held[station]) continue;
    // The two ends of a vanishing segment are stations apart, though they are one position.
    if (count > 0 && coincide(x[spanEnds[count - 1]], x[station], x[pieces])) {
      throw problems.supportsCoincide({ position: x[station] });
    }
    spanEnds[count++] = station;
  }
  work.supports = count;
}

export function layOut(work: Workspace, segments: readonly Segment[], supports: readonly Support[]): void {
  const length = work.edges[segments.length];
  for (let index = 0; index < supports.length; index++) {
    work.cuts[work.cutCount++] = onShaft(supports[index].position, length, problems.supportOffShaft);
  }
  cutSegments(work, segments);
  refuseContrast(work);
  placeSupports(work, supports);
}

export function copyLayout(work: Workspace, segments: readonly Segment[]): Layout {
  const { pieces } = work;
  return {
    length: work.edges[segments.length],
    stations: work.x.slice(0, pieces + 1),
    pieces: work.segment.slice(0, pieces).map((index) => segments[index]),
    flexibility: work.flexibility.slice(0, pieces),
    held: work.held.slice(0, pieces + 1),
    supportStations: work.supportStations.slice(0, work.supports),
  };
}
