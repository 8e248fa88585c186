import type { AnyRow, Figure } from "../../src/catalog/table";
import { Problem } from "../../src/problem";
import { KINDS, type Kind } from "../../src/units";
import { isUnitOf, splitHeading } from "../adapter/heading";
import { NO_ROWS } from "../adapter/reasons";
import { readingAt, Refusal } from "../adapter/refusal";
import { fold, unitOf, untranslated, type Cell, type Range, type Text } from "../definition";
import { LIMITS } from "../limits";
import { TABLES } from "./all-tables";
import type { DescribedTable, Field } from "./description";
import { readHeading, type Heading } from "./headings";
import { findByKey, rowsNamed } from "./look-up";
import { figureReader, isMissing, locateRows } from "./own-range";
import { plainRows } from "./range-rows";

export const COLUMNS_LIMIT = 100;

const TOO_WIDE: Text = {
  en: `a catalog may have at most ${COLUMNS_LIMIT} columns.`,
  pt: `um catálogo pode ter no máximo ${COLUMNS_LIMIT} colunas.`,
};

const SAME_HEADING: Text = { en: "two columns have this heading.", pt: "duas colunas têm este título." };

function twoKinds(unit: string): Text {
  return {
    en: `"${unit}" may be a unit of more than one kind. Write it in full, such as lbf, lbm or gram.`,
    pt: `"${unit}" pode ser unidade de mais de uma grandeza. Escreva por extenso, como lbf, lbm ou grama.`,
  };
}

/** The built-in table whose required columns the headings all have, and the most others. */
function resembledTable(headings: readonly string[]): DescribedTable | undefined {
  const matches = TABLES.map((table) => {
    const fields = new Set(headings.flatMap((heading) => fitting(table, heading)?.field ?? []));
    const isComplete = table.fields.every((field) => fields.has(field) || !field.required);
    return { table, count: isComplete && fields.size >= Math.min(2, headings.length) ? fields.size : 0 };
  });
  const best = matches.reduce((most, match) => (match.count > most.count ? match : most));
  return best.count > 0 ? best.table : undefined;
}

function fitting(table: DescribedTable | undefined, text: string): Heading | undefined {
  const heading = table && readHeading(table.fields, text);
  return heading && (!heading.unit || isUnitOf(heading.field.kind, heading.unit)) ? heading : undefined;
}

/** Undefined for what is no unit of ours, such as R$, and for "min", which in a heading is a minimum. */
function kindOfUnit(unit: string): Kind | undefined {
  if (fold(unit).startsWith("min") && !/\d/.test(unit)) return undefined;
  const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => kind !== "number" && isUnitOf(kind, unit));
  const plain = kinds.find((kind) => unitOf(kind) === unit);
  if (!plain && new Set(kinds.map((kind) => KINDS[kind].dimension)).size > 1) throw new Refusal(twoKinds(unit));
  return plain ?? kinds[0];
}

interface Column {
  readonly field: Field;
  readonly read: (cell: Cell) => Figure;
}

function asWritten(cell: Cell): Figure {
  return isMissing(cell) ? undefined : typeof cell === "number" ? cell : String(cell).trim();
}

/** A cell that does not read as its column's kind stays as text, which no calculation takes for a number. */
function lenient(heading: Heading): Column {
  const field = { ...heading.field, required: false, closed: false, signed: true };
  const strict = figureReader({ ...heading, field });
  const keepsZero = heading.field.signed && heading.field.required;
  const read = (cell: Cell): Figure => {
    try {
      return keepsZero && (cell ?? 0) === 0 ? 0 : strict(cell);
    } catch (fault) {
      if (fault instanceof Refusal || fault instanceof Problem) return String(cell);
      throw fault;
    }
  };
  return { field, read };
}

const CELL_KINDS: readonly Kind[] = ["length", "force", "torque", "stress", "power", "rotation", "velocity", "mass"];

/** The kind of a cell such as "40,5 kN". The space is required, since 5M and 3V are names of belts. */
function kindOfCell(cell: Cell | undefined): Kind | undefined {
  const unit = typeof cell === "string" ? /^\s*[\d.,]+\s+(\S{1,12})\s*$/.exec(cell)?.[1] : undefined;
  const kinds = unit ? CELL_KINDS.filter((kind) => isUnitOf(kind, unit)) : [];
  return kinds.length === 1 ? kinds[0] : undefined;
}

/** `sample` is a text of the column, where it may hold quantities. */
function columnUnder(text: string, model: DescribedTable | undefined, sample: Cell | undefined): Column {
  const known = fitting(model, text);
  if (known) return lenient({ ...known, field: { ...known.field, also: [...(known.field.also ?? []), text] } });
  const { name, unit } = splitHeading(text);
  const kind = unit ? kindOfUnit(unit) : kindOfCell(sample);
  const described = { name: name || text, also: [text], required: false };
  if (kind) return lenient({ unit, field: { ...described, label: untranslated(name), kind, unit: unitOf(kind) } });
  // Its heading keeps whatever stands in the brackets, since the figures are not converted.
  return {
    field: { ...described, name: text, also: [name], label: untranslated(text), kind: "number", unit: "" },
    read: asWritten,
  };
}

const KEY_HEADINGS = [
  "designation",
  "designacao",
  "name",
  "nome",
  "item",
  "ref",
  "referencia",
  "code",
  "codigo",
  "model",
  "modelo",
];

/** The first column names the items, unless it holds figures and another column does. */
function keyOf(fields: readonly Field[], model: DescribedTable | undefined): string[] {
  const names = fields.map(({ name }) => name);
  const modelKey = model?.key.filter((name) => names.includes(name)) ?? [];
  const key = modelKey.length > 0 ? modelKey : names.filter((name) => KEY_HEADINGS.includes(fold(name))).slice(0, 1);
  const [{ name, unit }] = fields;
  const isFigures = unit !== "" || splitHeading(name).unit !== undefined || Object.hasOwn(model?.columns ?? {}, name);
  return key.includes(name) || (isFigures && key.length > 0) ? key : [name, ...key];
}

/** Exact names come first. Then, where every row is complete, items are read as the built-in table reads them. */
function finderFor(table: DescribedTable, model: DescribedTable | undefined): DescribedTable["find"] {
  const required = model?.fields.filter((field) => field.required) ?? [];
  const isComplete = (row: AnyRow): boolean =>
    required.every(({ name, kind }) => typeof row[name] === (kind === "text" ? "string" : "number"));
  if (!model?.findAmong || !table.rows().every(isComplete)) return undefined;
  const { findAmong } = model;
  return (item, field) =>
    rowsNamed(table, item).length === 1 ? findByKey(table, item, field) : findAmong(table.rows(), item, field);
}

/** Any range with a row of headings as a table. Where they are a built-in table's, its field names work as well. */
export function readAnyRange(cells: Range, makeRows = plainRows): DescribedTable {
  const { header, body } = locateRows(cells);
  if (body.length === 0) throw new Refusal(NO_ROWS);
  const headed = cells[header].flatMap((cell, position) =>
    isMissing(cell) ? [] : { position, text: String(cell).trim().slice(0, LIMITS.textLength) },
  );
  if (headed.length > COLUMNS_LIMIT) throw new Refusal(TOO_WIDE);
  if (headed.length === 0) throw new Refusal(NO_ROWS);
  const model = resembledTable(headed.map(({ text }) => text));
  const names = new Set<string>();
  const columns = headed.map(({ position, text }) =>
    readingAt({ row: header + 1, cell: text }, () => {
      const namesItems = position === headed[0].position || KEY_HEADINGS.includes(fold(text));
      const isText = (index: number): boolean =>
        typeof cells[index][position] === "string" && !isMissing(cells[index][position]);
      const sampled = namesItems ? undefined : body.find(isText);
      const column = columnUnder(text, model, sampled === undefined ? undefined : cells[sampled][position]);
      if (names.has(column.field.name)) throw new Refusal(SAME_HEADING);
      names.add(column.field.name);
      return { ...column, position };
    }),
  );
  const rows = makeRows(
    body.length,
    columns.map(({ field, position, read }) => ({
      name: field.name,
      figureAt: (row) => read(cells[body[row]][position] ?? null),
    })),
  );
  const fields = columns.map(({ field }) => field);
  const table = {
    id: "",
    origin: "",
    title: untranslated(""),
    key: keyOf(fields, model),
    columns: {},
    fields,
    rows: () => rows,
  };
  return { ...table, find: finderFor(table, model) };
}
