import type { Section } from "../../src/belts";
import * as belts from "../belts/parameters";
import { BELT } from "../belts/tables";
import { ownRange } from "../catalog/own-range";
import { choice, quantity, text } from "../definition";
import { melconianIn, plateRollerStudy } from "../sources";
import { SECTION, SECTION_WORDS, vbelts } from "./tables";

export const melconian = melconianIn(plateRollerStudy);

export const section = choice<Section>({ name: "section", label: SECTION, options: SECTION_WORDS });

/** A SWITCH on the section, for an equation. A section with no figure is #N/A. */
export function bySection(figures: readonly (readonly [section: string, figure: number | string])[]): string {
  return `SWITCH(section,${figures.map(([name, figure]) => `"${name}",${String(figure).toUpperCase()}`).join(",")})`;
}

export const belt = text({
  name: "belt",
  label: BELT,
  help: { en: 'As marked on it: "A-54", "3V560".', pt: 'Como vem marcada: "A-54", "3V560".' },
});

export const smallDiameter = {
  ...belts.smallDiameter,
  help: {
    en: "Pitch diameter for A to E, outside diameter for 3V to 8V.",
    pt: "Diâmetro primitivo (pitch) de A a E, externo de 3V a 8V.",
  },
};

export const beltCount = quantity({
  name: "belts",
  label: { en: "number of belts", pt: "número de correias" },
  symbol: "z",
  kind: "number",
  min: 1,
  max: 40,
  integer: true,
});

export const beltPower = quantity({
  name: "belt_power",
  label: { en: "power per belt", pt: "potência por correia" },
  symbol: "P_pc",
  kind: "power",
  above: 0,
});

export const catalog = ownRange(vbelts);
