import { lowest } from "../catalog/nearest";
import type { Finding } from "../finding";
import { criticalSpeed } from "./critical-speed";
import { peakOf, valueAt } from "./curves";
import type { ShaftBearing, ShaftDesign } from "./design";
import { nearestStation, onShaft, segmentEdges } from "./positions";
import * as problems from "./problems";
import { leastSafety, sectionSafeties, type SectionSafety } from "./sections";
import { solveShaft, type ShaftSolution } from "./solve";
import { bearingSlopeLimit } from "./tables";

/** The first critical speed should be at least this many times the running speed. */
export const CRITICAL_SPEED_MARGIN = 2;

/** At a jump, each factor is that of the side where it is lower. */
export interface SectionFindings {
  readonly fatigue: SectionSafety;
  readonly yield: SectionSafety;
}

export interface BearingSlope extends Finding {
  readonly position: number;
  readonly max: number;
}

export interface ShaftFindings {
  /** Left to right. */
  readonly sections: readonly SectionFindings[];
  readonly weakest: SectionFindings;
  /** Where the lower of the two safety factors is lowest. */
  readonly critical: SectionSafety;
  /** Left to right. */
  readonly slopes: readonly BearingSlope[];
  /** The slope nearest its limit; undefined on a shaft with no bearing. */
  readonly worstSlope?: BearingSlope;
  readonly deflection: Finding;
  /** Only when the design gives a speed or masses. */
  readonly criticalSpeed?: Finding;
}

/** The places to cut the shaft at besides its steps, supports and loads. */
function marksOf({ segments, notches = [], torques, bearings = [] }: ShaftDesign): number[] {
  const length = segmentEdges(segments)[segments.length];
  return [
    ...notches.map(({ position }) => onShaft(position, length, problems.notchOffShaft)),
    ...bearings.map(({ position }) => onShaft(position, length, problems.bearingOffShaft)),
    ...torques.flatMap(({ start = 0, end = length }) => {
      const ends = [start, end].map((x) => onShaft(x, length, problems.torqueOffShaft));
      if (ends[1] <= ends[0]) throw problems.torqueReversed({ start, end });
      return ends;
    }),
  ];
}

function bearingSlopes({ supports, bearings = [], bearingType }: ShaftDesign, solution: ShaftSolution): BearingSlope[] {
  const stationOf = ({ position }: ShaftBearing): number => nearestStation(solution.layout.stations, position);
  const listed = new Set(bearings.map(stationOf));
  const implied = supports.filter((support) => support.kind === "pin" && !listed.has(stationOf(support)));
  return [...bearings, ...implied]
    .map(({ position, type = bearingType, slopeLimit }: ShaftBearing) => ({
      position,
      value: valueAt(solution, "slope", position),
      max: slopeLimit ?? bearingSlopeLimit(type),
    }))
    .sort((a, b) => a.position - b.position);
}

function weakestOf(sections: readonly SectionSafety[]): SectionFindings {
  return {
    fatigue: lowest(sections, ({ fatigueSafety }) => fatigueSafety),
    yield: lowest(sections, ({ yieldSafety }) => yieldSafety),
  };
}

function whirling({ segments, supports, masses, modulus, speed }: ShaftDesign): Finding | undefined {
  if (speed === undefined && masses === undefined) return undefined;
  return {
    value: criticalSpeed(segments, supports, masses, undefined, modulus),
    min: speed && CRITICAL_SPEED_MARGIN * speed,
  };
}

export function checkShaft(design: ShaftDesign): ShaftFindings {
  const solution = solveShaft(design, design.modulus, marksOf(design));
  const places = sectionSafeties(design, solution);
  const sections = places.flat();
  const critical = lowest(sections, leastSafety);
  if (leastSafety(critical) === Infinity) throw problems.nothingToCheck({});
  const slopes = bearingSlopes(design, solution);
  return {
    sections: places.map(weakestOf),
    weakest: weakestOf(sections),
    critical,
    slopes,
    worstSlope: slopes.length > 0 ? lowest(slopes, ({ value, max }) => -value / max) : undefined,
    deflection: { value: peakOf(solution, "deflection").value, max: design.deflectionLimit },
    criticalSpeed: whirling(design),
  };
}
