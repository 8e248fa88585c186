import { defineTable, type RowIn } from "../catalog/table";
import { passes } from "../finding";
import { WATTS_PER_CV } from "../units/spellings";
import { noMotorLargeEnough } from "./problems";

// prettier-ignore
const IEC_POWERS = [
  0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75,
  90, 110, 132, 160, 200, 250, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000,
];

/** The motors whose kW figure is their cv figure rounded down, by 0.3%. Each is rated for both. */
const CV_BY_POWER: Readonly<Partial<Record<number, number>>> = {
  0.55: 0.75,
  1.1: 1.5,
  2.2: 3,
  5.5: 7.5,
  11: 15,
  22: 30,
  55: 75,
  110: 150,
};

const KW_PER_CV = WATTS_PER_CV / 1000;

export const MOTOR_POWERS = defineTable({
  id: "motor_powers",
  origin: "IEC",
  key: ["power"],
  columns: { power: "power" },
  rows: () => IEC_POWERS.map((power) => ({ power })),
});

export type MotorRow = RowIn<typeof MOTOR_POWERS>;

/** kW at the shaft of a three-phase motor, from line current and line voltage. */
export function motorPower(current: number, voltage: number, powerFactor: number, efficiency: number): number {
  return (Math.sqrt(3) * voltage * current * powerFactor * efficiency) / 1000;
}

export function motorCurrent(power: number, voltage: number, powerFactor: number, efficiency: number): number {
  return power / motorPower(1, voltage, powerFactor, efficiency);
}

/** The smallest rated power that covers `power` times `serviceFactor`. */
export function nextMotor(power: number, serviceFactor: number, motors = MOTOR_POWERS.rows()): number {
  const needed = power * serviceFactor;
  let [best, largest] = [Infinity, 0];
  for (const motor of motors) {
    largest = Math.max(largest, motor.power);
    const cv = CV_BY_POWER[motor.power];
    if (motor.power < best && passes({ value: needed, max: cv ? cv * KW_PER_CV : motor.power })) best = motor.power;
  }
  if (best === Infinity) throw noMotorLargeEnough({ needed, largest });
  return best;
}
