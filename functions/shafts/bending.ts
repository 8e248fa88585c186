import * as core from "../../src/shafts";
import { valueAtPlace } from "../../src/shafts/curves";
import { forcesToward } from "../../src/shafts/reactions";
import { language, modulus } from "../common-parameters";
import { choice, defineFunction, headerRow, NumberColumn, optional, withDefault } from "../definition";
import type { Example, FunctionDefinition, Measure, Text } from "../definition";
import { coordinate, direction, loads, segments, supports } from "./parameters";
import { BEAM_THEORY, sharedForces, sharedPeak, sharedSolution, SLENDER } from "./solution";

export const CURVE_MEASURES = {
  shear: { label: { en: "Shear force", pt: "Esforço cortante" }, symbol: "V", kind: "force" },
  moment: { label: { en: "Bending moment", pt: "Momento fletor" }, symbol: "M", kind: "torque" },
  slope: { label: { en: "Slope", pt: "Inclinação" }, symbol: "θ", kind: "slope" },
  deflection: { label: { en: "Deflection", pt: "Flecha" }, symbol: "y", kind: "length" },
} as const satisfies Record<core.Curve, Measure>;

/** 1000 N in the middle of a metre of 40 mm shaft, whose closed forms give the examples. */
export const EXAMPLE_SHAFT = [
  [[1000, 40]],
  [
    [0, "pin"],
    [1000, "pin"],
  ],
  [[500, 1000]],
] as const;

const SIGNS: Text = {
  en: "Deflection is positive toward the direction, M = -EI y'' and V = dM/dx. At a jump, the side larger in size is given. A positive couple does positive work on the slope.",
  pt: "A flecha é positiva no sentido da direção, M = -EI y'' e V = dM/dx. Em um salto, é dado o lado de maior módulo. Um binário positivo realiza trabalho positivo sobre a inclinação.",
};

const where = optional({
  ...coordinate("x", "x", { en: "x", pt: "x" }),
  help: {
    en: "From the left end; a blank cell is x = 0. Omitted: the value largest in size on the shaft.",
    pt: "A partir da ponta esquerda; célula vazia vale x = 0. Se omitido: o valor de maior módulo no eixo.",
  },
  omittedWords: ["max", "máximo", "máxima", "maximum"],
});

function curveFunction(curve: core.Curve, expect: Example["expect"]): FunctionDefinition {
  const { label, symbol, kind } = CURVE_MEASURES[curve];
  return defineFunction({
    id: `SHAFT_${curve.toUpperCase()}`,
    title: label,
    help: {
      en: `${label.en} of a stepped shaft on any supports: at x or, with no x, the largest. A blank cell as x is x = 0.`,
      pt: `${label.pt} de um eixo escalonado sobre apoios quaisquer: em x ou, sem x, o máximo. Célula vazia em x vale x = 0.`,
    },
    notes: SIGNS,
    source: BEAM_THEORY,
    validity: SLENDER,
    parameters: [segments, supports, loads, where, direction, modulus],
    result: { type: "quantity", symbol, kind },
    example: { args: EXAMPLE_SHAFT, expect },
    compute(segments, supports, loads, x, toward, stiffness) {
      const shaft = { segments, supports, loads };
      const solution = sharedSolution(shaft, stiffness);
      if (x !== undefined) return core.valueAt(solution, curve, x, toward);
      return valueAtPlace(solution, curve, sharedPeak(shaft, curve, toward), toward);
    },
  });
}

const peakPosition = defineFunction({
  id: "SHAFT_MAX_POSITION",
  title: { en: "Position of the maximum", pt: "Posição do máximo" },
  help: {
    en: "The x at which a shaft's moment, deflection, slope or shear is largest in size; the leftmost, if there are several.",
    pt: "O x em que o momento, a flecha, a inclinação ou o cortante de um eixo tem o maior módulo; o mais à esquerda, se houver vários.",
  },
  source: BEAM_THEORY,
  validity: SLENDER,
  parameters: [
    segments,
    supports,
    loads,
    withDefault(
      choice<core.Curve>({
        name: "curve",
        label: { en: "curve", pt: "curva" },
        options: {
          moment: { pt: "momento" },
          deflection: { pt: "flecha" },
          slope: { pt: "inclinação" },
          shear: { pt: "cortante" },
        },
      }),
      "moment",
    ),
    direction,
  ],
  result: { type: "quantity", symbol: "x", kind: "length" },
  example: { args: EXAMPLE_SHAFT, expect: 500 },
  compute: (segments, supports, loads, curve, toward) => sharedPeak({ segments, supports, loads }, curve, toward).x,
});

const reactions = defineFunction({
  id: "SHAFT_REACTIONS",
  title: { en: "Support reactions", pt: "Reações nos apoios" },
  help: {
    en: "The force on each support of a shaft, as a column in the order given. With a direction, positive against a load toward it.",
    pt: "A força em cada apoio de um eixo, em uma coluna, na ordem dada. Com uma direção, é positiva contra uma carga nesse sentido.",
  },
  source: BEAM_THEORY,
  validity: SLENDER,
  parameters: [segments, supports, loads, direction, modulus],
  result: {
    type: "table",
    layout: { en: "One column in N, with a row for each support.", pt: "Uma coluna em N, com uma linha por apoio." },
  },
  example: { args: EXAMPLE_SHAFT, expect: [[500], [500]] },
  cost: (_, supports) => supports.length,
  compute(segments, supports, loads, toward) {
    const forces = sharedForces({ segments, supports, loads });
    return new NumberColumn(forcesToward(forces, toward));
  },
});

const DIAGRAM_COLUMNS = [
  { label: where.label, kind: "length" } as const,
  ...core.CURVES.map((curve) => CURVE_MEASURES[curve]),
];

const diagram = defineFunction({
  id: "SHAFT_DIAGRAM",
  title: { en: "Shaft diagrams", pt: "Diagramas do eixo" },
  help: {
    en: "Shear, moment, slope and deflection along a shaft, as a table for a scatter chart. Give a direction, such as 0, for signed curves.",
    pt: "Cortante, momento, inclinação e flecha ao longo de um eixo, em uma tabela para gráfico de dispersão. Informe uma direção, como 0, para ter curvas com sinal.",
  },
  notes: SIGNS,
  source: BEAM_THEORY,
  validity: SLENDER,
  parameters: [segments, supports, loads, direction, modulus, language],
  result: {
    type: "table",
    layout: {
      en: `A header and ${core.DIAGRAM_POINTS} rows of x, shear, moment, slope and deflection. Each curve's peak has a row, and a jump has two with the same x.`,
      pt: `Um cabeçalho e ${core.DIAGRAM_POINTS} linhas de x, cortante, momento, inclinação e flecha. O pico de cada curva tem uma linha, e um salto tem duas com o mesmo x.`,
    },
  },
  example: { args: [...EXAMPLE_SHAFT, 0], expect: [["x (mm)"], [0, 500, 0, 0.0024144, 0]] },
  compute: (segments, supports, loads, toward, stiffness, tongue) => [
    headerRow(DIAGRAM_COLUMNS, tongue),
    ...core
      .shaftDiagram(sharedSolution({ segments, supports, loads }, stiffness), toward)
      .map((point) => [point.x, ...core.CURVES.map((curve) => point[curve])]),
  ],
});

export const bendingFunctions = [
  curveFunction("deflection", 0.80479),
  curveFunction("slope", 0.0024144),
  curveFunction("moment", 250),
  curveFunction("shear", 500),
  peakPosition,
  reactions,
  diagram,
];
