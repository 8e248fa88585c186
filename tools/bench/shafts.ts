import type { Range } from "../../functions/definition";
import type { Figure } from "./figure";
import { growthFigures } from "./growth";
import { loadUsed } from "./shipped";

const LENGTH = 1000;
const supports = [0, 400, LENGTH].map((position) => [position, "pin"]);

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
  const { SHAFT_DEFLECTION, SHAFT_CRITICAL_SPEED } = loadUsed();
  const [large, small] = [2000, 200].map(steppedShaft);
  return [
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
