import { Beam, DistributedLoad, Node } from "beamsjs";
import assert from "node:assert";
import type { Range } from "../../functions/definition";
import { timeRatio, type Figure } from "./figure";
import { growthFigures } from "./growth";
import { timeEach } from "./measure";
import { loadUsed } from "./shipped";

const LENGTH = 1000;
const PINS = [0, 400, LENGTH];
const supports = PINS.map((position) => [position, "pin"]);

function steppedShaft(count: number): { segments: Range; loads: Range; masses: Range } {
  const steps = Array.from({ length: count }, (_, index) => index);
  const position = (index: number): number => ((index + 0.37) * LENGTH) / count;
  return {
    segments: steps.map((index) => [LENGTH / count, 40 + (index % 7)]),
    loads: steps.map((index) => [position(index), 100 + (index % 5), (index * 37) % 90]),
    masses: steps.map((index) => [position(index), 20 / count]),
  };
}

export function shaftFigures(): Figure[] {
  const { SHAFT_REACTIONS, SHAFT_DEFLECTION, SHAFT_CRITICAL_SPEED } = loadUsed();
  // A spread load, since beamsjs gives wrong reactions for a point load between two supports.
  const nodes = PINS.map((x) => new Node(x));
  const spread = [new DistributedLoad(2, 2, 0, LENGTH)];
  const theirs = (): number[] => new Beam(nodes, spread).reactions;
  const [segments, loads, direction] = [[[LENGTH, 40]], [[0, 2 * LENGTH, 0, 0, LENGTH]], [[0]]];
  const ours = (): Range => SHAFT_REACTIONS(segments, supports, loads, direction);
  assert(theirs().every((reaction, index) => Math.abs(reaction - Number(ours()[index][0])) < 1e-6));

  const [large, small] = [2000, 200].map(steppedShaft);
  return [
    timeRatio("A two-span beam: beamsjs against SHAFT_REACTIONS", timeEach([theirs, ours]), { atLeast: 10 }),
    ...growthFigures(
      "SHAFT_DEFLECTION, 200 to 2,000 segments and loads",
      () => SHAFT_DEFLECTION(large.segments, supports, large.loads),
      () => SHAFT_DEFLECTION(small.segments, supports, small.loads),
    ),
    ...growthFigures(
      "SHAFT_CRITICAL_SPEED, 200 to 2,000 segments and masses",
      () => SHAFT_CRITICAL_SPEED(large.segments, supports, large.masses),
      () => SHAFT_CRITICAL_SPEED(small.segments, supports, small.masses),
    ),
  ];
}
