import type { Text } from "../../../functions/language";

export const TEXTS = {
  title: { en: "Machine design as live Excel formulas", pt: "Elementos de máquinas em fórmulas vivas do Excel" },
  about: {
    en: "Roteiro is an Excel add-in that sizes belts, bearings, shafts, springs and more. Type in your own units, see the equation behind a number, and change an input to work the whole design again.",
    pt: "O Roteiro é um suplemento do Excel que dimensiona correias, rolamentos, eixos, molas e mais. Digite nas suas unidades, veja a equação por trás do número e mude um dado para refazer o projeto inteiro.",
  },
  tryIt: { en: "Try it in the browser", pt: "Experimentar no navegador" },
  install: { en: "Install in Excel", pt: "Instalar no Excel" },
  aboutPreview: {
    en: "The preview is a spreadsheet with the same functions and pane. It needs no Excel and no account.",
    pt: "A prévia é uma planilha com as mesmas funções e o mesmo painel. Não precisa de Excel nem de conta.",
  },
  features: { en: "What it does", pt: "O que ele faz" },
  limits: { en: "Before you rely on it", pt: "Antes de confiar nele" },
  examples: { en: "Example workbooks", pt: "Pastas de trabalho de exemplo" },
  aboutExamples: {
    en: "Each works through a real machine from a published study. They are not designs to copy: some fail a check, and say why. Without the add-in, take the portable copy: the original shows #NAME? once it recalculates.",
    pt: "Cada uma calcula uma máquina real de um estudo publicado. Não são projetos para copiar: algumas não atendem a uma verificação, e dizem por quê. Sem o suplemento, baixe a cópia portátil: a original mostra #NOME? ao recalcular.",
  },
  original: { en: "For the add-in", pt: "Para o suplemento" },
  portable: { en: "Portable copy", pt: "Cópia portátil" },
  aboutPortable: {
    en: "A portable copy has ordinary formulas in place of the add-in's, so it needs nothing installed. Solvers, searches, checks and catalog figures are frozen, and are marked when their inputs change. Ordinary formulas do not check their inputs. To copy a workbook of your own, use the pane's Share tab, or drop the file on the preview.",
    pt: "A cópia portátil tem fórmulas comuns no lugar das do suplemento e dispensa instalação. Soluções numéricas, buscas, verificações e dados de catálogo ficam congelados e são sinalizados quando seus dados mudam. Fórmulas comuns não conferem os dados de entrada. Para copiar uma pasta de trabalho sua, use a guia Compartilhar do painel ou solte o arquivo sobre a prévia.",
  },
  aboutManifest: {
    en: "Download the manifest, a small file that tells Excel where the add-in is. Then follow the steps for your Excel. The add-in loads from this site, so it needs a connection; the calculations run on your computer.",
    pt: "Baixe o manifesto, um pequeno arquivo que diz ao Excel onde está o suplemento. Depois siga os passos para o seu Excel. O suplemento é carregado deste site e por isso precisa de conexão; os cálculos são feitos no seu computador.",
  },
  manifest: { en: "Download the manifest", pt: "Baixar o manifesto" },
  editions: { en: "Which Excel can run it", pt: "Em qual Excel funciona" },
} satisfies Record<string, Text>;

export const FEATURES: readonly { title: Text; text: Text }[] = [
  {
    title: { en: "Functions that say no", pt: "Funções que dizem não" },
    text: {
      en: "An impossible input, or one outside the method, gives an error that names the argument and what is allowed. Nothing is extrapolated.",
      pt: "Um dado impossível, ou fora do método, dá um erro que aponta o argumento e o que é permitido. Nada é extrapolado.",
    },
  },
  {
    title: { en: "Catalogs at hand", pt: "Catálogos à mão" },
    text: {
      en: "Find a bearing, a belt or a steel and bring its figures into the sheet. Import your supplier's table too.",
      pt: "Encontre um rolamento, uma correia ou um aço e leve seus dados para a planilha. Importe também a tabela do seu fornecedor.",
    },
  },
  {
    title: { en: "Whole calculations", pt: "Roteiros de cálculo" },
    text: {
      en: "Insert a roteiro: a worked sheet for an element or a machine, with its inputs, steps, checks and sources.",
      pt: "Insira uma planilha pronta para um elemento ou uma máquina, com dados, passos, verificações e fontes.",
    },
  },
];

/** Each has its steps in text/install-ID.md. */
export const PLATFORMS: Readonly<Record<string, Text>> = {
  web: { en: "Excel on the web (the quickest)", pt: "Excel na Web (o mais rápido)" },
  windows: { en: "Excel for Windows", pt: "Excel para Windows" },
  mac: { en: "Excel for Mac", pt: "Excel para Mac" },
  company: { en: "A whole company, from the admin center", pt: "Para toda a empresa, pelo centro de administração" },
};
