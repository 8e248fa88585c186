import { along, unitVector } from "./directions";
import { MM_PER_M, type Shaft, type Vector } from "./model";
import { layOutLoaded, solveStatics, type PlaneSolution, type ShaftSolution } from "./solve";

export interface Reaction {
  readonly position: number;
  /** N, positive against a positive force. */
  readonly force: Vector;
  /** N·m, positive against a positive couple. Zero at a pin. */
  readonly couple: Vector;
}

/** Of a curve given at both ends of each piece, which is zero off the shaft. */
function jump(curve: readonly number[], station: number, pieces: number): number {
  return (station < pieces ? curve[2 * station] : 0) - (station > 0 ? curve[2 * station - 1] : 0);
}

/** One for each support, in the order given. */
export function shaftReactions({ layout, planes }: ShaftSolution): Reaction[] {
  const pieces = layout.pieces.length;
  const inPlanes = (read: (plane: PlaneSolution) => number): Vector => [
    planes[0] ? read(planes[0]) : 0,
    planes[1] ? read(planes[1]) : 0,
  ];
  return layout.supportStations.map((station) => {
    const isFixed = layout.held[station] === "fixed";
    return {
      position: layout.stations[station],
      force: inPlanes(({ shear, loads }) => jump(shear, station, pieces) + loads.forces[station]),
      couple: inPlanes(({ moment, loads }) =>
        isFixed ? (loads.couples[station] - jump(moment, station, pieces)) / MM_PER_M : 0,
      ),
    };
  });
}

/** The reactions' forces alone, without working out the curves: for each support, toward 0° and then toward 90°. */
export function supportForces(shaft: Shaft): number[] {
  const work = layOutLoaded(shaft);
  const forces = new Array<number>(2 * work.supports);
  for (let plane = 0; plane < 2; plane++) {
    const isLoaded = solveStatics(work, shaft.loads, plane as 0 | 1);
    for (let support = 0; support < work.supports; support++) {
      const station = work.supportStations[support];
      forces[2 * support + plane] = isLoaded ? jump(work.shear, station, work.pieces) + work.forces[station] : 0;
    }
  }
  return forces;
}

/** Each of `supportForces` toward `direction`, or with none its size. */
export function forcesToward(forces: readonly number[], direction?: number): number[] {
  const unit = direction === undefined ? undefined : unitVector(direction);
  const components = new Array<number>(forces.length / 2);
  for (let support = 0; support < components.length; support++) {
    components[support] = along(forces[2 * support], forces[2 * support + 1], unit);
  }
  return components;
}
