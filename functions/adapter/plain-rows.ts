// The quick way through a table with no header, no blank row and no cell that needs more than its bounds checked.
// Tuned with `npm run bench -- beam`.
import type { Range } from "../definition/cells";
import type { TableParameter } from "../definition/parameters";
import { CellReader } from "./cell-reader";
import { rowLimit } from "./read-table";

type Row = Record<string, unknown>;

function rowByKeys(keys: readonly string[]): (values: readonly unknown[]) => Row {
  return (values) => {
    const row: Row = {};
    for (let index = 0; index < keys.length; index++) row[keys[index]] = values[index];
    return row;
  };
}

export class PlainRowReader {
  private readonly columns: readonly CellReader[];
  private readonly maxRows: number;
  private readonly makeRow: (values: readonly unknown[]) => Row;
  /** Of the row being read. */
  private readonly values: unknown[];

  constructor(parameter: TableParameter) {
    this.columns = Object.values(parameter.columns).map((column) => new CellReader(column));
    this.maxRows = rowLimit(parameter);
    this.makeRow = parameter.makeRow ?? rowByKeys(Object.keys(parameter.columns));
    this.values = this.columns.map(() => undefined);
  }

  /** What `readWhole` would give, or undefined where the table is not plain. */
  read(range: Range): Row[] | undefined {
    const { columns, values } = this;
    if (range.length > this.maxRows) return undefined;
    const rows = new Array<Row>(range.length);
    for (let row = 0; row < range.length; row++) {
      const cells = range[row];
      if (cells.length > columns.length) return undefined;
      let isFilled = false;
      let position = 0;
      for (; position < cells.length; position++) {
        const cell = cells[position];
        const column = columns[position];
        const value = column.plain(cell);
        if (value !== undefined) values[position] = value;
        else if (cell === 0 && column.isOptional) values[position] = column.fallback;
        else return undefined;
        isFilled ||= cell !== 0;
      }
      if (!isFilled) return undefined;
      for (; position < columns.length; position++) {
        if (!columns[position].isOptional) return undefined;
        values[position] = columns[position].fallback;
      }
      rows[row] = this.makeRow(values);
    }
    return rows;
  }
}
