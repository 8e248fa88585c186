import fc from "fast-check";
import { convertLines } from "../../../../taskpane/catalog/own/convert";
import { decodeFile } from "../../../../taskpane/catalog/own/decode";
import { guessMapping, withUnit, withUse } from "../../../../taskpane/catalog/own/mapping";
import { splitTable } from "../../../../taskpane/catalog/own/split";
import { ownSource, planCatalog } from "../../../../taskpane/catalog/own/storage";
import { calculateSheets } from "../../../../taskpane/formulas";
import { Stop } from "../../../../taskpane/sheet/failures";

function read(file, adjust = (mapping) => mapping) {
  const lines = splitTable(typeof file === "string" ? file : decodeFile(file));
  const mapping = adjust(guessMapping(lines));
  return { mapping, ...convertLines(lines, mapping) };
}

const english = (texts) => texts.map(({ en }) => en);

const US =
  'Designation,d (mm),D (mm),B (mm),C (kN),C0 (kN),Price,Note\r\n6205,25,52,15,14.8,7.8,"1,250.50",ação\r\n6308,40,90,23,42.3,24,31.9,\r\n';
const BRAZIL =
  "Designação;d (mm);D (mm);B (mm);C (kN);C0 (kN);Preço;Nota\r\n6205;25;52;15;14,8;7,8;1.250,50;ação\r\n6308;40;90;23;42,3;24;31,9;\r\n";
const ROWS = [
  ["6205", 25, 52, 15, 14800, 7800, 1250.5, "ação"],
  ["6308", 40, 90, 23, 42300, 24000, 31.9, undefined],
];
const HEADINGS = "designation;d (mm);D (mm);B (mm);C (N);C0 (N)\n";

test.each([
  ["US Excel", Buffer.from(US)],
  ["Brazilian Excel, in Windows-1252", Buffer.from(BRAZIL, "latin1")],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${BRAZIL}`)],
  ["Unicode text, with tabs", Buffer.from(`\ufeff${BRAZIL.replaceAll(";", "\t")}`, "utf16le")],
  ["UTF-16 with no mark", Buffer.from(BRAZIL, "utf16le").swap16()],
  [
    "a title and blank rows",
    `Rolamentos Acme, 2024;;;\r\nData:;01/02/2024\r\n;;;\r\n${BRAZIL.replaceAll("\r\n", "\r\n\r\n")}`,
  ],
  ["a declared separator", `sep=;\r\n${BRAZIL}`],
  ["full-width brackets", BRAZIL.replace(/ \((\w+)\)/g, "（$1）")],
  ["old Mac line ends", US.replaceAll("\r\n", "\r")],
  ["units in a row of their own", BRAZIL.replace(/ \(\w+\)/g, "").replace("\r\n", "\r\n;mm;mm;mm;[kN];[kN];;\r\n")],
  ["headings repeated on each page", BRAZIL.replace("6308", `${BRAZIL.split("\r\n")[0]}\r\n6308`)],
])("%s reads the same", (_, file) => {
  expect(read(file)).toMatchObject({ mapping: { model: { id: "bearings" } }, questions: [], faults: [], rows: ROWS });
});

describe("what is unclear", () => {
  test("a number with two readings is asked about, with its row", () => {
    const file = `${HEADINGS}6205;25;52;15;14.800;7.800`;
    expect(english(read(file).questions)).toEqual([expect.stringMatching(/^Row 2: 14\.800 can be read two ways/)]);
    expect(read(file, (mapping) => ({ ...mapping, decimal: "," })).rows).toEqual([ROWS[0].slice(0, 6)]);
  });

  test("other numbers of the file settle it, unless they disagree", () => {
    const file = `${HEADINGS}6205;25;52;15,0;14.800;7.800`;
    expect(read(file)).toMatchObject({ doubt: { decimal: "," }, rows: [ROWS[0].slice(0, 6)] });
    expect(read(`${file}\n6308;40;90;23.0;42300;24000`).questions).toHaveLength(1);
  });

  test("a unit is never assumed, and one answer serves the columns of its kind", () => {
    const file = "bearing,d,D,B,C,C0\n6205,25,52,15,14.8,7.8";
    expect(read(file).questions).toHaveLength(5);
    expect(read(file, (mapping) => withUnit(withUnit(mapping, 1, "mm"), 4, "kN")).rows).toEqual([ROWS[0].slice(0, 6)]);
  });

  test("headings in capitals do not tell d from D", () => {
    const file = "BEARING,D (mm),D (mm),B (mm),C (kN),C0 (kN)\n6205,25,52,15,14.8,7.8";
    expect(english(read(file).questions)).toEqual([
      "Which column holds the bore?",
      "Which column holds the outside diameter?",
    ]);
    const field = (mapping, name) => mapping.model.fields.find((one) => one.name === name);
    const answered = read(file, (mapping) => withUse(withUse(mapping, 1, field(mapping, "d")), 2, field(mapping, "D")));
    expect(answered.rows).toEqual([ROWS[0].slice(0, 6)]);
  });

  test("inch fractions and a cell's own unit are read", () => {
    const { rows } = read("designation;d (in);D (in);B (in);C (kN);C0 (kN)\n6205;3/8;1 1/2;12 mm;1000 kgf;7");
    expect(rows).toEqual([["6205", 9.525, 38.1, 12, 9806.65, 7000]]);
  });
});

test.each([
  ["6308;40;90;abc;42300;24000", /^Row 4, B \(mm\) = “abc”: /],
  ["6308;40;90;;42300;24000", /^Row 4, B \(mm\) = “”: A value is required/],
  ["6308;90;40;23;42300;24000", /^Row 4: The bore d must be below/],
  ["6308;40;90;23;42,3;24", /^Row 4: .*kN/],
  ["6308;40;90;23;42300;24000;5", /^Row 4: There are more cells than headings/],
  ["6205;25;52;15;14000;7800", /^Row 4: 6205 is already in row 2/],
])("the row %s is refused with its number and cause", (row, message) => {
  const { rows, faults, faultyRows } = read(`${HEADINGS}6205;25;52;15;14800;7800\n\n${row}`);
  expect([rows.length, faultyRows]).toEqual([1, 1]);
  expect(faults[0].en).toMatch(message);
});

test.each([
  ["a workbook", Buffer.from("PK\x03\x04abc"), /not a CSV/],
  ["an empty file", Buffer.from(""), /No table/],
  ["an open quotation mark", `${HEADINGS}"6205;25\n6308;40`, /^Row 2: a quotation mark/],
  ["two encodings", Buffer.concat([Buffer.from("peça;a\nx;1\n"), Buffer.from("peça;2", "latin1")]), /^Line 3/],
  ["more than 10 MB", Buffer.alloc(10 * 1024 * 1024 + 1, "a"), /10 MB/],
  ["far more than 50,000 rows", "a;1\n".repeat(60_000), /50000 rows/],
])("%s is refused", (_, file, message) => expect(() => read(file)).toThrow(message));

test("50,000 rows are taken, and one more is not", () => {
  const file = (rows) => `item;price\n${Array.from({ length: rows }, (_, index) => `P${index};${index}`).join("\n")}`;
  expect(read(file(50_000)).rows).toHaveLength(50_000);
  expect(read(file(50_001)).questions[0].en).toMatch(/50000 rows/);
});

test("more columns than CATALOG reads must be left out", () => {
  const row = (prefix) => Array.from({ length: 101 }, (_, index) => prefix + index).join(";");
  expect(read(`${row("heading ")}\n${row("")}`).questions[0].en).toMatch(/100 columns/);
});

test("any text is read or refused in words", () => {
  const piece = fc.constantFrom(
    ";",
    ",",
    "\t",
    "\n",
    "\n",
    '"',
    "d",
    "D (mm)",
    "1.750",
    "2,5",
    "mm",
    "-",
    " ",
    "__proto__",
    "x",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: "max" }), (pieces) => {
      try {
        const converted = read(pieces.join(""));
        expect(english(converted.faults).join()).not.toMatch(/Error/);
        planCatalog({ title: "", model: converted.mapping.model, converted, language: "en", taken: [] });
      } catch (fault) {
        if (!(fault instanceof Stop)) throw fault;
      }
    }),
  );
});

describe("the sheet", () => {
  function stored(file, language, formulas, taken = []) {
    const converted = read(file);
    const { plan, name } = planCatalog({
      title: "Açme & Co.",
      model: converted.mapping.model,
      converted,
      language,
      taken,
    });
    const cells = [formulas.map((formula) => ({ formula: formula.replace("#", name) }))];
    return { name, results: calculateSheets([plan, { name: "Use", cells }])[1].values[0] };
  }

  test.each(["en", "pt"])("written in %s, it serves formulas as a built-in table does", (language) => {
    const formulas = [
      '=MEC.CATALOG(#,"6308","C")',
      '=MEC.CATALOG(#,"6205","Preço")',
      '=MEC.BEARING_LIFE("6308",4230,0,1000,,#)',
    ];
    const { name, results } = stored(BRAZIL, language, formulas, ["OWN_bearings__acme_co"]);
    expect(name).toBe("own_bearings__Acme_Co_2");
    expect(results).toEqual([42300, 1250.5, expect.closeTo(1e9 / 60_000, 3)]);
  });

  test("codes and hostile text stay text, and clashing headings are told apart", () => {
    const file = "item;code;x;x;weight (g);\n=1+1;007;3/8;<b>;5;9\n-2RS;010;@a;+1;6;8";
    const fields = ["code", "x", "column 4 x"].map((field) => `=MEC.CATALOG(#,"=1+1","${field}")`);
    expect(stored(file, "en", fields).results).toEqual(["007", "3/8", "<b>"]);
  });

  test("the form that the first release wrote is read", () => {
    const cells = [
      ["designation", "type", "d (mm)", "D (mm)", "B (mm)", "C (N)", "C0 (N)", "Preço"],
      ["6205", "rígido de esferas", 25, 52, 15, 14800, 7800, 12.5],
      [null, null, null, null, null, null, null, null],
    ];
    const { table } = ownSource("own_bearings__Acme", "Acme", cells);
    expect(table.id).toBe("bearings");
    expect(table.rows()).toEqual([
      { designation: "6205", type: "deep groove", d: 25, D: 52, B: 15, C: 14800, C0: 7800, Preço: 12.5 },
    ]);
  });
});
