/**
 * Bisection on "is this speed below the first mode?", which one sweep answers exactly (the Wittrick-Williams count is
 * zero). So close modes cannot be mistaken for the first, and the time is linear in the number of pieces.
 *
 * The sweep carries the 2×2 minors of the two motions that the shaft to its left allows, over deflection y, slope θ,
 * m = EIy'' and v = m' (the compound matrix method). At rest their transfer has no subtraction, so tiny pieces and
 * close supports lose no digits.
 */
import { STEEL_DENSITY, STEEL_MODULUS } from "../constants";
import { zeros } from "../numerics/arrays";
import { beginLayout, copyLayout, layOut, type Layout } from "./layout";
import type { PointMass, Segment, Support } from "./model";
import { nearestStation, onShaft } from "./positions";
import * as problems from "./problems";
import { sectionArea } from "./section";

/** (βl)⁴ of a uniform beam fixed at both ends. No piece's own first mode can lie below the shaft's. */
const FIXED_FIXED = 4.730040744862704 ** 4;

const TONNES_PER_KG = 1e-3;
const M3_PER_MM3 = 1e-9;
const PRECISION = 1e-13;

/** In tonnes, which go with N and mm. */
interface Rotor {
  readonly layout: Layout;
  /** By station. */
  readonly masses: readonly number[];
  /** By piece. */
  readonly massPerLength: readonly number[];
}

/** Σ zʲ·order!/(4j + order)! */
function series(z: number, order: number): number {
  let sum = 1;
  for (let term = 1, n = order; Math.abs(term) > 1e-17; n += 4) {
    sum += term *= z / ((n + 1) * (n + 2) * (n + 3) * (n + 4));
  }
  return sum;
}

/** `eigenvalue` is ω²/E. */
function isBelowFirstMode({ layout, masses, massPerLength }: Rotor, eigenvalue: number): boolean {
  const { stations, flexibility, held } = layout;
  // The minor of y and v equals that of θ and m, by reciprocity.
  let [yθ, ym, θm, θv, mv] = [1, 0, 0, 0, 0];
  for (let station = 0; ; station++) {
    θv -= eigenvalue * masses[station] * yθ;
    mv -= eigenvalue * masses[station] * ym;
    if (held[station]) {
      θv = held[station] === "pin" ? yθ : 0;
      mv = held[station] === "pin" ? ym : 1;
      yθ = ym = θm = 0;
    }
    if (station === flexibility.length) return θv >= 0 && mv > 0;

    const run = stations[station + 1] - stations[station];
    const f = flexibility[station];
    const k = eigenvalue * massPerLength[station];
    const squared = run * run;
    const z = -4 * f * k * squared * squared;
    if (!(z > -4 * FIXED_FIXED)) return false;
    const p0 = series(z, 0);
    const p1 = series(z, 1) * run;
    const p2 = (series(z, 2) * squared) / 2;
    const p3 = (series(z, 3) * squared * run) / 6;
    const p4 = (series(z, 4) * squared * squared) / 24;
    // The station's dynamic stiffness must be positive definite: here its diagonal, below its determinant.
    if (ym * f * p4 + yθ * p3 < 0) return false;

    const w = f * mv - k * yθ;
    const integral = ym * p1 + 2 * (θm * p2 + θv * p3 + w * p4);
    const nextYm = ym * p0 + 2 * (θm * p1 + θv * p2 + w * p3);
    const nextΘm = θm * p0 + θv * p1 + w * p2 - 2 * f * k * ym * p3;
    const nextΘv = θv * p0 + w * p1 - 2 * f * k * (ym * p2 + 2 * θm * p3);
    const nextYθ = yθ + f * integral;
    if (!(nextYθ > 0)) return false;
    const scale = nextYθ + Math.abs(nextYm);
    mv = (mv - k * integral) / scale;
    yθ = nextYθ / scale;
    ym = nextYm / scale;
    θm = nextΘm / scale;
    θv = nextΘv / scale;
  }
}

/** The first bending critical speed in rpm, on rigid supports, with the shaft's own mass. */
export function criticalSpeed(
  segments: readonly Segment[],
  supports: readonly Support[],
  pointMasses: readonly PointMass[] = [],
  density = STEEL_DENSITY,
  modulus = STEEL_MODULUS,
): number {
  const work = beginLayout(segments, supports, pointMasses.length);
  for (const { position } of pointMasses) {
    work.cuts[work.cutCount++] = onShaft(position, work.edges[segments.length], problems.massOffShaft);
  }
  layOut(work, segments, supports);
  const layout = copyLayout(work, segments);
  const { stations, pieces, flexibility } = layout;
  const masses = zeros(stations.length);
  for (const { position, mass } of pointMasses) masses[nearestStation(stations, position)] += mass * TONNES_PER_KG;
  const massPerLength = pieces.map(
    ({ diameter, bore }) => sectionArea(diameter, bore) * density * TONNES_PER_KG * M3_PER_MM3,
  );
  const rotor = { layout, masses, massPerLength };

  let high = massPerLength.reduce((bound, mass, piece) => {
    return Math.min(bound, FIXED_FIXED / (mass * flexibility[piece] * (stations[piece + 1] - stations[piece]) ** 4));
  }, Infinity);
  let low = high;
  do {
    high = low;
    low /= 256;
    if (!(low > 1e-100 && low < 1e100)) throw problems.beyondArithmetic({});
  } while (!isBelowFirstMode(rotor, low));
  while (high - low > PRECISION * low) {
    const middle = Math.sqrt(low * high);
    if (isBelowFirstMode(rotor, middle)) low = middle;
    else high = middle;
  }
  return (Math.sqrt(modulus * high) * 30) / Math.PI;
}
