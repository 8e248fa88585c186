import assert from "node:assert";
import { timeRatio, type Figure } from "./figure";
import { timeEach } from "./measure";
import { loadUsed } from "./shipped";

type Column = number[][];

const ROWS = 100_000;

function column(from: number, to: number): Column {
  return Array.from({ length: ROWS }, (_, row) => [from + (to - from) * (((row + 1) * Math.SQRT2 * from) % 1)]);
}

function bareSpringStress(force: Column, wire: Column, mean: Column): Column {
  const result = new Array(ROWS);
  for (let row = 0; row < ROWS; row++) {
    const d = wire[row][0];
    const index = mean[row][0] / d;
    const wahl = (4 * index - 1) / (4 * index - 4) + 0.615 / index;
    result[row] = [(wahl * 8 * force[row][0] * index) / (Math.PI * d * d)];
  }
  return result;
}

function bareTightSide(power: Column, speed: Column, diameter: Column, wrap: Column, friction: Column): Column {
  const result = new Array(ROWS);
  for (let row = 0; row < ROWS; row++) {
    const pull = (6e7 * power[row][0]) / (Math.PI * diameter[row][0] * speed[row][0]);
    const ratio = Math.exp((friction[row][0] * wrap[row][0] * Math.PI) / 180);
    result[row] = [(pull * ratio) / (ratio - 1)];
  }
  return result;
}

function bareLife(rating: Column, load: Column, speed: Column): Column {
  const result = new Array(ROWS);
  for (let row = 0; row < ROWS; row++) {
    result[row] = [((rating[row][0] / load[row][0]) ** 3 * 1e6) / (60 * speed[row][0])];
  }
  return result;
}

export function columnFigures(): Figure[] {
  const shipped = loadUsed();
  const races: [string, (...columns: Column[]) => Column, Column[]][] = [
    ["SPRING_TAU", bareSpringStress, [column(100, 900), column(3, 6), column(30, 50)]],
    ["BELT_F1", bareTightSide, [column(1, 9), column(900, 3500), column(80, 200), column(120, 180), column(0.2, 0.5)]],
    ["BEARING_L10H", bareLife, [column(20_000, 60_000), column(1000, 6000), column(500, 3500)]],
  ];
  for (const [id, bare, columns] of races) {
    const expected = bare(...columns);
    assert(shipped[id](...columns).every(([value], row) => Math.abs(Number(value) / expected[row][0] - 1) < 1e-12));
  }
  return races.map(([id, bare, columns]) => {
    const times = timeEach([() => shipped[id](...columns), () => bare(...columns)]);
    return timeRatio(`${id} over 100,000 rows, against a bare loop`, times, { atMost: 3 });
  });
}
