import type { Address, Area, CellState } from "../hosts/workbook";
import { cellAt, keyOf, type Book } from "./book";
import { callAt, callsOf, callsWorthShowing, wholeCall, type Call, type Offset } from "./calls";
import { originOf, type Origin } from "./errors";
import { areasRead, Inspector } from "./inspector";
import { captionAt } from "./labels";
import { ownEquation } from "./own-formula";
import { isOutOfDate, type FormulaCell } from "./standing";

export interface Explanation {
  readonly at: Address;
  readonly state: CellState;
  /** The formula in the cell, or the one that spills over it. */
  readonly cell?: FormulaCell;
  readonly offset: Offset;
  /** The outermost first. */
  readonly calls: readonly Call[];
  readonly own?: ReturnType<typeof ownEquation>;
  /** The ranges that its formula reads. */
  readonly reads: readonly Area[];
  /** Set when the cell shows an error. */
  readonly origin?: Origin;
  /** A cell upstream whose value is out of date, which puts this one in doubt. */
  readonly staleSource?: FormulaCell;
}

const MOST_UPSTREAM = 200;

export function explain(book: Book, at: Address): Explanation {
  const inspector = new Inspector(book);
  const [state, cell] = [cellAt(book, at), inspector.formulaOver(at)];
  const origin = state.isError ? originOf(inspector, at) : undefined;
  if (!cell) return { at, state, origin, offset: [0, 0], calls: [], reads: [] };
  const offset = [at.row - cell.area.row, at.column - cell.area.column] as const;
  const areas = cell.node ? areasRead(book, cell.node, at.sheet) : [];
  const all = callsOf(book, cell);
  const whole = wholeCall(book, cell);
  // Only where the call is the whole formula is it sure which cell of a range gave the selected result.
  const inner = callsWorthShowing(all.filter((call) => call !== whole)).reverse();
  return {
    at,
    state,
    cell,
    offset,
    origin,
    calls: whole ? [callAt(whole, offset), ...inner] : inner,
    reads: [...new Map(areas.map((area) => [keyOf(area), area])).values()],
    own: ownEquation(book, cell, (place) => captionAt(book, place).symbol),
    staleSource: origin ? undefined : inspector.findUpstream(cell, isOutOfDate, MOST_UPSTREAM),
  };
}
