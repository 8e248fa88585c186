import { StretchSums } from "../../../src/numerics/sums";

function drained(stretches, pieces) {
  const sums = [];
  stretches.drainInto(sums, pieces);
  return sums;
}

test("a large stretch leaves no trace in a small one, even from the same station", () => {
  const stretches = new StretchSums(5);
  stretches.add(0, 3, 0.1);
  stretches.add(0, 1, 1e20);
  stretches.add(2, 3, -3);
  expect(drained(stretches, 4)).toBeNear([1e20, 0.1, -2.9, 0], 1e-15, 1e-15);
});

test("stretches are forgotten once their sums are written", () => {
  const stretches = new StretchSums(4);
  stretches.add(0, 2, Infinity);
  drained(stretches, 2);
  stretches.add(1, 3, 5);
  expect(drained(stretches, 3)).toEqual([0, 5, 5]);
});
