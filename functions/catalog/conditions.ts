import { lowest } from "../../src/catalog/nearest";
import { noRowMeets, notACondition, orderOfText } from "../../src/catalog/problems";
import { itemName, oncePer, type AnyRow } from "../../src/catalog/table";
import { passes } from "../../src/finding";
import { Problem } from "../../src/problem";
import { parseQuantity } from "../../src/units";
import { TEXT_TOO_LONG, tooManyRows } from "../adapter/reasons";
import { Refusal } from "../adapter/refusal";
import { isBlank, type Cell, type Range, type Text } from "../definition";
import { LIMITS } from "../limits";
import type { DescribedTable, Field } from "./description";
import { fieldNamed, foldItem, spellingsOf } from "./look-up";

const CONDITIONS_LIMIT = 20;
const TEXT_CELLS_LIMIT = 300_000;

const TOO_MANY_TEXTS: Text = {
  en: `a search may compare at most ${TEXT_CELLS_LIMIT} cells of text. Put the condition that rules out the most rows first.`,
  pt: `uma busca pode comparar no máximo ${TEXT_CELLS_LIMIT} células de texto. Ponha primeiro a condição que elimina mais linhas.`,
};

const OPERATORS = {
  "=": "=",
  "<>": "<>",
  "!=": "<>",
  "≠": "<>",
  "<": "<",
  "<=": "<=",
  "≤": "<=",
  ">": ">",
  ">=": ">=",
  "≥": ">=",
} as const;

type Operator = (typeof OPERATORS)[keyof typeof OPERATORS];

export interface Condition {
  readonly field: string;
  readonly operator: Operator;
  /** A number came from a cell, and so has just one reading. */
  readonly value: string | number;
}

const CONDITION = /^([^<>=!≠≤≥]+)(<=|>=|<>|!=|[<>=≠≤≥])([^<>=]*)$/;

function parseCondition(text: string, cell?: number): Condition {
  const [, field, sign, written] = CONDITION.exec(text) ?? [];
  if (!field?.trim() || (written.trim() === "") === (cell === undefined)) throw notACondition({ condition: text });
  return { field: field.trim(), operator: OPERATORS[sign as keyof typeof OPERATORS], value: cell ?? written.trim() };
}

function hasOperator(cell: Cell): boolean {
  return /[<>=≠≤≥]/.test(String(cell));
}

function readRow(cells: readonly Cell[]): Condition[] {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.some((cell) => String(cell).length > LIMITS.textLength)) throw new Refusal(TEXT_TOO_LONG);
  if (filled.length === 0) return [];
  if (hasOperator(filled[0]) || cells.length === 1) {
    const texts = filled.flatMap((cell) => String(cell).split(";")).filter((text) => text.trim() !== "");
    return texts.map((text) => parseCondition(text));
  }
  const [field, ...rest] = filled;
  // A field whose value is left blank sets no condition, so that a sheet can offer filters to fill in.
  if (rest.every((cell) => Object.hasOwn(OPERATORS, String(cell).trim()))) return [];
  const last = rest[rest.length - 1];
  const start = `${field} ${hasOperator(rest[0]) ? "" : "="}`;
  if (rest.length > (hasOperator(rest[0]) ? 2 : 1)) throw notACondition({ condition: filled.join(" ") });
  if (typeof last === "number") return [parseCondition(start + rest.slice(0, -1).join(""), last)];
  return [parseCondition(start + rest.join(" "))];
}

/** Texts such as "d = 40; C >= 30 kN", or rows of a field beside its value, with or without an operator. */
export function readConditions(cells: Range): Condition[] {
  const conditions = cells.flatMap(readRow);
  if (conditions.length > CONDITIONS_LIMIT) throw new Refusal(tooManyRows(conditions.length, CONDITIONS_LIMIT));
  return conditions;
}

function fitsPattern(pieces: readonly string[], text: string): boolean {
  if (pieces.length === 1) return text === pieces[0];
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  let position = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const found = text.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return text.startsWith(first) && text.endsWith(last) && position <= text.length - last.length;
}

function compare(figure: number, operator: Operator, limit: number): boolean {
  const [atLeast, atMost] = [passes({ value: figure, min: limit }), passes({ value: figure, max: limit })];
  const equal = atLeast && atMost;
  return { "=": equal, "<>": !equal, ">=": atLeast, "<=": atMost, ">": !atMost, "<": !atLeast }[operator];
}

function written({ field, operator, value }: Condition): string {
  return `${field} ${operator} ${value}`;
}

/** The number that a condition compares with. Undefined where it is a text, which only a column of texts can equal. */
function limitOf(field: Field, condition: Condition, hasTexts: boolean): number | undefined {
  const isOrder = condition.operator !== "=" && condition.operator !== "<>";
  if (field.kind === "text") {
    if (isOrder) throw orderOfText({ condition: written(condition) });
    return undefined;
  }
  try {
    return typeof condition.value === "number" ? condition.value : parseQuantity(condition.value, field.kind);
  } catch (fault) {
    if (fault instanceof Problem && hasTexts && !isOrder) return undefined;
    throw fault;
  }
}

type Spellings = (field: Field, row: AnyRow) => readonly string[];

/** For one search. Each cell is folded once, however many conditions look at it. */
function foldedSpellings(): Spellings {
  const byRow = oncePer<Field, Map<AnyRow, readonly string[]>>(() => new Map());
  let count = 0;
  return (field, row) => {
    let spellings = byRow(field).get(row);
    if (!spellings) {
      if (++count > TEXT_CELLS_LIMIT) throw new Refusal(TOO_MANY_TEXTS);
      byRow(field).set(row, (spellings = spellingsOf(field, row).map(foldItem)));
    }
    return spellings;
  };
}

function meeting(
  table: DescribedTable,
  rows: readonly AnyRow[],
  condition: Condition,
  spellings: Spellings,
): readonly AnyRow[] {
  const field = fieldNamed(table, condition.field);
  const hasTexts = table.rows().some((row) => typeof row[field.name] === "string");
  const limit = limitOf(field, condition, hasTexts);
  const pieces = foldItem(String(condition.value)).split("*");
  const meets = (row: AnyRow): boolean => {
    const figure = row[field.name];
    if (figure === undefined) return false;
    if (limit !== undefined && typeof figure === "number") return compare(figure, condition.operator, limit);
    const fits = spellings(field, row).some((spelling) => fitsPattern(pieces, spelling));
    return condition.operator === (fits ? "=" : "<>");
  };
  const kept = rows.filter(meets);
  if (kept.length > 0) return kept;

  const distance = ({ [field.name]: figure }: AnyRow): number =>
    typeof figure === "number" && limit !== undefined ? Math.abs(figure - limit) : Infinity;
  const nearest = lowest(rows, distance);
  const figure = `${field.name} = ${nearest[field.name] ?? "–"} ${field.unit}`.trim();
  throw noRowMeets({ condition: written(condition), nearest: `${itemName(table, nearest)} (${figure})` });
}

/** The rows that meet every condition. A row that lacks a figure meets no condition on it. */
export function rowsMeeting(table: DescribedTable, conditions: readonly Condition[]): readonly AnyRow[] {
  const spellings = foldedSpellings();
  return conditions.reduce((rows, condition) => meeting(table, rows, condition, spellings), table.rows());
}
