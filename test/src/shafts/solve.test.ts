import fc from "fast-check";
import { CURVES, peakOf, shaftDiagram, shaftReactions, solveShaft, toward, valueAt } from "../../../src/shafts";
import { forcesToward, supportForces } from "../../../src/shafts/reactions";
import { exactBending } from "./exact-reference";
import { anyShaft, anyShare, fixed, lengthOf, pins } from "./random-shafts";

const [L, F, EI] = [1000, 600, (206000 * Math.PI * 40 ** 4) / 64];
const uniform = (supports, ...loads) => solveShaft({ segments: [{ length: L, diameter: 40 }], supports, loads });
const forces = (solution, direction = 0) => shaftReactions(solution).map(({ force }) => toward(force, direction));
const largest = (values) => Math.max(...values.map(Math.abs));
const noise = (solution, curve) => 1e-9 * peakOf(solution, curve).value + 1e-11;

describe("closed forms", () => {
  const spread = { position: 0, force: F, end: L };

  test("a point load off centre peaks between the load and the middle", () => {
    const b = 200;
    const peak = peakOf(uniform(pins(0, L), { position: L - b, force: F }), "deflection");
    expect(peak.value).toBeNear((F * b * (L * L - b * b) ** 1.5) / (9 * Math.sqrt(3) * L * EI), 1e-13);
    expect(peak.x).toBeNear(Math.sqrt((L * L - b * b) / 3), 1e-12);
  });

  test.each([
    ["pins", pins(0, L), 5 / 384, 1 / 8, [1 / 2, 1 / 2]],
    ["a cantilever", fixed(0), 1 / 8, -1 / 2, [1]],
    ["a cantilever from the right", fixed(L), 1 / 8, -1 / 2, [1]],
    ["both ends fixed", fixed(0, L), 1 / 384, -1 / 12, [1 / 2, 1 / 2]],
    ["a propped cantilever", [...pins(L), ...fixed(0)], (39 + 55 * Math.sqrt(33)) / 65536, -1 / 8, [3 / 8, 5 / 8]],
    ["two spans", pins(0, L / 2, L), (39 + 55 * Math.sqrt(33)) / 65536 / 16, -1 / 32, [3 / 16, 10 / 16, 3 / 16]],
  ])("a spread load on %s", (_, supports, deflection, moment, shares) => {
    const solution = uniform(supports, spread);
    expect(peakOf(solution, "deflection", 0).value).toBeNear((deflection * F * L ** 3) / EI, 1e-12);
    expect(peakOf(solution, "moment", 0).value).toBeNear((moment * F * L) / 1000, 1e-12);
    expect(forces(solution)).toBeNear(
      shares.map((share) => share * F),
      1e-12,
    );
  });

  test("a positive couple turns a cantilever's tip the positive way", () => {
    const solution = uniform(fixed(0), { position: L, force: 0, couple: 50 });
    expect(valueAt(solution, "slope", L, 0)).toBeNear((50_000 * L) / EI);
    expect(valueAt(solution, "moment", 300, 0)).toBeNear(-50);
    expect(shaftReactions(solution)[0].couple).toBeNear([50, 0]);
  });

  test("a jump gives its larger side", () => {
    const solution = uniform(pins(0, L), { position: 750, force: F });
    expect([0, 700, 750, L].map((x) => valueAt(solution, "shear", x, 0))).toBeNear([150, 150, -450, -450]);
  });

  test("a step, a support and a load at 0.1 + 0.2 are at one place", () => {
    const segments = [0.1, 0.2, 0.7].map((length, index) => ({ length, diameter: 1 + index }));
    const solution = solveShaft({
      segments,
      supports: pins(0.3, 1 + 2e-16),
      loads: [{ position: 0.1 + 0.2, force: F }],
    });
    expect(forces(solution)).toEqual([F, 0]);
    expect(peakOf(solution, "shear").value).toBe(0);
  });

  test("the middle of 500 equal spans bends as a fixed span", () => {
    const supports = pins(...Array.from({ length: 501 }, (_, index) => index * L));
    const loads = [{ position: 0, force: 500 * F, end: 500 * L }];
    const solution = solveShaft({ segments: [{ length: 500 * L, diameter: 40 }], supports, loads });
    expect(valueAt(solution, "deflection", 250.5 * L)).toBeNear((F * L ** 3) / (384 * EI), 1e-12);
    expect(forces(solution)[0]).toBeNear((F * (3 + Math.sqrt(3))) / 12, 1e-12);
  });
});

function expectExact(shaft, direction, tolerance) {
  const exact = exactBending(shaft, direction, [0.37 * lengthOf(shaft)]);
  const solution = solveShaft(shaft);
  for (const curve of ["deflection", "slope"]) {
    const values = exact.nodes.map((x) => valueAt(solution, curve, x, direction));
    expect(values).toBeNear(
      exact[curve],
      0,
      tolerance * Math.max(largest(exact[curve]), peakOf(solution, curve).value) + 1e-25,
    );
  }
  for (const reactions of [forces(solution, direction), forcesToward(supportForces(shaft), direction)]) {
    expect(reactions).toBeNear(exact.reactions, 0, tolerance * (largest(exact.reactions) + 1000));
  }
}

describe("against the displacement method in exact arithmetic", () => {
  test("any shaft", () => {
    fc.assert(
      fc.property(anyShaft, fc.constantFrom(0, 90, 50), (shaft, direction) => expectExact(shaft, direction, 1e-10)),
    );
  });

  const loads = [
    { position: 0, force: 300, couple: 20 },
    { position: 2000, force: 900, end: 9000 },
    { position: 5000.0005, force: -400, couple: 70 },
    { position: 7000, force: 1000, end: 7000.00001 },
  ];
  const shapes = {
    "a 0.001 mm neck a hundredfold thinner": [
      [5000, 500],
      [0.001, 5],
      [5000, 500],
    ],
    "a 0.001 mm collar a hundredfold thicker": [
      [10000, 5],
      [0.001, 500],
    ],
    "halves a hundredfold apart": [
      [5000, 500],
      [5000, 5],
    ],
    "a thin middle": [
      [4000, 500],
      [1500, 5],
      [4500, 500],
    ],
  };
  const holds = {
    "end pins": pins(0, 10000),
    "fixed ends": fixed(0, 10000),
    "a prop": [...fixed(0), ...pins(10000)],
    "pins 0.001 mm apart": pins(3000, 3000.001),
    "close pairs": [...pins(100, 100.001, 6000, 6000.0001, 9000), ...fixed(9000.001)],
  };
  const cases = Object.keys(shapes).flatMap((shape) => Object.keys(holds).map((hold) => [shape, hold]));
  test.each(cases)("%s on %s", (shape, hold) => {
    const segments = shapes[shape].map(([length, diameter]) => ({ length, diameter }));
    expectExact({ segments, supports: holds[hold], loads }, 0, 1e-7);
  });
});

test("supports at the two ends of a vanishing segment are at one position", () => {
  const segments = [1000, 1e20].map((length) => ({ length, diameter: 40 }));
  const solve = () => supportForces({ segments, supports: pins(0, 1000), loads: [{ position: 500, force: F }] });
  expect(solve).toThrow(expect.objectContaining({ code: "shaft.supportsCoincide" }));
});

describe("the workspace that shafts share", () => {
  const refused = [
    { segments: [{ length: L, diameter: 40 }], supports: pins(0, 0), loads: [] },
    {
      segments: [{ length: L, diameter: 40 }],
      supports: pins(0, L),
      loads: [{ position: 1, force: Infinity, end: 9 }],
    },
  ];

  test("keeps nothing of the shaft before, solved or refused, and is no part of a solution", () => {
    fc.assert(
      fc.property(anyShaft, anyShaft, (shaft, other) => {
        const solution = solveShaft(shaft);
        const copy = JSON.stringify(solution);
        solveShaft(other);
        for (const bad of refused) expect(() => solveShaft(bad)).toThrow();
        expect(JSON.stringify(solution)).toBe(copy);
        expect(JSON.stringify(solveShaft(shaft))).toBe(copy);
      }),
    );
  });

  test("grows to hold every shaft", () => {
    for (let count = 1; count < 70; count++) {
      // Each load has two stations of its own, and the loads are symmetric about the middle.
      const step = L / (2 * count + 1);
      const loads = Array.from({ length: count }, (_, index) => ({
        position: (2 * index + 1) * step,
        force: F,
        end: (2 * index + 2) * step,
      }));
      const half = (count * F) / 2;
      expect(forces(uniform(pins(step / 2, L - step / 2), ...loads))).toBeNear([half, half], 1e-12);
    }
  });
});

describe("properties", () => {
  test("forces and moments are in equilibrium", () => {
    fc.assert(
      fc.property(anyShaft, fc.integer({ min: 0, max: 359 }), (shaft, direction) => {
        let [force, moment] = [0, 0];
        for (const load of shaft.loads) {
          const share = Math.cos(((load.angle - direction) * Math.PI) / 180);
          force += share * load.force;
          moment += share * ((load.force * (load.position + (load.end ?? load.position))) / 2000 + load.couple);
        }
        for (const reaction of shaftReactions(solveShaft(shaft))) {
          force -= toward(reaction.force, direction);
          moment -= (toward(reaction.force, direction) * reaction.position) / 1000 + toward(reaction.couple, direction);
        }
        expect([force, moment]).toBeNear([0, 0], 0, 1e-7);
      }),
    );
  });

  test("loads superpose", () => {
    fc.assert(
      fc.property(anyShaft, anyShare, (shaft, share) => {
        const parts = shaft.loads.map((load) => solveShaft({ ...shaft, loads: [load] }));
        const x = (0.001 + 0.998 * share) * lengthOf(shaft);
        for (const curve of CURVES) {
          const sum = (read) => parts.reduce((total, part) => total + read(part), 0);
          expect(valueAt(solveShaft(shaft), curve, x, 20)).toBeNear(
            sum((part) => valueAt(part, curve, x, 20)),
            0,
            sum((part) => noise(part, curve)),
          );
        }
      }),
    );
  });

  test("forces and couples are reciprocal", () => {
    fc.assert(
      fc.property(anyShaft, anyShare, anyShare, (shaft, first, second) => {
        const [a, b] = [first * lengthOf(shaft), second * lengthOf(shaft)];
        const under = (position, force, couple) => solveShaft({ ...shaft, loads: [{ position, force, couple }] });
        const atA = under(a, 1000, 0);
        expect(valueAt(atA, "deflection", b, 0)).toBeNear(
          valueAt(under(b, 1000, 0), "deflection", a, 0),
          1e-9,
          noise(atA, "deflection"),
        );
        expect(valueAt(atA, "slope", b, 0)).toBeNear(
          valueAt(under(b, 0, 1), "deflection", a, 0),
          1e-9,
          noise(atA, "slope"),
        );
      }),
    );
  });

  test("a mirrored shaft gives mirrored curves", () => {
    fc.assert(
      fc.property(anyShaft, anyShare, (shaft, share) => {
        const length = lengthOf(shaft);
        const solution = solveShaft(shaft);
        const mirrored = solveShaft({
          segments: shaft.segments.toReversed(),
          supports: shaft.supports.map(({ position, kind }) => ({ position: length - position, kind })),
          loads: shaft.loads.flatMap(({ position, force, angle, couple, end = position }) => [
            { position: length - end, force, angle, end: length - position },
            { position: length - position, force: 0, angle, couple: -couple },
          ]),
        });
        CURVES.forEach((curve, order) => {
          const expected = (order % 2 ? 1 : -1) * valueAt(solution, curve, share * length, 20);
          expect(valueAt(mirrored, curve, (1 - share) * length, 20)).toBeNear(expected, 0, noise(solution, curve));
        });
      }),
    );
  });

  test("splitting the segments changes nothing", () => {
    fc.assert(
      fc.property(anyShaft, fc.constantFrom(0.5, 0.123, 1e-6, 1e-13), (shaft, share) => {
        const segments = shaft.segments.flatMap((segment) =>
          [share, 1 - share].map((part) => ({ ...segment, length: part * segment.length })),
        );
        const [whole, split] = [solveShaft(shaft), solveShaft({ ...shaft, segments })];
        for (const curve of CURVES) expect(peakOf(split, curve).value).toBeNear(peakOf(whole, curve).value, 1e-9, 1e-8);
        expect(forces(split)).toBeNear(forces(whole), 1e-9, 1e-6);
      }),
    );
  });

  test("a peak is reached, and no sample exceeds it", () => {
    fc.assert(
      fc.property(anyShaft, fc.constantFrom(undefined, 0, 70), (shaft, direction) => {
        const solution = solveShaft(shaft);
        for (const curve of CURVES) {
          const { x, value } = peakOf(solution, curve, direction);
          const samples = Array.from({ length: 300 }, (_, step) =>
            valueAt(solution, curve, (step / 299) * lengthOf(shaft), direction),
          );
          expect(largest(samples)).toBeLessThanOrEqual(Math.abs(value) * (1 + 1e-11));
          expect(Math.abs(valueAt(solution, curve, x, direction))).toBeNear(Math.abs(value), 1e-9, 1e-12);
        }
      }),
    );
  });
});

describe("the diagram", () => {
  test("has 201 points in order, from end to end, with every peak", () => {
    fc.assert(
      fc.property(anyShaft, fc.constantFrom(undefined, 0), (shaft, direction) => {
        const solution = solveShaft(shaft);
        const points = shaftDiagram(solution, direction);
        const xs = points.map(({ x }) => x);
        expect([xs.length, xs[0], xs[200]]).toEqual([201, 0, lengthOf(shaft)]);
        expect(xs).toEqual(xs.toSorted((a, b) => a - b));
        for (const curve of CURVES) {
          expect(largest(points.map((point) => point[curve]))).toBeNear(
            Math.abs(peakOf(solution, curve, direction).value),
          );
        }
      }),
      { numRuns: 40 },
    );
  });

  test("shows both sides of the largest jump among a thousand", () => {
    const loads = Array.from({ length: 1000 }, (_, position) => ({ position, force: position === 617 ? 500 : 1 }));
    const points = shaftDiagram(uniform(pins(0, L), ...loads), 0);
    const sides = points.filter(({ x }) => x === 617);
    expect([points.length, sides[0].shear - sides.at(-1).shear]).toBeNear([201, 500]);
  });
});
