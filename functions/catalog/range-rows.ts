import type { AnyRow, Figure } from "../../src/catalog/table";

const INDEX = Symbol();

export interface RangeColumn {
  readonly name: string;
  readonly figureAt: (row: number) => Figure;
}

/** Rows with every figure read, for searching them over and over. */
export function plainRows(count: number, columns: readonly RangeColumn[]): AnyRow[] {
  return Array.from({ length: count }, (_, index) => {
    const row: Record<string, Figure> = Object.create(null);
    for (const { name, figureAt } of columns) row[name] = figureAt(index);
    return row;
  });
}

/** Rows that read each figure when it is first asked for, since a call needs few of a wide table's. */
export function lazyRows(count: number, columns: readonly RangeColumn[]): AnyRow[] {
  const shared = Object.create(null);
  for (const { name, figureAt } of columns) {
    let figures: (Figure | null)[] | undefined;
    Object.defineProperty(shared, name, {
      get(this: { [INDEX]: number }): Figure {
        figures ??= new Array(count).fill(null);
        const known = figures[this[INDEX]];
        return known === null ? (figures[this[INDEX]] = figureAt(this[INDEX])) : known;
      },
    });
  }
  return Array.from({ length: count }, (_, index) => {
    const row = Object.create(shared);
    row[INDEX] = index;
    return row;
  });
}
