import { isScalar, isTable, labelWithUnit, unitOf } from "../../../functions/definition";
import { capitalize } from "../../components/capitalize";
import { callAt, resultIn, type Call } from "../../explain/calls";
import { placeName, type Voice } from "../../explain/wording";
import { Unresolved, type Grid } from "../../formulas";
import { gridOfResult } from "../../formulas/values";
import type { Area } from "../../hosts/workbook";
import type { Table } from "../outline";
import { TEXTS } from "../texts";
import { verdictOf } from "../verdict";
import { markup, type Content } from "./markup";
import { writeTable } from "./tables";

/** A longer table, such as a diagram's points, is left on the sheet. */
const MOST_TABLE_ROWS = 40;

/** A row for each case of a broadcast: the arguments that vary, and the result. */
function casesOf(call: Call, rows: Grid, { language }: Voice): Pick<Table, "header" | "rows"> {
  const { title, result } = call.definition;
  const unit = result.type === "quantity" ? unitOf(result.kind) : "";
  const varying = call.args.flatMap(({ parameter, cells }) =>
    isScalar(parameter) && cells && !(cells instanceof Unresolved) && cells.length * cells[0].length > 1
      ? [{ heading: capitalize(labelWithUnit(parameter, language)), cells }]
      : [],
  );
  const caseAt = (row: number, column: number): Grid[number] =>
    varying.map(({ cells }) => cells[cells.length > 1 ? row : 0]?.[cells[0].length > 1 ? column : 0] ?? null);
  return {
    header: [...varying.map(({ heading }) => heading), title[language] + (unit && ` (${unit})`)],
    rows: rows.flatMap((line, row) => line.map((value, column) => [...caseAt(row, column), value])),
  };
}

/** The equation of a broadcast is worked for its first case. */
export function firstCase(call: Call): Call {
  return call.values ? call : callAt(call, [0, 0]);
}

/** A result of several cells. `whole` is the call that gives it, where the formula is that call alone. */
export function writeSpill(area: Area, shown: Grid, whole: Call | undefined, voice: Voice): Content {
  const { language } = voice;
  const worded = whole && resultIn(language, whole);
  const rows = worded ? gridOfResult(worded) : shown;
  const shape = whole?.definition.result;
  const write = (table: Partial<Table>): Content => writeTable({ type: "table", rows, cells: [], ...table }, voice);
  if (!whole || !shape) return write({});
  if (!isTable(shape)) {
    const title = whole.definition.equation && TEXTS.firstCase[language];
    return write({ ...casesOf(whole, rows, voice), title });
  }
  if (shape.type === "check" || rows.flat().some(verdictOf)) {
    return markup`<p class="small">${TEXTS.inChecks[language]}</p>`;
  }
  if (rows.length > MOST_TABLE_ROWS) {
    return markup`<p class="small">${TEXTS.moreRows(rows.length, placeName(area, voice))[language]}</p>`;
  }
  const hasHeader = rows.length > 1 && rows[0].every((value) => typeof value === "string");
  return write(hasHeader ? { header: rows[0], rows: rows.slice(1) } : { title: shape.layout[language] });
}
