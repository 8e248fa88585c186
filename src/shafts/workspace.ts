import { StretchSums } from "../numerics/sums";
import type { SupportKind } from "./model";

/** Stations that the shared workspace has room for. */
const SHARED_ROOM = 128;

/**
 * The arrays that a shaft is solved in, in N and mm and for a modulus of 1. They are longer than the counts say, and
 * hold another shaft's values until a step writes them, so whatever leaves the solver is a copy.
 */
export class Workspace {
  /** Piece i is uniform, and runs from station i to station i + 1. */
  pieces = 0;
  supports = 0;
  cutCount = 0;
  /** The x of the segments' ends, and of the further places to cut at. */
  readonly edges: Float64Array;
  readonly cuts: Float64Array;

  // By station.
  readonly x: Float64Array;
  readonly held: (SupportKind | undefined)[];
  readonly forces: Float64Array;
  readonly couples: Float64Array;
  readonly stretches: StretchSums;

  // By piece: its segment's index, 1/I, and force per length.
  readonly segment: Int32Array;
  readonly flexibility: Float64Array;
  readonly spread: Float64Array;

  // By end: piece i has its left end at index 2i and its right end at 2i + 1.
  readonly shear: Float64Array;
  readonly moment: Float64Array;
  readonly slope: Float64Array;
  readonly deflection: Float64Array;
  /** A piece's load or curvature, as the two values at its ends that have the same resultant and moment. */
  readonly shares: Float64Array;

  /** The station of each support, in the order given. */
  readonly supportStations: Int32Array;
  /** The same from left to right, so that span i runs from the ith to the next. */
  readonly spanEnds: Int32Array;

  // By span: its left moment is offset - carry × its right one, and its right slope is rest - give × the same.
  readonly offset: Float64Array;
  readonly carry: Float64Array;
  readonly rest: Float64Array;
  readonly give: Float64Array;

  constructor(stations: number, supports: number) {
    this.edges = new Float64Array(stations);
    this.cuts = new Float64Array(stations);
    this.x = new Float64Array(stations);
    this.held = new Array(stations).fill(undefined);
    this.forces = new Float64Array(stations);
    this.couples = new Float64Array(stations);
    this.stretches = new StretchSums(stations);
    this.segment = new Int32Array(stations);
    this.flexibility = new Float64Array(stations);
    this.spread = new Float64Array(stations);
    this.shear = new Float64Array(2 * stations);
    this.moment = new Float64Array(2 * stations);
    this.slope = new Float64Array(2 * stations);
    this.deflection = new Float64Array(2 * stations);
    this.shares = new Float64Array(2 * stations);
    this.supportStations = new Int32Array(supports);
    this.spanEnds = new Int32Array(supports);
    this.offset = new Float64Array(supports);
    this.carry = new Float64Array(supports);
    this.rest = new Float64Array(supports);
    this.give = new Float64Array(supports);
  }
}

const shared = new Workspace(SHARED_ROOM, SHARED_ROOM);

/** Small shafts share one, since to allocate their arrays would take longer than to solve them. */
export function workspaceFor(segments: number, supports: number, cuts: number): Workspace {
  const stations = segments + 1 + supports + cuts;
  return stations <= SHARED_ROOM ? shared : new Workspace(stations, supports);
}
