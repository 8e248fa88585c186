import { readAnyRange } from "../../../functions/catalog/any-range";
import { showFigure, type DescribedTable, type Field } from "../../../functions/catalog/description";
import { readHeading } from "../../../functions/catalog/headings";
import { inEachLanguage, type Language, type Range, type Text } from "../../../functions/definition";
import { freeName, isAmong, numbered } from "../../free-name";
import { a1 } from "../../formulas/references";
import type { SheetPlan } from "../../hosts/sheet-plan";
import type { CellInput } from "../../hosts/workbook";
import type { Source } from "../source";
import { SPARE_ROWS, type Converted } from "./convert";
import { MODELS, OTHER_PARTS } from "./models";

/*
 * This is a file format, which every later release must read (docs/own-catalogs.md): a workbook-wide name
 * own_<table id>__<anything> over a range whose first row holds the headings. Nothing else on its sheet counts.
 */
const OWN_NAME = /^own_(\w+?)__(.+)$/i;

const HEADER_ROW = 3;

const TEXTS = {
  untitled: { en: "Own catalog", pt: "Catálogo próprio" },
  column: { en: "column", pt: "coluna" },
  note: (name: string): Text => ({
    en: `In formulas this catalog is ${name}. Keep the headings of row ${HEADER_ROW + 1}; add parts in the framed rows, or insert rows.`,
    pt: `Nas fórmulas este catálogo é ${name}. Mantenha os títulos da linha ${HEADER_ROW + 1}; acrescente peças nas linhas emolduradas, ou insira linhas.`,
  }),
  origin: (sheet: string): Text => ({
    en: `Sheet “${sheet}” of this workbook`,
    pt: `Planilha “${sheet}” desta pasta de trabalho`,
  }),
};

export function isOwnCatalog(definedName: string): boolean {
  return OWN_NAME.test(definedName);
}

function catalogName(model: DescribedTable, title: string, taken: readonly string[]): string {
  const words = title
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .match(/[A-Za-z\d]+/g) ?? ["catalog"];
  return freeName(numbered(`own_${model.id}__${words.join("_").slice(0, 40)}`, "_"), isAmong(taken));
}

/** By the field's permanent name, since labels may be reworded. */
function storedHeading({ name, unit }: Field): string {
  return unit ? `${name} (${unit})` : name;
}

function isReadable(headings: readonly string[]): boolean {
  try {
    return Boolean(readAnyRange([headings, headings.map(() => 1)]));
  } catch {
    return false;
  }
}

/** A kept column must not pass for a field, repeat another, or claim a unit that cannot be read. */
export function storedHeadings(
  model: DescribedTable,
  { fields, keptHeadings }: Converted,
  language: Language,
): string[] {
  const headings = fields.map(storedHeading);
  for (const heading of keptHeadings) {
    const numbered = `${TEXTS.column[language]} ${headings.length + 1}`;
    const bare = heading
      .replace(/[()[\]（）［］]/g, " ")
      .replace(/\s+/g, " ")
      .trim();
    const free = [heading, bare, `${numbered} ${bare}`].find(
      (candidate) => bare !== "" && !readHeading(model.fields, candidate) && isReadable([...headings, candidate]),
    );
    headings.push(free ?? numbered);
  }
  return headings;
}

export function storedRows({ fields, rows }: Converted, language: Language): (number | string | null)[][] {
  return rows.map((row) =>
    row.map((figure, index) => {
      const field: Field | undefined = fields[index];
      return figure === undefined
        ? null
        : field?.words
          ? showFigure(field, { [field.name]: figure }, language)
          : figure;
    }),
  );
}

interface NewCatalog {
  readonly title: string;
  readonly model: DescribedTable;
  readonly converted: Converted;
  readonly language: Language;
  /** The workbook's defined names. */
  readonly taken: readonly string[];
}

export function planCatalog({ title, model, converted, language, taken }: NewCatalog): {
  plan: SheetPlan;
  name: string;
} {
  const name = catalogName(model, title, taken);
  const headings = storedHeadings(model, converted, language);
  const heading = title.trim() || TEXTS.untitled[language];
  const top: CellInput[][] = [
    [heading],
    [TEXTS.note(name)[language]],
    converted.fields.map(({ label }) => label[language]),
    headings,
  ];
  const across = (row: number, rows = 1): string => a1({ row, rows, column: 0, columns: headings.length });
  const room = converted.rows.length + SPARE_ROWS;
  const plan: SheetPlan = {
    name: heading,
    cells: [...top, ...storedRows(converted, language)],
    columnWidths: headings.map((_, column) => (converted.fields[column]?.unit ? 13 : 20)),
    styles: [
      { range: "A1", style: { bold: true, fontSize: 14 } },
      { range: "A2", style: { italic: true, color: "#616161" } },
      { range: across(HEADER_ROW - 1), style: { color: "#616161", wrap: true, align: "center" } },
      { range: across(HEADER_ROW), style: { bold: true, color: "#FFFFFF", fill: "#107C41", align: "center" } },
      {
        range: across(HEADER_ROW + 1 + converted.rows.length, SPARE_ROWS),
        style: { border: { sides: "all", color: "#BDBDBD" } },
      },
    ],
    names: [{ name, range: across(HEADER_ROW, 1 + room) }],
    frozenRows: HEADER_ROW + 1,
  };
  return { plan, name };
}

/** An own catalog as CATALOG itself reads it. It throws what `explainFault` words. */
export function ownSource(name: string, sheet: string, cells: Range): Source {
  const id = OWN_NAME.exec(name)?.[1].toLowerCase();
  const model = MODELS.find((known) => known.id === id) ?? OTHER_PARTS;
  const read = readAnyRange(cells);
  // CATALOG gives a column of no known unit as it is written, but a search must know whether it holds words.
  const fields = read.fields.map((field): Field => {
    const holdsText = field.kind === "number" && read.rows().some((row) => typeof row[field.name] === "string");
    return holdsText ? { ...field, kind: "text" } : field;
  });
  const title = inEachLanguage((language) => `${sheet} · ${model.title[language]}`);
  return { name, table: { ...read, id: model.id, title, fields }, origin: TEXTS.origin(sheet), isOwn: true };
}
