import { neighbourhood } from "../../src/catalog/nearest";
import { unknownTable } from "../../src/catalog/problems";
import type { AnyRow } from "../../src/catalog/table";
import { tooManyCells } from "../adapter/reasons";
import { Refusal } from "../adapter/refusal";
import { language } from "../common-parameters";
import { defineFunction, fold, optional, range, text, withDefault, type Range, type Text } from "../definition";
import { LIMITS } from "../limits";
import { findTable, TABLES } from "./all-tables";
import { readAnyRange } from "./any-range";
import { readConditions, rowsMeeting } from "./conditions";
import { headingOf, showFigure, type DescribedTable } from "./description";
import { fieldNamed, lookUp } from "./look-up";
import { OWN_ROWS_LIMIT } from "./own-range";
import { lazyRows } from "./range-rows";

function readTable(cells: Range): DescribedTable {
  if (cells.length > 1 || cells[0].length > 1) return readAnyRange(cells, lazyRows);
  const name = String(cells[0][0]);
  const found = findTable(name);
  if (found) return found;
  const names = TABLES.flatMap(({ id, title }) => [id, title.pt]);
  const nearest = neighbourhood(names.map((known) => [fold(known), known]))(fold(name), 2);
  throw unknownTable({ tables: nearest.join("; ") });
}

const table = range({
  name: "table",
  label: { en: "table", pt: "tabela" },
  help: {
    en: 'A name such as "bearings" or "steels", or a range of your own with a row of headings.',
    pt: 'Um nome como "rolamentos" ou "aços", ou um intervalo seu com uma linha de títulos.',
  },
  read: readTable,
});

const SOURCE: Text = {
  en: "Each table's maker or standard, as CATALOG_TABLES lists them",
  pt: "O fabricante ou a norma de cada tabela, conforme CATALOG_TABLES",
};

const VALIDITY: Text = {
  en: `Confirm a part in its maker's current catalog. An own range may have ${OWN_ROWS_LIMIT} rows.`,
  pt: `Confirme a peça no catálogo atual do fabricante. Um intervalo próprio pode ter ${OWN_ROWS_LIMIT} linhas.`,
};

const figure = defineFunction({
  id: "CATALOG",
  title: { en: "Catalog figure", pt: "Dado de catálogo" },
  help: {
    en: "One figure of one item in a built-in table or a range of your own, in mm, N, MPa and the other plain units.",
    pt: "Um dado de um item de uma tabela interna ou de um intervalo seu, em mm, N, MPa e nas demais unidades padrão.",
  },
  notes: {
    en: 'A bearing with no maker gives the lowest rating, and a steel with no condition the weakest. In your own range a heading such as "C (kN)" gives the unit, and a blank or 0 is a missing figure.',
    pt: 'Um rolamento sem fabricante dá a menor capacidade, e um aço sem condição, o mais fraco. No seu intervalo, um título como "C (kN)" dá a unidade, e vazio ou 0 é dado ausente.',
  },
  source: SOURCE,
  validity: VALIDITY,
  parameters: [
    table,
    text({ name: "item", label: { en: "item", pt: "item" } }),
    text({
      name: "field",
      label: { en: "field", pt: "campo" },
      help: {
        en: "A name from CATALOG_FIELDS, such as d, D or C. Case tells d from D.",
        pt: "Um nome de CATALOG_FIELDS, como d, D ou C. A maiúscula distingue d de D.",
      },
    }),
    language,
  ],
  result: { type: "value" },
  example: { args: ["bearings", "SKF 607", "C"], expect: 2340 },
  cost: () => 2.5,
  compute: lookUp,
});

function sorted(from: DescribedTable, rows: readonly AnyRow[], order: string): AnyRow[] {
  const { name } = fieldNamed(from, order.replace(/^[-+]/, ""));
  const sign = order.startsWith("-") ? -1 : 1;
  const collator = new Intl.Collator("en", { numeric: true });
  return [...rows].sort(({ [name]: a }, { [name]: b }) => {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
    return sign * (typeof a === "number" ? a - Number(b) : collator.compare(a, String(b)));
  });
}

const find = defineFunction({
  id: "CATALOG_FIND",
  title: { en: "Catalog search", pt: "Busca em catálogo" },
  help: {
    en: "The rows of a built-in table or a range of your own that meet conditions, under a row of headings.",
    pt: "As linhas de uma tabela interna ou de um intervalo seu que atendem a condições, sob uma linha de títulos.",
  },
  source: SOURCE,
  validity: VALIDITY,
  parameters: [
    table,
    withDefault(
      range({
        name: "conditions",
        label: { en: "conditions", pt: "condições" },
        help: {
          en: 'A text such as "d = 40; C >= 30 kN; designation = 63*", or a range with a field and its value on each row.',
          pt: 'Um texto como "d = 40; C >= 30 kN; designação = 63*", ou um intervalo com um campo e seu valor em cada linha.',
        },
        read: readConditions,
      }),
      [],
    ),
    optional(
      text({
        name: "fields",
        label: { en: "fields", pt: "campos" },
        help: { en: 'Such as "designation; d; D". All by default.', pt: 'Como "designação; d; D". Por padrão, todos.' },
      }),
    ),
    optional(
      text({
        name: "sort",
        label: { en: "sort by", pt: "ordenar por" },
        help: { en: 'A field; "-C" puts the largest first.', pt: 'Um campo; "-C" põe o maior primeiro.' },
      }),
    ),
    language,
  ],
  result: {
    type: "table",
    layout: {
      en: "Headings with their units, then a row for each item. A missing figure is an empty text.",
      pt: "Títulos com as unidades, e uma linha por item. Um dado ausente é um texto vazio.",
    },
  },
  example: {
    args: ["bearings", "maker = SKF; C = 2.34 kN; D = 19", "designation; d", "d"],
    expect: [
      ["designation", "bore (mm)"],
      ["635", 5],
      ["626", 6],
      ["607", 7],
    ],
  },
  cost: (from, conditions) => from.rows().length * (conditions.length + from.fields.length),
  compute: (from, conditions, names, order, language) => {
    const listed = names?.split(/[;,]/).filter((name) => name.trim() !== "") ?? [];
    const fields = listed.length > 0 ? listed.map((name) => fieldNamed(from, name.trim())) : from.fields;
    const rows = rowsMeeting(from, conditions);
    const cells = (rows.length + 1) * fields.length;
    if (cells > LIMITS.resultCells) throw new Refusal(tooManyCells(cells, LIMITS.resultCells));
    return [
      fields.map((field) => headingOf(field, language)),
      ...(order ? sorted(from, rows, order) : rows).map((row) =>
        fields.map((field) => showFigure(field, row, language)),
      ),
    ];
  },
});

const tables = defineFunction({
  id: "CATALOG_TABLES",
  title: { en: "Built-in tables", pt: "Tabelas internas" },
  help: {
    en: "Lists the built-in tables, with the origin of each and what to know about it.",
    pt: "Lista as tabelas internas, com a origem de cada uma e o que convém saber sobre ela.",
  },
  source: SOURCE,
  validity: VALIDITY,
  parameters: [language],
  result: {
    type: "table",
    layout: {
      en: "A header, then a row for each table: name, title, rows, origin, notes.",
      pt: "Um cabeçalho e uma linha por tabela: nome, título, linhas, origem, observações.",
    },
  },
  example: {
    args: ["en"],
    expect: [
      ["Name", "Title"],
      ["bearings", "Bearings"],
    ],
  },
  cost: () => 1000,
  compute: (language) => [
    { en: ["Name", "Title", "Rows", "Origin", "Notes"], pt: ["Nome", "Título", "Linhas", "Origem", "Observações"] }[
      language
    ],
    ...TABLES.map(({ id, title, rows, origin, notes }) => [
      id,
      title[language],
      rows().length,
      origin,
      notes?.[language] ?? "",
    ]),
  ],
});

const fields = defineFunction({
  id: "CATALOG_FIELDS",
  title: { en: "Fields of a table", pt: "Campos de uma tabela" },
  help: {
    en: "Lists the fields of a table, and which of them a range of your own needs to stand in for it.",
    pt: "Lista os campos de uma tabela, e de quais deles um intervalo seu precisa para substituí-la.",
  },
  source: SOURCE,
  validity: VALIDITY,
  parameters: [table, language],
  result: {
    type: "table",
    layout: {
      en: "A header, then a row for each field: name, meaning, unit, and whether it is required.",
      pt: "Um cabeçalho e uma linha por campo: nome, significado, unidade, e se é obrigatório.",
    },
  },
  example: {
    args: ["threads"],
    expect: [["Field"], ["designation"], ["series"], ["d", "nominal diameter", "mm", "yes"]],
  },
  cost: (from) => from.fields.length,
  compute: (from, language) => [
    { en: ["Field", "Meaning", "Unit", "Required"], pt: ["Campo", "Significado", "Unidade", "Obrigatório"] }[language],
    ...from.fields.map(({ name, label, unit, required }) => [
      name,
      label[language],
      unit,
      required ? { en: "yes", pt: "sim" }[language] : "",
    ]),
  ],
});

export const tableFunctions = [figure, find, tables, fields];
