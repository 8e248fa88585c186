import type { Kind } from "../units/kinds";

export type ColumnKind = Kind | "text";

/** A kind followed by "?" marks a column that some rows leave out. */
export type ColumnType = ColumnKind | `${ColumnKind}?`;

export type Columns = Readonly<Record<string, ColumnType>>;

/** A missing figure is undefined, never 0. */
export type Figure = number | string | undefined;

/** Read by the names of its table's columns, never spread or listed: a figure may be a getter. */
export type AnyRow = Readonly<Record<string, Figure>>;

type FigureOf<Type> = Type extends "text" | "text?" ? string : number;

export type RowOf<C extends Columns> = {
  readonly [Name in keyof C as C[Name] extends `${string}?` ? never : Name]: FigureOf<C[Name]>;
} & {
  readonly [Name in keyof C as C[Name] extends `${string}?` ? Name : never]?: FigureOf<C[Name]>;
};

export interface Table<Row extends AnyRow = AnyRow> {
  /** Permanent, in snake case: formulas name the table by it. */
  readonly id: string;
  /** Maker or standard, and edition. Proper names only, since it is shown in every language. */
  readonly origin: string;
  /** The columns that name a row together, the most general first. */
  readonly key: readonly string[];
  /** Their names and order are permanent too. */
  readonly columns: Columns;
  /** Parsed on the first call. Figures are in the units of `KINDS`. */
  readonly rows: () => readonly Row[];
}

export type RowIn<T> = T extends Table<infer Row> ? Row : never;

export function kindOf(type: ColumnType): ColumnKind {
  return type.replace("?", "") as ColumnKind;
}

export function mayBeMissing(type: ColumnType): boolean {
  return type.endsWith("?");
}

function parseFigure(cell: string, type: ColumnType): Figure {
  if (cell === "") return undefined;
  return kindOf(type) === "text" ? cell : Number(cell);
}

/** One row a line, with "|" between cells in the order of `columns`. Empty cells at the end may be left off. */
export function parseRows<const C extends Columns>(columns: C, text: string): RowOf<C>[] {
  const entries = Object.entries(columns);
  const lines = text.trim().split("\n");
  return lines.map((line) => {
    const cells = line.split("|");
    if (cells.length > entries.length) throw new Error(`Too many cells in the table row ${line}`);
    const figures = entries.map(([name, type], index) => [name, parseFigure(cells[index]?.trim() ?? "", type)]);
    return Object.fromEntries(figures);
  });
}

export function defineTable<const C extends Columns>(spec: {
  readonly id: string;
  readonly origin: string;
  readonly key: readonly (keyof C & string)[];
  readonly columns: C;
  /** Text for `parseRows`, or a function for rows that derive from others. */
  readonly rows: string | (() => readonly RowOf<C>[]);
}): Table<RowOf<C>> {
  const { columns, rows } = spec;
  let parsed: readonly RowOf<C>[] | undefined;
  return { ...spec, rows: () => (parsed ??= typeof rows === "string" ? parseRows(columns, rows) : rows()) };
}

/** A row's key as one text, such as "SKF 6308". */
export function itemName({ key }: Pick<Table, "key">, row: AnyRow): string {
  return key.flatMap((name) => row[name] ?? []).join(" ");
}

/** Builds something from an object, such as a list of rows, once for as long as that lives. */
export function oncePer<Rows extends object, Built>(build: (rows: Rows) => Built): (rows: Rows) => Built {
  const built = new WeakMap<Rows, Built>();
  return (rows) => {
    if (!built.has(rows)) built.set(rows, build(rows));
    return built.get(rows) as Built;
  };
}

/** Adds `item` to the group of `key`, unless it was the last one added there. */
export function addTo<Item>(groups: Map<string, Item[]>, key: string, item: Item): void {
  const group = groups.get(key);
  if (!group) groups.set(key, [item]);
  else if (group[group.length - 1] !== item) group.push(item);
}
