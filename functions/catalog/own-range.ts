import type { AnyRow, Figure } from "../../src/catalog/table";
import { parseQuantity, toPlain, type Kind } from "../../src/units";
import { readNumeral } from "../../src/units/numeral";
import { optionSpellings } from "../adapter/read-scalar";
import {
  NO_ROWS,
  NOT_A_VALUE,
  NOT_FINITE,
  REQUIRED,
  TEXT_TOO_LONG,
  notAnOption,
  tooManyRows,
} from "../adapter/reasons";
import { PlacedFault, readingAt, Refusal } from "../adapter/refusal";
import { charactersIn, textRefusal } from "../adapter/text-size";
import { choice, fold, isBlank, optional, range } from "../definition";
import type { Cell, Range, RangeParameter, Text } from "../definition";
import { LIMITS } from "../limits";
import { headingOf, type DescribedTable, type Field } from "./description";
import { readHeading, type Heading } from "./headings";

export const OWN_ROWS_LIMIT = 50_000;

const NOT_POSITIVE: Text = { en: "must be above 0.", pt: "deve ser maior que 0." };

function missingColumns(fields: readonly Field[]): Text {
  const list = (language: keyof Text): string =>
    fields.map((field) => `"${field.name}" / "${headingOf(field, language)}"`).join(", ");
  return {
    en: `the first row must hold the headings, and these are missing: ${list("en")}.`,
    pt: `a primeira linha deve ter os títulos das colunas, e faltam estes: ${list("pt")}.`,
  };
}

function repeatedColumn({ label }: Field): Text {
  return { en: `a second column for ${label.en}.`, pt: `uma segunda coluna para ${label.pt}.` };
}

/** Catalogs print a dash for a figure that they do not give. */
export function isMissing(cell: Cell | undefined): boolean {
  return isBlank(cell) || (typeof cell === "string" && /^\s*\p{Pd}\s*$/u.test(cell));
}

/** The numbers of the heading row and of the filled rows under it, counted from 0. A lone title above is skipped. */
export function locateRows(cells: Range): { header: number; body: number[] } {
  const filled: number[] = [];
  cells.forEach((row, index) => row.every(isBlank) || filled.push(index));
  const start = filled.findIndex((index) => cells[index].filter((cell) => !isBlank(cell)).length > 1);
  const [header, ...body] = filled.slice(Math.max(start, 0));
  if (header === undefined) throw new Refusal(NO_ROWS);
  if (body.length > OWN_ROWS_LIMIT) throw new Refusal(tooManyRows(body.length, OWN_ROWS_LIMIT));
  const refusal = textRefusal(charactersIn(cells));
  if (refusal) throw refusal;
  return { header, body };
}

/** Reads a number, or a text whose own unit comes before the heading's. */
export function quantityReader(kind: Kind, unit: string | undefined): (cell: number | string) => number {
  const zero = unit ? toPlain(0, unit, kind) : 0;
  const size = unit ? toPlain(1, unit, kind) - zero : 1;
  return (cell) => {
    if (typeof cell === "number") return cell * size + zero;
    const { value, rest } = readNumeral(cell);
    return unit && rest.trim() === "" ? value * size + zero : parseQuantity(cell, kind);
  };
}

function textReader({ name, label, words = {}, closed }: Field): (cell: number | string) => string {
  const options = choice({ name, label, options: words });
  const spellings = optionSpellings(options);
  return (cell) => {
    const text = String(cell).trim();
    const word = spellings.size > 0 ? spellings.get(fold(text)) : undefined;
    if (closed && word === undefined) throw new Refusal(notAnOption(options));
    return word ?? text;
  };
}

/** Reads the cells under one heading. It throws a `Refusal` or a `Problem` for a cell, or at once for the unit. */
export function figureReader({ field, unit }: Heading): (cell: Cell) => Figure {
  const read = field.kind === "text" ? textReader(field) : quantityReader(field.kind, unit);
  return (cell) => {
    const isZero = field.signed && field.required && (cell === 0 || cell === null);
    if (isMissing(cell) && !isZero) {
      if (field.required) throw new Refusal(REQUIRED);
      return undefined;
    }
    if (typeof cell === "boolean") throw new Refusal(NOT_A_VALUE);
    if (typeof cell === "string" && cell.length > LIMITS.textLength) throw new Refusal(TEXT_TOO_LONG);
    const figure = read(cell ?? 0);
    if (typeof figure === "string") return figure;
    if (!Number.isFinite(figure)) throw new Refusal(NOT_FINITE);
    if (figure <= 0 && !field.signed) throw new Refusal(NOT_POSITIVE);
    return figure;
  };
}

interface OwnColumn {
  readonly field: Field;
  readonly position: number;
  readonly read: (cell: Cell) => Figure;
}

function readHeader(fields: readonly Field[], cells: readonly Cell[], row: number): OwnColumn[] {
  const columns: OwnColumn[] = [];
  cells.forEach((cell, position) => {
    const heading = typeof cell === "string" && cell.length <= LIMITS.textLength && readHeading(fields, cell);
    if (!heading) return;
    const { field } = heading;
    readingAt({ row, cell }, () => {
      if (columns.some((column) => column.field === field)) throw new Refusal(repeatedColumn(field));
      columns.push({ field, position, read: figureReader(heading) });
    });
  });
  const missing = fields.filter((field) => field.required && !columns.some((column) => column.field === field));
  if (missing.length > 0) throw new Refusal(missingColumns(missing));
  return columns;
}

/** A user's range as rows of `table`. Columns are found by heading, in any order; other columns are ignored. */
export function readOwnRange<Row extends AnyRow>(table: DescribedTable<Row>, cells: Range): Row[] {
  const { header, body } = locateRows(cells);
  const columns = readHeader(table.fields, cells[header], header + 1);
  if (body.length === 0) throw new Refusal(NO_ROWS);
  return body.map((index) => {
    const row: Record<string, Figure> = {};
    for (const { field, position, read } of columns) {
      const cell = cells[index][position] ?? null;
      row[field.name] = readingAt({ row: index + 1, column: field.label, cell }, () => read(cell));
    }
    const reason = table.refuseRow?.(row as Row);
    if (reason) throw new PlacedFault(new Refusal(reason), { row: index + 1, cell: cells[index][columns[0].position] });
    return row as Row;
  });
}

/** An optional last parameter by which the user's range stands in for `table`. Omitted, the core receives undefined. */
export function ownRange<Row extends AnyRow>(
  table: DescribedTable<Row>,
  name = "catalog",
  label: Text = { en: "own catalog", pt: "catálogo próprio" },
): RangeParameter<readonly Row[] | undefined> {
  const required = table.fields.flatMap((field) => (field.required ? field.name : [])).join(", ");
  const help = {
    en: `Your range in place of the table "${table.id}", with a row of headings: at least ${required}.`,
    pt: `Seu intervalo no lugar da tabela "${table.id}", com uma linha de títulos: no mínimo ${required}.`,
  };
  return optional(range<readonly Row[]>({ name, label, help, read: (cells) => readOwnRange(table, cells) }));
}
