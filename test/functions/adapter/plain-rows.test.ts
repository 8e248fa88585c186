import fc from "fast-check";
import { CellReader } from "../../../functions/adapter/cell-reader";
import { PlainRowReader } from "../../../functions/adapter/plain-rows";
import { readScalar } from "../../../functions/adapter/read-scalar";
import { readWhole } from "../../../functions/adapter/read-table";
import { isScalar } from "../../../functions/definition";
import { FUNCTIONS } from "../../../functions/registry";
import { loads, segments, supports } from "../../../functions/shafts/parameters";

const parameters = [...new Set(FUNCTIONS.flatMap((definition) => definition.parameters))];
const tables = parameters.filter(({ type }) => type === "table");
const NUMBERS = [0, -0, 1, 2, 0.5, -3, 40, 90, 1000, Infinity, NaN];
const OTHERS = ["", " ", "pin", "Pin", "engaste", "3 m", "force", null, true];

function outcome(read) {
  try {
    return read();
  } catch (fault) {
    return fault;
  }
}

function anyCell(column) {
  const plain = column?.type === "choice" ? Object.keys(column.options) : [0, 1, 2, 40];
  return fc.oneof({ arbitrary: fc.constantFrom(...plain), weight: 8 }, fc.constantFrom(...NUMBERS, ...OTHERS));
}

function anyRange(table) {
  const columns = Object.values(table.columns);
  return fc.integer({ min: 1, max: columns.length + 1 }).chain((width) => {
    const row = fc.tuple(...Array.from({ length: width }, (_, index) => anyCell(columns[index])));
    return fc.array(row, { minLength: 1, maxLength: 3 });
  });
}

test("the quick reader of a cell agrees with the full one, for every parameter and at its bounds", () => {
  for (const parameter of parameters.filter(isScalar)) {
    const reader = new CellReader(parameter);
    const bounds = [parameter.above, parameter.min, parameter.max, parameter.below].filter((bound) => bound);
    const cells = [...NUMBERS, ...OTHERS, ...bounds, ...Object.keys(parameter.options ?? {})];
    const plain = cells.filter((cell) => reader.plain(cell) !== undefined);
    expect(plain.map((cell) => reader.plain(cell))).toEqual(plain.map((cell) => readScalar(parameter, cell)));
  }
});

test.each(tables.map((table) => [table.name, table]))("the quick reader of %s agrees with the full one", (_, table) => {
  const reader = new PlainRowReader(table);
  fc.assert(
    fc.property(anyRange(table), (range) => {
      const full = outcome(() => readWhole(table, range));
      expect(reader.read(range) ?? full).toStrictEqual(full);
    }),
  );
});

test("a shaft's plain tables take the quick way, with every column in its place", () => {
  expect(new PlainRowReader(segments).read([[1, 3, 2]])).toEqual([{ length: 1, diameter: 3, bore: 2 }]);
  expect(new PlainRowReader(supports).read([[0, "engaste"]])).toEqual([{ position: 0, kind: "fixed" }]);
  expect(new PlainRowReader(loads).read([[1, 2, 3, 4, 5]])).toEqual([
    { position: 1, force: 2, angle: 3, couple: 4, end: 5 },
  ]);
});
