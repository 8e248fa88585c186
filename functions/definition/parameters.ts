import type { Kind } from "../../src/units/kinds";
import type { Text } from "../language";
import type { CellError, Range } from "./cells";

/** `Read` is the type that the core receives. */
interface Described<Read> {
  /** Permanent, in snake case. Equations refer to the parameter by it. */
  readonly name: string;
  /** Lower case and short: the Portuguese one is also the parameter's name in Excel's help. */
  readonly label: Text;
  /** Only what the label does not say. */
  readonly help?: Text;
  /** An omitted argument reaches the core as `default`, or as undefined where there is none. */
  readonly optional?: boolean;
  readonly default?: Read;
  /** Never set. It carries `Read` whole to the compiler, which would drop the undefined from `default`. */
  readonly reads?: () => Read;
}

export interface Bounds {
  readonly above?: number;
  readonly min?: number;
  readonly max?: number;
  readonly below?: number;
  readonly integer?: boolean;
}

/** Where the bounds exclude 0, a blank cell is an error if required and the default if optional. */
export interface QuantityParameter<Read = number | undefined> extends Described<Read>, Bounds {
  readonly type: "quantity";
  readonly kind: Kind;
  /** Greek letters as themselves and a subscript after an underscore: "τ_max", "F_1". */
  readonly symbol: string;
  /** Said of a value out of bounds, to name the likely slip. */
  readonly hint?: (value: number) => Text | undefined;
  /** Refuses text that reads as a number but was meant as something else, by returning the reason. */
  readonly refuseText?: (text: string) => Text | undefined;
  /** The name of a text parameter that gives the unit of a plain number here, in place of `kind`. */
  readonly unitFrom?: string;
  /** Words that mean the same as leaving the argument out. */
  readonly omittedWords?: readonly string[];
}

export interface Option {
  /** The English word is the option's key. */
  readonly pt: string;
  readonly also?: readonly string[];
}

export interface ChoiceParameter<Read = string | undefined> extends Described<Read> {
  readonly type: "choice";
  readonly options: Readonly<Record<string, Option>>;
}

/** A designation or a name. A number such as 6308 arrives as its digits. */
export interface TextParameter<Read = string | undefined> extends Described<Read> {
  readonly type: "text";
}

export type ScalarParameter = QuantityParameter | ChoiceParameter | TextParameter;

/** Rows of values by position, each column read as a scalar argument is. A header row and blank rows are skipped. */
export interface TableParameter<Read = unknown> extends Described<Read> {
  readonly type: "table";
  readonly columns: Readonly<Record<string, ScalarParameter>>;
  readonly maxRows?: number;
  /** Only for speed: the values of the columns as an object literal, which is far quicker to make than key by key. */
  readonly makeRow?: (values: readonly unknown[]) => Record<string, unknown>;
  /** A table of blank rows alone is then no error. */
  readonly mayBeEmpty?: boolean;
  /** Set by `batchTable`. */
  readonly isBatch?: boolean;
}

/** A row or a column of like values. */
export interface ListParameter<Read = unknown> extends Described<Read> {
  readonly type: "list";
  readonly item: QuantityParameter;
  readonly maxRows?: number;
}

/** A range with a reader of its own, such as a catalog's name or the user's table in its place. */
export interface RangeParameter<Read = unknown> extends Described<Read> {
  readonly type: "range";
  readonly read: (range: Range) => Read;
}

export type Parameter = ScalarParameter | TableParameter | ListParameter | RangeParameter;

export type ValueOf<P> = P extends { readonly reads?: () => infer Read } ? Read : never;

type Spec<P extends Parameter> = Omit<P, "type" | "optional" | "default" | "reads">;

export function quantity(spec: Spec<QuantityParameter>): QuantityParameter<number> {
  return { type: "quantity", ...spec };
}

export function choice<Key extends string>(
  spec: Spec<ChoiceParameter> & { readonly options: Readonly<Record<Key, Option>> },
): ChoiceParameter<Key> {
  return { type: "choice", ...spec };
}

export function text(spec: Spec<TextParameter>): TextParameter<string> {
  return { type: "text", ...spec };
}

type TableSpec<Columns> = Omit<Spec<TableParameter>, "columns" | "isBatch"> & { readonly columns: Columns };
type RowOf<Columns> = { readonly [Key in keyof Columns]: ValueOf<Columns[Key]> };

export function table<Columns extends TableParameter["columns"]>(
  spec: TableSpec<Columns>,
): TableParameter<readonly RowOf<Columns>[]> {
  return { type: "table", ...spec };
}

/** A table of independent cases: a row that cannot be read arrives as its error, and the others are still worked. */
export function batchTable<Columns extends TableParameter["columns"]>(
  spec: TableSpec<Columns>,
): TableParameter<readonly (RowOf<Columns> | CellError)[]> {
  return { type: "table", isBatch: true, ...spec };
}

export function list(spec: Spec<ListParameter>): ListParameter<readonly number[]> {
  return { type: "list", ...spec };
}

export function range<Read>(spec: Spec<RangeParameter<Read>>): RangeParameter<Read> {
  return { type: "range", ...spec };
}

export function withDefault<P extends Parameter>(parameter: P, value: ValueOf<P>): P {
  return { ...parameter, optional: true, default: value };
}

type Optional<P extends Parameter> = Omit<P, "default" | "reads"> & Described<ValueOf<P> | undefined>;

/** Optional with no default: the core receives undefined. */
export function optional<P extends Parameter>(parameter: P): Optional<P> {
  return { ...parameter, optional: true, default: undefined } as Optional<P>;
}

export function isScalar(parameter: Parameter): parameter is ScalarParameter {
  return parameter.type === "quantity" || parameter.type === "choice" || parameter.type === "text";
}
