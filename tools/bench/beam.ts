import { Beam, DistributedLoad, Node } from "beamsjs";
import assert from "node:assert";
import type { Range } from "../../functions/definition";
import { timeRatio, type Figure } from "./figure";
import { timeEach } from "./measure";
import { loadUsed } from "./shipped";

const LENGTH = 1000;
const PINS = [0, 400, LENGTH];

/** Under a spread load, since beamsjs gives wrong reactions for a point load between two supports. */
export function beamFigures(): Figure[] {
  const { SHAFT_REACTIONS } = loadUsed();
  const theirs = (): number[] =>
    new Beam(
      PINS.map((x) => new Node(x)),
      [new DistributedLoad(2, 2, 0, LENGTH)],
    ).reactions;
  const ours = (): Range =>
    SHAFT_REACTIONS(
      [[LENGTH, 40]],
      PINS.map((x) => [x, "pin"]),
      [[0, 2 * LENGTH, 0, 0, LENGTH]],
      [[0]],
    );
  assert(theirs().every((reaction, index) => Math.abs(reaction - Number(ours()[index][0])) < 1e-6));
  return [timeRatio("A two-span beam: beamsjs against SHAFT_REACTIONS", timeEach([theirs, ours]), { atLeast: 10 })];
}
