import { blanks, zeros } from "../numerics/arrays";
import { StretchSums } from "../numerics/sums";
import type { SupportKind } from "./model";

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
  readonly edges: number[];
  readonly cuts: number[];

  // By station.
  readonly x: number[];
  readonly held: (SupportKind | undefined)[];
  readonly forces: number[];
  readonly couples: number[];
  readonly stretches: StretchSums;

  // By piece: its segment's index, 1/I, and force per length.
  readonly segment: number[];
  readonly flexibility: number[];
  readonly spread: number[];

  // By end: piece i has its left end at index 2i and its right end at 2i + 1.
  readonly shear: number[];
  readonly moment: number[];
  readonly slope: number[];
  readonly deflection: number[];
  /** A piece's load or curvature, as the two values at its ends that have the same resultant and moment. */
  readonly shares: number[];

  /** The station of each support, in the order given. */
  readonly supportStations: number[];
  /** The same from left to right, so that span i runs from the ith to the next. */
  readonly spanEnds: number[];

  // By span: its left moment is offset - carry × its right one, and its right slope is rest - give × the same.
  readonly offset: number[];
  readonly carry: number[];
  readonly rest: number[];
  readonly give: number[];

  constructor(stations: number) {
    this.edges = blanks(stations);
    this.cuts = blanks(stations);
    this.x = blanks(stations);
    this.held = new Array(stations).fill(undefined);
    this.forces = blanks(stations);
    this.couples = blanks(stations);
    this.stretches = new StretchSums(stations);
    this.segment = zeros(stations);
    this.flexibility = blanks(stations);
    this.spread = blanks(stations);
    this.shear = blanks(2 * stations);
    this.moment = blanks(2 * stations);
    this.slope = blanks(2 * stations);
    this.deflection = blanks(2 * stations);
    this.shares = blanks(2 * stations);
    this.supportStations = zeros(stations);
    this.spanEnds = zeros(stations);
    this.offset = blanks(stations);
    this.carry = blanks(stations);
    this.rest = blanks(stations);
    this.give = blanks(stations);
  }
}

let shared = new Workspace(32);

/** All shafts share one, as large as the largest so far: to allocate a shaft's arrays takes longer than to solve it. */
export function workspaceFor(stations: number): Workspace {
  if (stations > shared.x.length) shared = new Workspace(Math.max(stations, 2 * shared.x.length));
  return shared;
}
