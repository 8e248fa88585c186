import type { SupportKind } from "../../src/shafts";
import { diameter, length } from "../common-parameters";
import { choice, optional, quantity, table, withDefault, type QuantityParameter, type Text } from "../definition";

/** Unbounded: the core refuses a position off the shaft, and forgives one that rounding put there. */
export function coordinate(name: string, symbol: string, label: Text): QuantityParameter<number> {
  return quantity({ name, label, symbol, kind: "length" });
}

export const position = coordinate("position", "x", { en: "position", pt: "posição" });

export const segmentLength = length("length", "L", { en: "length", pt: "comprimento" });

export const bore = withDefault(
  quantity({ name: "bore", label: { en: "bore", pt: "diâmetro interno" }, symbol: "d_i", kind: "length", min: 0 }),
  0,
);

/** Signed, so that the result of SHAFT_MOMENT toward a direction can be passed on. */
export const moment = quantity({
  name: "moment",
  label: { en: "bending moment", pt: "momento fletor" },
  symbol: "M",
  kind: "torque",
});

export const start = withDefault(coordinate("start", "x_1", { en: "start", pt: "início" }), 0);

export const end = optional(length("end", "x_2", { en: "end", pt: "fim" }));

export const segments = table({
  name: "segments",
  label: { en: "segments", pt: "trechos" },
  help: { en: "One row each, from left to right.", pt: "Uma linha por trecho, da esquerda para a direita." },
  columns: { length: segmentLength, diameter, bore },
  makeRow: (values) => ({ length: values[0], diameter: values[1], bore: values[2] }),
});

export const supports = table({
  name: "supports",
  label: { en: "supports", pt: "apoios" },
  help: {
    en: "The kind is pin or fixed. Any number, in any order.",
    pt: "O tipo é apoio ou engaste. Quantos forem, em qualquer ordem.",
  },
  columns: {
    position,
    kind: choice<SupportKind>({
      name: "kind",
      label: { en: "kind", pt: "tipo" },
      options: {
        pin: { pt: "apoio", also: ["pinned", "apoio simples", "apoiado", "articulado", "pino"] },
        fixed: { pt: "engaste", also: ["clamped", "engastado"] },
      },
    }),
  },
  makeRow: (values) => ({ position: values[0], kind: values[1] }),
});

export const loads = table({
  name: "loads",
  label: { en: "loads", pt: "cargas" },
  help: {
    en: "The force points toward the angle about the axis. With an end it is spread evenly up to there.",
    pt: "A força aponta para o ângulo em torno do eixo. Com um fim, é distribuída uniformemente até lá.",
  },
  mayBeEmpty: true,
  columns: {
    position,
    force: quantity({ name: "force", label: { en: "force", pt: "força" }, symbol: "F", kind: "force" }),
    angle: withDefault(
      quantity({ name: "angle", label: { en: "angle", pt: "ângulo" }, symbol: "φ", kind: "angle" }),
      0,
    ),
    couple: withDefault(
      quantity({ name: "couple", label: { en: "couple", pt: "binário" }, symbol: "C", kind: "torque" }),
      0,
    ),
    end,
  },
  makeRow: (values) => ({ position: values[0], force: values[1], angle: values[2], couple: values[3], end: values[4] }),
});

export const masses = optional(
  table({
    name: "masses",
    label: { en: "masses", pt: "massas" },
    help: {
      en: "Pulleys, gears and rotors, as point masses.",
      pt: "Polias, engrenagens e rotores, como massas pontuais.",
    },
    columns: {
      position,
      mass: quantity({ name: "mass", label: { en: "mass", pt: "massa" }, symbol: "m", kind: "mass", min: 0 }),
    },
  }),
);

export const direction = optional(
  quantity({
    name: "direction",
    label: { en: "direction", pt: "direção" },
    help: {
      en: "Gives the signed component toward this angle; a blank cell is 0°. Omitted: the size of the resultant.",
      pt: "Dá a componente, com sinal, nesse ângulo; célula vazia vale 0°. Se omitida: o módulo da resultante.",
    },
    symbol: "φ",
    kind: "angle",
    omittedWords: ["resultant", "resultante"],
  }),
);

export const slopeLimit = quantity({
  name: "slope_limit",
  label: { en: "slope limit", pt: "inclinação admissível" },
  symbol: "θ_adm",
  kind: "slope",
  above: 0,
  max: 0.09,
  hint: () => ({
    en: 'For degrees or minutes, write the unit: "0.5°".',
    pt: 'Se o valor está em graus ou minutos, escreva a unidade: "0,5°".',
  }),
});
