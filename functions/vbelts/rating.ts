import * as core from "../../src/belts";
import { designPower, drivingWrap, largeDiameter, smallSpeed } from "../belts/parameters";
import { factor } from "../common-parameters";
import { defineFunction, withDefault, type Text } from "../definition";
import { shigley } from "../sources";
import { belt, beltCount, beltPower, bySection, catalog, melconian, section, smallDiameter } from "./parameters";
import { THIRD_HAND } from "./tables";

const ratio = {
  ...factor("ratio", "i", { en: "speed ratio", pt: "relação de transmissão" }),
  help: { en: "The larger diameter over the smaller.", pt: "O diâmetro maior sobre o menor." },
};

export const RATED: Text = {
  en: 'Sections A to D and 3V to 8V, within the diameters and speeds of the table "vbelt_ratings".',
  pt: 'Perfis A a D e 3V a 8V, dentro dos diâmetros e rotações da tabela "vbelt_ratings".',
};

const rated = {
  source: melconian({ en: "tables 10 and 11", pt: "tabelas 10 e 11" }),
  validity: RATED,
  notes: THIRD_HAND,
};

function fitted(figure: (fit: core.RatingFit) => number): string {
  return bySection(Object.entries(core.RATING_FITS).map(([name, fit]) => [name, figure(fit)]));
}

function steps(family: core.BeltFamily): string {
  return core.RATIO_STEPS[family].reduce((below, [from, share]) => `IF(ratio>=${from},${share},${below})`, "0");
}

const BASIC_TERMS = {
  ...Object.fromEntries([0, 1, 2, 3].map((index) => [`c_${index + 1}`, fitted(({ c }) => c[index])])),
  x: "small_diameter*speed/1000",
};
const BASIC = "x*(c_1-c_2/small_diameter-c_3*x^2-c_4*LOG10(x))";

const IS_NARROW = core.SECTION_NAMES.filter((name) => core.familyOf(name) === "narrow").map(
  (name) => `section="${name}"`,
);
const ADDITIONAL_TERMS = {
  k_a: fitted(({ addition }) => addition),
  k_i: `IF(OR(${IS_NARROW.join(",")}),${steps("narrow")},${steps("classical")})`,
};
const ADDITIONAL = "k_a*k_i*speed/1000";

const basic = defineFunction({
  ...rated,
  id: "VBELT_BASIC_POWER",
  title: { en: "Basic power", pt: "Potência básica" },
  help: {
    en: "Basic power of one V-belt, from the small pulley's diameter and speed.",
    pt: "Potência básica de uma correia em V, pelo diâmetro e pela rotação da polia menor.",
  },
  parameters: [section, smallDiameter, smallSpeed],
  result: { type: "quantity", symbol: "P_b", kind: "power" },
  equation: { where: BASIC_TERMS, is: BASIC },
  example: { args: ["A", 80, 1750], expect: 1.2356, tolerance: 0.01 },
  compute: core.basicPower,
});

const additional = defineFunction({
  ...rated,
  id: "VBELT_ADDITIONAL_POWER",
  title: { en: "Additional power", pt: "Potência adicional" },
  help: {
    en: "Power that one V-belt gains from the speed ratio, since it bends less on the larger pulley.",
    pt: "Potência adicional de uma correia em V pela relação de transmissão, pois ela flexiona menos na polia maior.",
  },
  parameters: [section, smallSpeed, ratio],
  result: { type: "quantity", symbol: "P_a", kind: "power" },
  equation: { where: ADDITIONAL_TERMS, is: ADDITIONAL },
  example: { args: ["A", 1750, 4.63], expect: 0.2427, tolerance: 0.02 },
  compute: core.additionalPower,
});

const rating = defineFunction({
  ...rated,
  id: "VBELT_RATING",
  title: { en: "Rating of one belt", pt: "Potência tabelada por correia" },
  help: {
    en: "Basic plus additional power of one V-belt, before the length and arc factors.",
    pt: "Potência básica mais adicional de uma correia em V, antes dos fatores de comprimento e de arco de contato.",
  },
  parameters: [section, smallDiameter, smallSpeed, withDefault(ratio, 1)],
  result: { type: "quantity", symbol: "P_r", kind: "power" },
  equation: { where: { ...BASIC_TERMS, P_b: BASIC, ...ADDITIONAL_TERMS, P_a: ADDITIONAL }, is: "P_b+P_a" },
  example: { args: ["A", 80, 1750, 4.63], expect: 1.478, tolerance: 0.01 },
  compute: core.beltRating,
});

const arcFactor = defineFunction({
  id: "VBELT_ARC_FACTOR",
  title: { en: "Arc factor", pt: "Fator de correção do arco de contato" },
  help: {
    en: "Share of its rating that a V-belt carries over a wrap of less than 180°: Melconian's fcac, Shigley's K1.",
    pt: "Fração da potência tabelada que a correia em V transmite com arco de contato menor que 180°: fcac de Melconian, K1 de Shigley.",
  },
  notes: {
    en: "Computed from friction in the groove. It is within 0.007 of the printed table, which ends at 83°.",
    pt: "Calculado pelo atrito no canal. Difere até 0,007 da tabela impressa, que termina em 83°.",
  },
  source: melconian({ en: "table 12", pt: "tabela 12" }),
  validity: { en: "Grooved pulleys.", pt: "Polias com canais." },
  parameters: [drivingWrap],
  result: { type: "quantity", symbol: "f_cac", kind: "number" },
  equation: {
    where: { f: String(core.GROOVE_FRICTION) },
    is: "MIN(1,(1-EXP(-f*RADIANS(wrap)))/(1-EXP(-f*PI())))",
  },
  example: { args: [127], expect: 0.85, tolerance: 0.005 },
  compute: core.arcFactor,
});

const power = defineFunction({
  ...rated,
  id: "VBELT_POWER",
  title: { en: "Power per belt", pt: "Potência por correia" },
  help: {
    en: "Power that one stock V-belt carries on two pulleys: its rating times the length and arc factors.",
    pt: "Capacidade de transmissão de uma correia em V padronizada em duas polias: potência tabelada vezes os fatores de comprimento e de arco.",
  },
  source: melconian("eq. 33"),
  parameters: [belt, smallDiameter, largeDiameter, smallSpeed, catalog],
  result: { type: "quantity", symbol: "P_pc", kind: "power" },
  example: { args: ["A-54", 80, 370, 1750], expect: 1.169, tolerance: 0.015 },
  compute: (name, small, large, speed, belts) => core.beltPower(core.findVBelt(name, belts), small, large, speed),
});

const somePower = { ...designPower, symbol: "P_d", min: undefined, above: 0 };

const MATCHED: Text = { en: "A matched set of belts.", pt: "Um jogo de correias iguais." };

const count = defineFunction({
  id: "VBELT_COUNT",
  title: { en: "Number of belts", pt: "Número de correias" },
  help: {
    en: "Whole number of V-belts that a design power needs.",
    pt: "Número inteiro de correias em V necessário para a potência de projeto.",
  },
  source: melconian("eq. 35"),
  validity: MATCHED,
  parameters: [somePower, beltPower],
  result: { type: "quantity", symbol: "z", kind: "number" },
  equation: { is: "-INT(-power/belt_power)" },
  example: { args: ["3.9 cv", "1.59 cv"], expect: 3 },
  compute: core.beltCount,
});

const safety = defineFunction({
  id: "VBELT_SAFETY_FACTOR",
  title: { en: "Belt safety factor", pt: "Coeficiente de segurança das correias" },
  help: {
    en: "Power that a set of V-belts can carry, over the design power.",
    pt: "Potência que um jogo de correias em V pode transmitir, dividida pela potência de projeto.",
  },
  source: shigley("§17-3"),
  validity: MATCHED,
  parameters: [somePower, beltPower, beltCount],
  result: { type: "quantity", symbol: "N_s", kind: "number" },
  equation: { is: "belts*belt_power/power" },
  example: { args: [10.5, 1.61378, 4], expect: 0.61, tolerance: 0.01 },
  compute: core.beltSafetyFactor,
});

export const ratingFunctions = [basic, additional, rating, arcFactor, power, count, safety];
