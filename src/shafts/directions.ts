import { radians } from "../units/angles";
import type { Vector } from "./model";

const QUARTER_TURNS: readonly Vector[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Exact at right angles, so that a load leaves nothing in the plane across it. */
export function unitVector(angle: number): Vector {
  if (angle === 0) return QUARTER_TURNS[0];
  const turned = angle % 360;
  if (turned % 90 === 0) return QUARTER_TURNS[(turned / 90 + 4) % 4];
  return [Math.cos(radians(turned)), Math.sin(radians(turned))];
}

/** The component of (first, second) along `unit`, or with none the size. */
export function along(first: number, second: number, unit: Vector | undefined): number {
  if (unit) return first * unit[0] + second * unit[1];
  return second === 0 ? Math.abs(first) : Math.hypot(first, second);
}

/** The signed component toward `direction`, or with none the size. */
export function toward(vector: Vector, direction?: number): number {
  return along(vector[0], vector[1], direction === undefined ? undefined : unitVector(direction));
}
