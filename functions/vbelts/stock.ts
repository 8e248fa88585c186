import * as core from "../../src/belts";
import { beltLength, largeDiameter } from "../belts/parameters";
import { choice, defineFunction, withDefault, type Text } from "../definition";
import { belt, catalog, melconian, section, smallDiameter } from "./parameters";

const OPEN: Text = { en: "An open belt on two pulleys.", pt: "Correia aberta em duas polias." };

const STOCKED: Text = {
  en: 'The belts of the table "vbelts", or your own.',
  pt: 'As correias da tabela "vbelts", ou as suas.',
};

const trialCenter = defineFunction({
  id: "VBELT_TRIAL_CENTER",
  title: { en: "Trial centre distance", pt: "Distância entre centros preliminar" },
  help: {
    en: "A first centre distance for a V-belt drive, where the machine sets none.",
    pt: "Distância entre centros inicial de uma transmissão em V, quando a máquina não impõe nenhuma.",
  },
  source: melconian("eq. 29"),
  validity: OPEN,
  parameters: [smallDiameter, largeDiameter],
  result: { type: "quantity", symbol: "C", kind: "length" },
  equation: { is: "(3*MIN(small_diameter,large_diameter)+MAX(small_diameter,large_diameter))/2" },
  example: { args: [80, 370], expect: 305 },
  compute: core.trialCenter,
});

const rule = choice<core.StockRule>({
  name: "rule",
  label: { en: "rule", pt: "critério" },
  options: { longer: { pt: "maior" }, shorter: { pt: "menor" }, nearest: { pt: "mais próxima" } },
});

const stock = defineFunction({
  id: "VBELT_STOCK",
  title: { en: "Stock belt", pt: "Correia padronizada" },
  help: {
    en: "Name of the stock V-belt for a calculated length: the next longer one, unless another rule is given.",
    pt: "Designação da correia em V padronizada para um comprimento calculado: a imediatamente maior, salvo outro critério.",
  },
  source: melconian({ en: "tables 8 and 9", pt: "tabelas 8 e 9" }),
  validity: STOCKED,
  parameters: [section, beltLength, withDefault(rule, "longer"), catalog],
  result: { type: "value" },
  example: { args: ["A", 1385.43], expect: "A-54" },
  compute: (name, length, way, belts) => core.stockBelt(name, length, way, belts).belt,
});

const length = defineFunction({
  id: "VBELT_LENGTH",
  title: { en: "Stock belt length", pt: "Comprimento da correia padronizada" },
  help: {
    en: "Length of a stock V-belt: at the pitch line for A to E, outside for 3V to 8V.",
    pt: "Comprimento de uma correia em V padronizada: primitivo (pitch) de A a E, externo de 3V a 8V.",
  },
  source: melconian({ en: "tables 8 and 9", pt: "tabelas 8 e 9" }),
  validity: STOCKED,
  parameters: [belt, catalog],
  result: { type: "quantity", symbol: "L", kind: "length" },
  example: { args: ["A-54"], expect: 1405 },
  compute: (name, belts) => core.findVBelt(name, belts).length,
});

const lengthFactor = defineFunction({
  id: "VBELT_LENGTH_FACTOR",
  title: { en: "Length factor", pt: "Fator de correção do comprimento" },
  help: {
    en: "Length factor of a stock V-belt, for use with VBELT_RATING.",
    pt: "Fator de correção do comprimento de uma correia em V padronizada, para uso com VBELT_RATING.",
  },
  source: melconian({ en: "tables 13 and 14", pt: "tabelas 13 e 14" }),
  validity: STOCKED,
  parameters: [belt, catalog],
  result: { type: "quantity", symbol: "f_cc", kind: "number" },
  example: { args: ["A-54"], expect: 0.935 },
  compute: (name, belts) => core.lengthFactor(core.findVBelt(name, belts)),
});

const center = defineFunction({
  id: "VBELT_CENTER",
  title: { en: "True centre distance", pt: "Distância entre centros ajustada" },
  help: {
    en: "Exact centre distance at which a stock V-belt fits two pulleys.",
    pt: "Distância entre centros exata em que uma correia em V padronizada serve em duas polias.",
  },
  source: melconian({ en: "eqs. 31 and 32", pt: "eqs. 31 e 32" }),
  validity: OPEN,
  parameters: [belt, smallDiameter, largeDiameter, catalog],
  result: { type: "quantity", symbol: "C", kind: "length" },
  example: { args: ["A-54", 80, 370], expect: 315.08 },
  compute: (name, small, large, belts) => core.centerDistance(small, large, core.findVBelt(name, belts).length),
});

const centerFactor = defineFunction({
  id: "VBELT_CENTER_FACTOR",
  title: { en: "Centre distance factor", pt: "Fator de correção da distância entre centros" },
  help: {
    en: "Melconian's h in C = (la − h(D − d))/2, from the exact geometry. BELT_CENTER gives C without it.",
    pt: "O h de Melconian em C = (la − h(D − d))/2, pela geometria exata. BELT_CENTER dá C sem precisar dele.",
  },
  source: melconian({ en: "table 7", pt: "tabela 7" }),
  validity: OPEN,
  parameters: [smallDiameter, largeDiameter, beltLength],
  result: { type: "quantity", symbol: "h", kind: "number" },
  example: { args: [80, 370, 1405], expect: 0.233, tolerance: 0.01 },
  compute: core.centerFactor,
});

export const stockFunctions = [trialCenter, stock, length, lengthFactor, center, centerFactor];
