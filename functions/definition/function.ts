import type { Problem } from "../../src/problem";
import type { Kind } from "../../src/units/kinds";
import type { Text } from "../language";
import type { Argument, CellError, Value } from "./cells";
import type { Parameter, ValueOf } from "./parameters";
import type { Wording } from "./wording";

/** A named quantity, as a result, a row or a column shows it. */
export interface Measure {
  readonly label: Text;
  readonly symbol: string;
  readonly kind: Kind;
}

export type ResultShape =
  /** With `unlimited`, the core may return Infinity, which the cell shows as the text "∞". */
  | { readonly type: "quantity"; readonly symbol: string; readonly kind: Kind; readonly unlimited?: boolean }
  /** One number or text whose unit, if any, depends on the arguments. */
  | { readonly type: "value" }
  /** `layout` tells the reader its rows and columns, which are a released contract. */
  | { readonly type: "table"; readonly layout: Text }
  /** A table made by `checkTable`. */
  | { readonly type: "check" };

export function isTable(shape: ResultShape): shape is Extract<ResultShape, { type: "table" | "check" }> {
  return shape.type === "table" || shape.type === "check";
}

/**
 * Spreadsheet expressions over parameter names (docs/adding-a-function.md). The key of a term is its symbol, with
 * Greek letters as themselves, and a term may use the terms before it.
 */
export interface Equation {
  readonly where?: Readonly<Record<string, string>>;
  readonly is: string;
}

export interface Example {
  readonly args: readonly Argument[];
  /** From a source, a closed form or an independent method. For a table: its top left cells, with null for any. */
  readonly expect: Value | readonly (readonly (Value | null)[])[];
  /** Relative; 0.001 unless given. */
  readonly tolerance?: number;
}

interface Description {
  /** Permanent: Excel stores it in workbooks. */
  readonly id: string;
  /** What it gives, as a sheet would label the result. */
  readonly title: Text;
  /** A sentence or two for Excel's tooltip. */
  readonly help: Text;
  /** Assumptions, and differences from other books. */
  readonly notes?: Text;
  readonly source: Text;
  readonly validity: Text;
  readonly result: ResultShape;
  readonly equation?: Equation;
  readonly example: Example;
}

/** A table of one column of numbers, which is quicker to hand over flat. */
export class NumberColumn {
  constructor(readonly values: readonly number[]) {}
}

/** A `Problem` inside a table becomes an error in that cell alone. */
export type Output = Value | NumberColumn | readonly (readonly (Value | Problem | CellError)[])[];

export interface FunctionDefinition extends Description {
  readonly parameters: readonly Parameter[];
  readonly compute: (...values: unknown[]) => Output;
  /** What one result cell costs, in units of a closed form, where that is far more. It lowers the limit on cells. */
  readonly cost?: (...values: unknown[]) => number;
}

type ValuesOf<Parameters> = { [Index in keyof Parameters]: ValueOf<Parameters[Index]> };

export function defineFunction<const Parameters extends readonly Parameter[]>(
  definition: Description & {
    readonly parameters: Parameters;
    readonly compute: (...values: ValuesOf<Parameters>) => Output;
    /** Receives the table arguments only; the scalar ones are undefined. */
    readonly cost?: (...values: ValuesOf<Parameters>) => number;
  },
): FunctionDefinition {
  return definition as unknown as FunctionDefinition;
}

export interface Family {
  /** Names the family's page in the reference. */
  readonly id: string;
  readonly title: Text;
  readonly functions: readonly FunctionDefinition[];
  readonly wordings: readonly Wording[];
}
