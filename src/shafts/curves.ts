import { zeros } from "../numerics/arrays";
import { polynomialAt, signChanges, type Polynomial } from "../numerics/polynomial";
import { toward, unitVector } from "./directions";
import { MM_PER_M, type Curve } from "./model";
import { coincide, nearestStation, onShaft } from "./positions";
import type { PlaneSolution, ShaftSolution } from "./solve";

/** A point on one side of any jump: a piece, and the share of its length from its left end. */
export interface Place {
  readonly piece: number;
  readonly along: number;
}

export interface Peak extends Place {
  readonly x: number;
  readonly value: number;
}

/** Of two values that differ by less than this, the left one counts as the larger, whatever the rounding. */
const TIE = 1 + 1e-12;

const NOTHING: Polynomial = [0, 0, 0, 0, 0];

/** A curve over a piece, in the share of its length from its left (0) or right (1) end. */
function expansion(
  { layout }: ShaftSolution,
  plane: PlaneSolution | undefined,
  curve: Curve,
  piece: number,
  end: 0 | 1,
): Polynomial {
  if (!plane) return NOTHING;
  const index = 2 * piece + end;
  const run = layout.stations[piece + 1] - layout.stations[piece];
  const load = plane.loads.spread[piece] * run;
  if (curve === "shear") return [plane.shear[index], -load];
  const moment = plane.moment[index];
  const rise = plane.shear[index] * run;
  const bow = (-load * run) / 2;
  if (curve === "moment") return [moment, rise, bow];
  const turn = -layout.flexibility[piece] * run;
  if (curve === "slope") return [plane.slope[index], turn * moment, (turn * rise) / 2, (turn * bow) / 3];
  const sag = turn * run;
  return [plane.deflection[index], plane.slope[index] * run, (sag * moment) / 2, (sag * rise) / 6, (sag * bow) / 12];
}

/** What a plane's values are divided by to give the contract's units. */
function unitOf({ modulus }: ShaftSolution, curve: Curve): number {
  return curve === "shear" ? 1 : curve === "moment" ? MM_PER_M : modulus;
}

export function positionOf({ layout: { stations } }: ShaftSolution, { piece, along }: Place): number {
  return along === 1 ? stations[piece + 1] : stations[piece] + along * (stations[piece + 1] - stations[piece]);
}

/** In N, N·m, rad or mm. It is expanded from the nearer end, so a support or a free end gives an exact zero. */
export function valueAtPlace(
  solution: ShaftSolution,
  curve: Curve,
  { piece, along }: Place,
  direction?: number,
): number {
  const end = along > 0.5 ? 1 : 0;
  const inPlane = (plane: PlaneSolution | undefined): number => {
    if (!plane) return 0;
    if (along === end) return plane[curve][2 * piece + end];
    return polynomialAt(expansion(solution, plane, curve, piece, end), along - end);
  };
  return toward([inPlane(solution.planes[0]), inPlane(solution.planes[1])], direction) / unitOf(solution, curve);
}

/** The left and the right side of a station; an end of the shaft has one. */
export function sidesOf({ layout }: ShaftSolution, station: number): Place[] {
  const sides: Place[] = [];
  if (station > 0) sides.push({ piece: station - 1, along: 1 });
  if (station < layout.pieces.length) sides.push({ piece: station, along: 0 });
  return sides;
}

/** Both sides where x is a station, and otherwise its one place. */
export function placesAt(solution: ShaftSolution, x: number): Place[] {
  const { stations, length } = solution.layout;
  const station = nearestStation(stations, onShaft(x, length));
  if (coincide(x, stations[station], length)) return sidesOf(solution, station);
  const piece = x < stations[station] ? station - 1 : station;
  return [{ piece, along: (x - stations[piece]) / (stations[piece + 1] - stations[piece]) }];
}

/** The size of the resultant at x, or its signed component toward `direction`. At a jump, the side larger in size. */
export function valueAt(solution: ShaftSolution, curve: Curve, x: number, direction?: number): number {
  const [left, right = 0] = placesAt(solution, x).map((place) => valueAtPlace(solution, curve, place, direction));
  return Math.abs(right) > Math.abs(left) * TIE ? right : left;
}

function components(solution: ShaftSolution, curve: Curve, piece: number, direction?: number): Polynomial[] {
  const { planes } = solution;
  const first = expansion(solution, planes[0], curve, piece, 0);
  const second = expansion(solution, planes[1], curve, piece, 0);
  if (direction === undefined) return !planes[1] ? [first] : !planes[0] ? [second] : [first, second];
  const [cos, sin] = unitVector(direction);
  return [(planes[0] ? first : second).map((_, power) => cos * first[power] + sin * second[power])];
}

/** A polynomial that changes sign wherever the size of the vector with these components has a maximum. */
function growth(parts: readonly Polynomial[]): Polynomial {
  if (parts.length === 1) return parts[0].slice(1).map((coefficient, index) => (index + 1) * coefficient);
  const scale = Math.max(...parts[0].map(Math.abs), ...parts[1].map(Math.abs)) || 1;
  const product = zeros(2 * parts[0].length - 2);
  for (const part of parts) {
    for (let i = 0; i < part.length; i++) {
      for (let j = 1; j < part.length; j++) product[i + j - 1] += (part[i] / scale) * j * (part[j] / scale);
    }
  }
  return product;
}

/** Every place inside a piece where the curve's size can have a maximum. */
export function turningPlaces(solution: ShaftSolution, curve: Curve, piece: number, direction?: number): Place[] {
  return signChanges(growth(components(solution, curve, piece, direction))).map((along) => ({ piece, along }));
}

/** No curve strays further from its chord over a piece than an eighth of its largest second derivative. */
function largestBulge(solution: ShaftSolution, curve: Curve, piece: number): number {
  let bend = 0;
  for (const plane of solution.planes) {
    const polynomial = expansion(solution, plane, curve, piece, 0);
    for (let power = 2; power < polynomial.length; power++) bend += power * (power - 1) * Math.abs(polynomial[power]);
  }
  return bend / 8 / unitOf(solution, curve);
}

/** The exact value largest in size on the whole shaft, and where it is. */
export function peakOf(solution: ShaftSolution, curve: Curve, direction?: number): Peak {
  let best: Place = { piece: 0, along: 0 };
  let value = 0;
  const consider = (place: Place): void => {
    const candidate = valueAtPlace(solution, curve, place, direction);
    if (Math.abs(candidate) <= Math.abs(value) * TIE) return;
    best = place;
    value = candidate;
  };
  const size = (piece: number, along: number): number =>
    Math.abs(valueAtPlace(solution, curve, { piece, along }, direction));
  const atEnds = solution.layout.pieces.map((_, piece) => Math.max(size(piece, 0), size(piece, 1)));
  const reached = atEnds.reduce((most, end) => Math.max(most, end));
  for (let piece = 0; piece < atEnds.length; piece++) {
    if ((atEnds[piece] + largestBulge(solution, curve, piece)) * TIE < reached) continue;
    consider({ piece, along: 0 });
    turningPlaces(solution, curve, piece, direction).forEach(consider);
    consider({ piece, along: 1 });
  }
  return { piece: best.piece, along: best.along, x: positionOf(solution, best), value };
}
