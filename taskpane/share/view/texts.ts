import type { Texts } from "../../shell/context";

export const TEXTS = {
  introduction: {
    en: "A portable copy calculates without the add-in: in older Excel, on an iPad, in LibreOffice, and with Goal Seek. The original is not changed.",
    pt: "Uma cópia portátil calcula sem o suplemento: em Excel antigo, no iPad, no LibreOffice e com Atingir Meta. O original não é alterado.",
  },
  thisWorkbook: { en: "This workbook", pt: "Esta pasta de trabalho" },
  portable: { en: "Make a portable copy", pt: "Criar cópia portátil" },
  valuesOnly: { en: "Values only", pt: "Só valores" },
  checkAgain: { en: "Check again", pt: "Verificar de novo" },
  unchecked: {
    en: "Ordinary formulas do not check their inputs and read no unit text. In a values-only copy nothing recalculates.",
    pt: "Fórmulas comuns não conferem as entradas nem leem texto com unidade. Na cópia só com valores nada é recalculado.",
  },
  opened: {
    en: "The copy opened as a new workbook. Save it and send it.",
    pt: "A cópia abriu como uma nova pasta de trabalho. Salve-a e envie.",
  },
  downloaded: { en: "The copy is in your downloads.", pt: "A cópia está nos seus downloads." },
  frozen: { en: "What is frozen", pt: "O que fica congelado" },
  frozenHint: {
    en: "The copy marks these cells and lists them on its last sheet. They turn red there when an input changes.",
    pt: "A cópia marca estas células e as lista na última planilha. Lá elas ficam vermelhas quando uma entrada muda.",
  },
  more: (count: number) => ({ en: `And ${count} more.`, pt: `E mais ${count}.` }),
  otherFile: { en: "Another file", pt: "Outro arquivo" },
  drop: {
    en: "Drop an .xlsx on this page, or choose one. It does not leave this computer.",
    pt: "Solte um .xlsx nesta página, ou escolha um. Ele não sai deste computador.",
  },
  choose: { en: "Choose a file…", pt: "Escolher arquivo…" },
  backToWorkbook: { en: "Back to this workbook", pt: "Voltar a esta pasta de trabalho" },
  unreadable: {
    en: "The file could not be read. If it was moved or saved again, choose it once more.",
    pt: "Não foi possível ler o arquivo. Se ele foi movido ou salvo de novo, escolha-o outra vez.",
  },
  notLoaded: {
    en: "The part of the add-in that makes copies did not load. Check the connection, reload the add-in and try again.",
    pt: "A parte do suplemento que cria cópias não foi carregada. Confira a conexão, recarregue o suplemento e tente de novo.",
  },
  portableSuffix: { en: "portable", pt: "portatil" },
  valuesSuffix: { en: "values", pt: "valores" },
} satisfies Texts;
