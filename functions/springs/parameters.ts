import { ENDS, type Correction, type Ends, type Material, type Service, type Surface } from "../../src/springs";
import { force, length } from "../common-parameters";
import { choice, quantity, withDefault, type Option, type Text } from "../definition";
import { switchOn } from "../equation/compose";
import { melconianIn, plateRollerStudy } from "../sources";

export const melconian = melconianIn(plateRollerStudy);

export const HELICAL: Text = {
  en: "Round wire, spring index from 4 to 12, pitch angle under 12°, coils not touching.",
  pt: "Arame redondo, índice de curvatura de 4 a 12, inclinação da espira abaixo de 12°, espiras sem contato.",
};

export const wireDiameter = length("wire_diameter", "d", { en: "wire diameter", pt: "diâmetro do arame" });

export const meanDiameter = {
  ...length("mean_diameter", "D", { en: "mean diameter", pt: "diâmetro médio" }),
  help: { en: "Outside diameter less one wire diameter.", pt: "Diâmetro externo menos um diâmetro de arame." },
};

export const activeCoils = quantity({
  name: "active_coils",
  label: { en: "active coils", pt: "espiras ativas" },
  symbol: "n_a",
  kind: "number",
  above: 0,
});

export const freeLength = length("free_length", "L_0", { en: "free length", pt: "comprimento livre" });

export const rate = quantity({
  name: "rate",
  label: { en: "spring rate", pt: "constante elástica" },
  symbol: "k",
  kind: "forcePerLength",
  above: 0,
});

export const ends = choice<Ends>({
  name: "ends",
  label: { en: "ends", pt: "extremidades" },
  help: {
    en: "Counted as Melconian does; Shigley counts one more inactive coil for ground.",
    pt: "Contagem de Melconian; Shigley conta uma espira inativa a mais em ponta esmerilhada.",
  },
  options: {
    plain: { pt: "em ponta", also: ["ponta", "open"] },
    ground: { pt: "em ponta esmerilhada", also: ["ponta esmerilhada", "plain-ground", "plain and ground"] },
    squared: { pt: "em esquadro", also: ["esquadro", "closed"] },
    "squared-ground": {
      pt: "em esquadro e esmerilhada",
      also: [
        "esquadro e esmerilhada",
        "em esquadro esmerilhada",
        "em esquadro e retificada",
        "squared and ground",
        "closed and ground",
      ],
    },
  },
});

export const correction = withDefault(
  choice<Correction>({
    name: "correction",
    label: { en: "stress correction", pt: "correção da tensão" },
    options: {
      wahl: { pt: "wahl" },
      bergstrasser: { pt: "bergstrasser", also: ["bergstraesser"] },
      direct: { pt: "direta", also: ["direto", "cisalhamento direto"] },
      none: { pt: "nenhuma", also: ["nenhum", "sem"] },
    },
  }),
  "wahl",
);

export const MATERIAL_WORDS: Readonly<Record<Material, Option>> = {
  music: {
    pt: "corda de piano",
    also: ["music wire", "fio musical", "A228", "ASTM A228", "SAE 1085", "1085", "SAE 1095"],
  },
  "oil-tempered": {
    pt: "temperado em óleo",
    also: ["oil quenched and tempered", "revenido em óleo", "A229", "ASTM A229", "SAE 1065", "1065"],
  },
  "hard-drawn": { pt: "repuxado a frio", also: ["encruado", "trefilado duro", "A227", "ASTM A227", "SAE 1066"] },
  "chrome-vanadium": { pt: "cromo-vanádio", also: ["A231", "A232", "ASTM A231", "ASTM A232", "SAE 6150", "6150"] },
  "chrome-silicon": { pt: "cromo-silício", also: ["A401", "ASTM A401", "SAE 9254", "9254"] },
  stainless: {
    pt: "inoxidável",
    also: ["302 stainless", "inox", "aço inoxidável", "302", "AISI 302", "A313", "ASTM A313"],
  },
  "phosphor-bronze": { pt: "bronze fosforoso", also: ["fósforo bronze", "B159", "ASTM B159"] },
};

export const material = choice<Material>({
  name: "material",
  label: { en: "wire material", pt: "material do arame" },
  options: MATERIAL_WORDS,
});

export const SERVICE_WORDS: Readonly<Record<Service, Option>> = {
  static: { pt: "estático", also: ["estática"] },
  light: { pt: "leve" },
  medium: { pt: "médio", also: ["média"] },
  heavy: { pt: "pesado", also: ["pesada"] },
};

export const SERVICE = {
  name: "service",
  label: { en: "service", pt: "serviço" },
  help: {
    en: "Static is Shigley's limit; the others are Melconian's.",
    pt: "Estático é o limite de Shigley; os demais são de Melconian.",
  },
} as const;

export const workingForce = { ...force, min: 0.001, max: 1e7, label: { en: "largest force", pt: "força máxima" } };

export const minForce = {
  ...force,
  name: "min_force",
  symbol: "F_min",
  label: { en: "least force", pt: "força mínima" },
};

export const surface = withDefault(
  choice<Surface>({
    name: "surface",
    label: { en: "surface", pt: "superfície" },
    options: {
      unpeened: { pt: "sem jateamento", also: ["não jateada"] },
      peened: { pt: "jateada", also: ["shot-peened", "jateado"] },
    },
  }),
  "unpeened",
);

const WAHL = "(4*C-1)/(4*C-4)+0.615/C";

/** The terms that the family's equations share. */
export const TERMS = {
  C: "mean_diameter/wire_diameter",
  K_W: WAHL,
  K: `SWITCH(correction,"wahl",${WAHL},"bergstrasser",(4*C+2)/(4*C-3),"direct",1+0.5/C,"none",1)`,
  k: "wire_diameter^4*shear_modulus/(8*mean_diameter^3*active_coils)",
  n_e: switchOn("ends", ENDS, ({ stacked }) => stacked),
  L_s: "wire_diameter*(active_coils+n_e)",
} as const;

/** The nominal shear stress under `force`, raised by `factor`. */
export function stressUnder(force: string, factor: string): string {
  return `${factor}*8*${force}*mean_diameter/(PI()*wire_diameter^3)`;
}
