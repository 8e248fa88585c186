import { lazyRows } from "../../functions/catalog/range-rows";
import { LIMITS } from "../../functions/limits";
import { mec, refusal } from "../support/call";

const rows = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const LIMIT = `the limit is ${LIMITS.characters} characters`;

test("a column of long texts against a row is refused, since each is read once for every result", () => {
  const torques = rows(400, () => ["10 N·m".padEnd(250)]);
  const diameters = (count) => [rows(count, () => 100)];
  expect(mec("DRIVE_FORCE", torques, diameters(2))[399]).toEqual([200, 200]);
  expect(refusal("DRIVE_FORCE", torques, diameters(201)).en).toContain(LIMIT);
});

test("many short texts are refused too, where the same numbers are not", () => {
  const down = (cell) => rows(500, () => [cell]);
  const across = [rows(500, () => "860")];
  const args = [down("35"), down("175"), down("38"), down("113"), across, down("690")];
  expect(refusal("SHAFT_SF_FATIGUE", ...args).en).toContain(LIMIT);
  expect(mec("SHAFT_SF_FATIGUE", ...args.map((range) => range.map((row) => row.map(Number))))).toHaveLength(500);
});

test("a catalog with too much text is refused, in the place of a built-in table and by CATALOG", () => {
  const note = "x".repeat(30_000);
  const catalog = (count) => [["power", "note"], ...rows(count, (index) => [index + 1, note])];
  expect(mec("CATALOG", catalog(600), "7", "note")).toBe(note);
  expect(refusal("CATALOG", catalog(700), "7", "note")).toMatchObject({ argument: "table" });
  expect(refusal("CATALOG", catalog(700), "7", "note").en).toContain(LIMIT);
  expect(refusal("MOTOR_SELECT", 1, 1, catalog(700)).en).toContain(LIMIT);
});

test("a search counts each cell of text once, and is refused past its limit", () => {
  const names = rows(7, (column) => `c${column}`);
  const table = [["name", ...names], ...rows(50_000, (row) => [`i${row}`, ...names])];
  const find = (fields) => [table, [...fields.map((field) => `${field} <> z`), "name = i7"].join(";"), "name"];
  expect(mec("CATALOG_FIND", ...find(names.map(() => "c0")))).toEqual([["name"], ["i7"]]);
  expect(refusal("CATALOG_FIND", ...find(names)).en).toContain("at most 300000 cells of text");
});

test("a wide table's figures are read only when asked for, and once", () => {
  const asked = [];
  const column = (name) => ({ name, figureAt: (row) => (asked.push(name + row), row === 1 ? undefined : row) });
  const table = lazyRows(3, [column("a"), column("__proto__")]);
  expect([table[2].a, table[2].a, table[1].a, table[1].a, table[0]["__proto__"], table[0].toString]).toEqual([
    ...[2, 2, undefined, undefined],
    ...[0, undefined],
  ]);
  expect(asked).toEqual(["a2", "a1", "__proto__0"]);
});
