import { enduranceLimit } from "../fatigue";
import { blanks } from "../numerics/arrays";
import { StretchSums } from "../numerics/sums";
import { positionOf, sidesOf, turningPlaces, valueAtPlace, type Place } from "./curves";
import type { ShaftDesign } from "./design";
import { concentrationAt, NO_CONCENTRATION, type Concentration, type Notch, type NotchKind } from "./notches";
import { nearestStation } from "./positions";
import { noShoulderThere } from "./problems";
import type { ShaftSolution } from "./solve";
import { shaftFatigueSafety, shaftYieldSafety, type SectionDuty } from "./strength";

/** Why a section is checked. "span" is a peak of the moment under a spread load. */
export type Feature = NotchKind | "load" | "support" | "torque" | "bore" | "span";

export interface SectionSafety {
  readonly position: number;
  readonly features: readonly Feature[];
  readonly diameter: number;
  readonly moment: number;
  readonly torque: number;
  readonly bending: Concentration;
  readonly torsion: Concentration;
  readonly endurance: number;
  /** Both are infinite where the section carries nothing. */
  readonly fatigueSafety: number;
  readonly yieldSafety: number;
}

interface Station {
  readonly features: Set<Feature>;
  readonly notches: Notch[];
}

/** A peak of the moment must pass both ends of its piece by more than rounding to be a section of its own. */
const DISTINCT_PEAK = 1 + 1e-9;

function describeStations(design: ShaftDesign, { layout }: ShaftSolution): Station[] {
  const { stations, pieces, length } = layout;
  const described = stations.map((): Station => ({ features: new Set(), notches: [] }));
  const at = (position: number): Station => described[nearestStation(stations, position)];
  for (const notch of design.notches ?? []) at(notch.position).notches.push(notch);
  described.forEach(({ features, notches }, index) => {
    const [position, left, right] = [
      stations[index],
      pieces[index - 1] ?? pieces[0],
      pieces[index] ?? pieces[index - 1],
    ];
    const isListed = notches.some(({ kind }) => kind === "shoulder");
    if (left.diameter === right.diameter && isListed) throw noShoulderThere({ position });
    if (left.diameter !== right.diameter && !isListed) notches.unshift({ position, kind: "shoulder" });
    for (const { kind } of notches) features.add(kind);
    if ((left.bore ?? 0) !== (right.bore ?? 0)) features.add("bore");
  });
  for (const { position } of design.supports) at(position).features.add("support");
  for (const { position, end = position } of design.loads) for (const x of [position, end]) at(x).features.add("load");
  for (const { start = 0, end = length } of design.torques) {
    for (const { features } of [at(start), at(end)]) if (features.size === 0) features.add("torque");
  }
  return described;
}

function torquesByPiece(design: ShaftDesign, { layout: { stations, pieces, length } }: ShaftSolution): number[] {
  const stretches = new StretchSums(stations.length);
  for (const { torque, start = 0, end = length } of design.torques) {
    stretches.add(nearestStation(stations, start), nearestStation(stations, end), torque);
  }
  const torques = blanks(pieces.length);
  stretches.drainInto(torques, pieces.length);
  return torques;
}

export function leastSafety({ fatigueSafety, yieldSafety }: SectionSafety): number {
  return Math.min(fatigueSafety, yieldSafety);
}

/** The safety at every place where it can be lowest, left to right. Each entry holds the one or two sides of a place. */
export function sectionSafeties(design: ShaftDesign, solution: ShaftSolution): SectionSafety[][] {
  const { tensileStrength, yieldStrength } = design;
  const { pieces } = solution.layout;
  const torques = torquesByPiece(design, solution);
  const momentAt = (place: Place): number => valueAtPlace(solution, "moment", place);

  const assess = (place: Place, station: Station, largest: number): SectionSafety => {
    const { diameter, bore } = pieces[place.piece];
    const [moment, torque] = [momentAt(place), Math.abs(torques[place.piece])];
    const shoulder = largest > diameter ? largest : undefined;
    const notches = station.notches.flatMap((notch) => {
      if (notch.kind !== "shoulder") return notch;
      return shoulder ? { ...notch, radius: notch.radius ?? design.filletRadius } : [];
    });
    const section = { diameter, shoulder, notches, tensileStrength };
    // A factor that no chart gives must not stop the check where it multiplies nothing.
    const bending = moment > 0 ? concentrationAt(section, "bending") : NO_CONCENTRATION;
    const torsion = torque > 0 ? concentrationAt(section, "torsion") : NO_CONCENTRATION;
    const duty = (factor: keyof Concentration): SectionDuty => ({
      moment,
      torque,
      bendingFactor: bending[factor],
      torsionFactor: torsion[factor],
    });
    const endurance = enduranceLimit(tensileStrength, design.finish, diameter, design.reliability, design.loading);
    const strengths = { endurance, tensile: tensileStrength, yield: yieldStrength };
    return {
      position: positionOf(solution, place),
      features: [...station.features],
      diameter,
      moment,
      torque,
      bending,
      torsion,
      endurance,
      fatigueSafety: shaftFatigueSafety(duty("fatigue"), strengths, design.criterion, diameter, bore),
      yieldSafety: shaftYieldSafety(duty("theoretical"), yieldStrength, diameter, bore),
    };
  };

  const peaksIn = (piece: number): SectionSafety[][] => {
    const atEnds = Math.max(momentAt({ piece, along: 0 }), momentAt({ piece, along: 1 }));
    return turningPlaces(solution, "moment", piece)
      .filter((place) => momentAt(place) > atEnds * DISTINCT_PEAK)
      .map((place) => [assess(place, { features: new Set(["span"]), notches: [] }, 0)]);
  };

  return describeStations(design, solution).flatMap((station, index) => {
    const sides = sidesOf(solution, index);
    const largest = Math.max(...sides.map(({ piece }) => pieces[piece].diameter));
    const here = station.features.size > 0 ? [sides.map((side) => assess(side, station, largest))] : [];
    return index < pieces.length ? [...here, ...peaksIn(index)] : here;
  });
}
