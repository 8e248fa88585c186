import type { CallExpression } from "@borgar/fx";
import { callFunction, readValues } from "../../functions/adapter";
import { cellAt } from "../../functions/adapter/read-arguments";
import { language as languageParameter } from "../../functions/common-parameters";
import { CellError, isScalar, isTable, untranslated } from "../../functions/definition";
import type { FunctionDefinition, Language, Parameter, Range, Result, Text } from "../../functions/definition";
import type { Values } from "../../functions/equation";
import { findFunction } from "../../functions/registry";
import { childrenOf, evaluateFormula, FormulaError, idOfCall, parseReference, Unresolved } from "../formulas";
import type { FormulaNode, Grid } from "../formulas";
import { nativeName } from "../formulas/syntax";
import type { Area } from "../hosts/workbook";
import { formulaOfName, type Book } from "./book";
import { areasRead, nodeOfName } from "./inspector";
import { plainSpelling } from "./spelling";
import type { FormulaCell } from "./standing";

export interface GivenArgument {
  readonly parameter: Parameter;
  /** As the formula writes it; undefined if it is omitted. */
  readonly text?: string;
  readonly cells?: Grid | Unresolved;
  /** Where it is a reference, or the name of one. */
  readonly area?: Area;
}

/** One call of our functions, worked out. */
export interface Call {
  readonly definition: FunctionDefinition;
  readonly node: CallExpression;
  readonly text: string;
  /** One for each parameter. */
  readonly args: readonly GivenArgument[];
  /** Undefined while an argument is unresolved or holds an error. */
  readonly result?: Result;
  /** As the core receives them, where each scalar argument is one readable cell. */
  readonly values?: Values;
}

/** A cell within a spill, counted from its first. */
export type Offset = readonly [row: number, column: number];

/** It only reads a unit, so it is no step of a calculation. */
export const UNIT_READER = "UNIT_VALUE";

interface Place {
  readonly book: Book;
  readonly cell: FormulaCell;
  /** The text that the nodes come from: the cell's formula, or a name's. */
  readonly source: string;
  /** Puts a node among the LET variables that it sees. */
  readonly enclose: (node: FormulaNode) => FormulaNode;
  /** The LET variables in reach, in capitals. */
  readonly variables?: readonly string[];
  /** The defined names being followed. */
  readonly names: readonly string[];
}

export function textOf({ loc }: FormulaNode, source: string): string {
  return source.slice(loc?.[0], loc?.[1]);
}

function valueOf(node: FormulaNode, { book, cell, enclose }: Place): Grid | Unresolved {
  return evaluateFormula(enclose(node), book.reader, cell.area);
}

function isVariable(node: FormulaNode, { variables = [] }: Place): boolean {
  return node.type === "ReferenceIdentifier" && variables.includes(node.value.toUpperCase());
}

function argumentOf(parameter: Parameter, node: FormulaNode | null | undefined, place: Place): GivenArgument {
  if (!node) return { parameter };
  const areas = isVariable(node, place) ? [] : areasRead(place.book, node, place.cell.area.sheet);
  const named = node.type === "ReferenceIdentifier" ? parseReference(node.value, place.cell.area.sheet) : undefined;
  const isReference = (named?.type === "name" ? nodeOfName(place.book, named) : node)?.type === "ReferenceIdentifier";
  const area = isReference && areas.length === 1 ? areas[0] : undefined;
  return { parameter, text: textOf(node, place.source), cells: valueOf(node, place), area };
}

/** The one cell of a broadcast argument that gives the result at `offset`. */
function narrowed(given: GivenArgument, [down, across]: Offset): GivenArgument {
  const { parameter, cells, area } = given;
  if (!isScalar(parameter) || !cells || cells instanceof Unresolved) return given;
  const [row, column] = [cells.length > 1 ? down : 0, cells[0].length > 1 ? across : 0];
  if (row >= cells.length || column >= cells[0].length) return given;
  const place = area && { sheet: area.sheet, row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
  return { ...given, cells: [[cellAt(cells as Range, row, column)]], area: place };
}

export function errorIn(cells: GivenArgument["cells"]): FormulaError | undefined {
  if (!cells || cells instanceof Unresolved) return undefined;
  return cells.flat().find((cell) => cell instanceof FormulaError);
}

function worked(call: Pick<Call, "definition" | "node" | "text" | "args">): Call {
  const { definition, node, args } = call;
  if (args.some(({ cells }) => cells instanceof Unresolved || errorIn(cells))) return call;
  // The arguments beyond the last parameter stay in, for the adapter to refuse.
  const length = Math.max(args.length, node.arguments.length);
  const ranges = Array.from({ length }, (_, index) => (args[index]?.cells as Range | undefined) ?? null);
  const values = readValues(definition, ranges);
  return {
    ...call,
    result: callFunction(definition, ranges),
    values: values instanceof CellError ? undefined : values,
  };
}

/** The call behind one cell of its broadcast. A table has no such call, and stays whole. */
export function callAt(call: Call, offset: Offset): Call {
  const isOneEach = !isTable(call.definition.result) && call.result?.[offset[0]]?.[offset[1]] !== undefined;
  return isOneEach ? worked({ ...call, args: call.args.map((given) => narrowed(given, offset)) }) : call;
}

/** A call's result with the words of its table in the reader's language, whichever the formula asks for. */
export function resultIn(language: Language, call: Call): Result | undefined {
  const isLanguage = ({ parameter }: GivenArgument): boolean => parameter.name === languageParameter.name;
  const isWorded = call.values && call.args.some(isLanguage) && call.definition.result.type !== "value";
  if (!isWorded || call.values?.[languageParameter.name] === language) return call.result;
  return worked({
    ...call,
    args: call.args.map((given) => (isLanguage(given) ? { ...given, cells: [[language]] } : given)),
  }).result;
}

/** Of an IF, only the branch that is taken. */
function partsUsed(node: FormulaNode, place: Place): FormulaNode[] {
  if (node.type !== "CallExpression" || nativeName(node) !== "IF" || !node.arguments[0]) return childrenOf(node);
  const [condition, whenTrue, whenFalse] = node.arguments;
  const tested = valueOf(condition, place);
  const outcomes = tested instanceof Unresolved ? [] : tested.flat();
  if (outcomes.length !== 1 || outcomes[0] instanceof FormulaError) return childrenOf(node);
  return [condition, outcomes[0] ? whenTrue : whenFalse].flatMap((part) => part ?? []);
}

function callsUnder(node: FormulaNode, place: Place): Call[] {
  const { book, cell, enclose, names } = place;
  if (node.type === "LetExpression") {
    return [...node.declarations.map(({ init }) => init), node.body].flatMap((part, index) => {
      const declarations = node.declarations.slice(0, index);
      const variables = [...(place.variables ?? []), ...declarations.map(({ id }) => id.name.toUpperCase())];
      return part
        ? callsUnder(part, { ...place, variables, enclose: (body) => enclose({ ...node, declarations, body }) })
        : [];
    });
  }
  // The arguments of a LAMBDA are not known here, so nothing within one can be resolved.
  if (node.type === "LambdaExpression")
    return node.body ? callsUnder(node.body, { ...place, enclose: () => node }) : [];
  if (node.type === "ReferenceIdentifier") {
    const reference = parseReference(node.value, cell.area.sheet);
    if (reference.type !== "name" || isVariable(node, place) || names.includes(reference.name)) return [];
    const named = nodeOfName(book, reference);
    const source = plainSpelling(formulaOfName(book, reference.name, reference.sheet) ?? "").formula;
    return named
      ? callsUnder(named, { book, cell, source, enclose: (it) => it, names: [...names, reference.name] })
      : [];
  }
  const inner = partsUsed(node, place).flatMap((part) => callsUnder(part, place));
  const definition = findFunction(idOfCall(node) ?? "");
  if (!definition || node.type !== "CallExpression") return inner;
  const args = definition.parameters.map((parameter, index) => argumentOf(parameter, node.arguments[index], place));
  return [...inner, worked({ definition, node, args, text: textOf(node, place.source) })];
}

const callsByCell = new WeakMap<FormulaCell, Call[]>();

/** The calls that give a formula its value, in the order of calculation. */
export function callsOf(book: Book, cell: FormulaCell): readonly Call[] {
  const place: Place = { book, cell, source: cell.formula, enclose: (it) => it, names: [] };
  const calls = callsByCell.get(cell) ?? (cell.node ? callsUnder(cell.node, place) : []);
  callsByCell.set(cell, calls);
  return calls;
}

/** The call that is the whole of a formula, if one is. */
export function wholeCall(book: Book, cell: FormulaCell): Call | undefined {
  return callsOf(book, cell).find(({ node }) => node === cell.node);
}

export function errorOf(call: Call): CellError | undefined {
  return call.result?.flat().find((cell) => cell instanceof CellError);
}

/** A catalog's figure is credited to its own table. */
export function sourceOf({ definition, values }: Call): Text {
  const { origin } = (values?.table ?? {}) as { origin?: string };
  return origin ? untranslated(origin) : definition.source;
}

/** Each call once, without the readings of a unit that go well. */
export function callsWorthShowing(calls: readonly Call[]): Call[] {
  const steps = calls.filter((call) => call.definition.id !== UNIT_READER || errorOf(call));
  return [...new Map(steps.map((call) => [call.text, call])).values()];
}
