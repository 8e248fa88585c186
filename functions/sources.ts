import { inEachLanguage, untranslated, type Text } from "./language";

/** Cites a work, with the place in it: `shigley({ en: "eq. 10-5", pt: "eq. 10-5" })`, or one text where both agree. */
type Citation = (place: Text | string) => Text;

const works: Text[] = [];

/** Every work cited here, so that a sheet can number them. */
export const WORKS: readonly Text[] = works;

function citation(work: Text | string): Citation {
  const inBoth = (text: Text | string): Text => (typeof text === "string" ? untranslated(text) : text);
  works.push(inBoth(work));
  return (place) => inEachLanguage((language) => `${inBoth(work)[language]}, ${inBoth(place)[language]}`);
}

/** Cites Melconian's book, which was read only through `study`. */
export function melconianIn(study: Citation): Citation {
  return (place) => {
    const { en, pt } = study(place);
    return { en: `Melconian, as given in ${en}`, pt: `Melconian, conforme ${pt}` };
  };
}

export const shigley = citation({
  en: "Budynas and Nisbett, Shigley's Mechanical Engineering Design, 10th ed.",
  pt: "Budynas e Nisbett, Elementos de Máquinas de Shigley, 10ª ed.",
});

export const miniSanderStudy = citation("Sousa, Projeto Mecânico de Mini Lixadeira de Bancada (UnB, 2022)");

export const routerStudy = citation(
  "Eich, Dimensionamento dos Componentes de Transmissão para uma Router CNC (FAHOR, 2014)",
);

export const plateRollerStudy = citation(
  "Jazynski, Redimensionamento de Componentes de uma Calandra de Três Rolos (UTFPR, 2019)",
);

export const wideBeltSanderStudy = citation({
  en: "Design study of a wide-belt sander (Bento Gonçalves, 2024)",
  pt: "Estudo de projeto de uma lixadeira banda larga (Bento Gonçalves, 2024)",
});

export const conveyorPulleyStudy = citation({
  en: "Comin and Salvador, Metodologia de Otimização para o Dimensionamento de Eixos de Tambores (2018)",
  pt: "Comin e Salvador, Metodologia de Otimização para o Dimensionamento de Eixos de Tambores (2018)",
});
