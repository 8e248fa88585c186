import {
  CellError,
  formatNumber,
  isTable,
  nameInHelp,
  summarize,
  summarizeParameter,
  unitOf,
  withUnit,
  type FunctionDefinition,
  type Language,
  type Result,
  type Text,
} from "../../functions/definition";
import { plainName } from "../../taskpane/formulas/callee";
import { paragraphsOf, workedExample } from "../../taskpane/functions/facts";
import { notationOf, USUAL_SEPARATORS } from "../../taskpane/sheet/notation";

export const REFERENCE_TITLE: Text = { en: "Function reference", pt: "Referência das funções" };

const EXAMPLE_ROWS = 6;
const EXAMPLE_DIGITS = 5;

export interface ExampleTable {
  readonly header?: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** What the Markdown reference and the help pages say of a function, as plain text. */
export interface Article {
  readonly signature: string;
  readonly summary: string;
  readonly parameters: readonly { readonly name: string; readonly symbol: string; readonly meaning: string }[];
  readonly paragraphs: readonly { readonly heading: string; readonly text: string }[];
  readonly example: { readonly formula: string; readonly result: string | ExampleTable };
}

function exampleResult(
  { result: shape }: FunctionDefinition,
  result: Result,
  language: Language,
): string | ExampleTable {
  const texts = result.map((cells) =>
    cells.map((cell) =>
      cell instanceof CellError
        ? cell.code
        : typeof cell === "number"
          ? formatNumber(cell, language, EXAMPLE_DIGITS)
          : cell,
    ),
  );
  if (!isTable(shape)) {
    return withUnit(texts.flat().join("; "), shape.type === "quantity" ? unitOf(shape.kind) : "");
  }
  const [first, ...rest] = texts;
  const shown = shape.type === "check" || rest.length <= EXAMPLE_ROWS ? rest : [...rest.slice(0, EXAMPLE_ROWS), ["…"]];
  return result[0].every((cell) => typeof cell === "string")
    ? { header: first, rows: shown }
    : { rows: [first, ...shown] };
}

export function articleOf(definition: FunctionDefinition, language: Language): Article {
  const notation = notationOf(USUAL_SEPARATORS[language], language);
  const parameters = definition.parameters.map((each) => ({
    name: each.optional ? `[${nameInHelp(each, language)}]` : nameInHelp(each, language),
    symbol: each.type === "quantity" ? each.symbol : "",
    meaning: summarizeParameter(each, language),
  }));
  const { formula, result } = workedExample(definition, language);
  return {
    signature: `${plainName(definition.id)}(${parameters.map(({ name }) => name).join(`${notation.list} `)})`,
    summary: summarize(definition, language),
    parameters,
    paragraphs: paragraphsOf(definition).map(({ heading, text }) => ({
      heading: heading[language],
      text: text[language],
    })),
    example: { formula: notation.formula(formula), result: exampleResult(definition, result, language) },
  };
}
