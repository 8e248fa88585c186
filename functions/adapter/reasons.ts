import { describeBounds, optionWords } from "../definition/describe";
import type { ChoiceParameter, QuantityParameter } from "../definition/parameters";
import { inEachLanguage, type Text } from "../language";
import { LIMITS } from "../limits";

export const REQUIRED: Text = { en: "a value is required.", pt: "é obrigatório informar um valor." };

export const NOT_A_VALUE: Text = {
  en: "TRUE and FALSE are not accepted; give a number or a text.",
  pt: "VERDADEIRO e FALSO não são aceitos; informe um número ou um texto.",
};

export const TEXT_TOO_LONG: Text = {
  en: `a text may have at most ${LIMITS.textLength} characters.`,
  pt: `um texto pode ter no máximo ${LIMITS.textLength} caracteres.`,
};

export const NOT_FINITE: Text = { en: "must be a finite number.", pt: "deve ser um número finito." };

export const NOT_A_RANGE: Text = {
  en: "must be a value or a rectangular range.",
  pt: "deve ser um valor ou um intervalo retangular.",
};

export const NO_ROWS: Text = { en: "the table has no filled row.", pt: "a tabela não tem nenhuma linha preenchida." };

export const NOT_A_LIST: Text = {
  en: "must be one row or one column.",
  pt: "deve ser uma única linha ou uma única coluna.",
};

export const NO_FINITE_RESULT: Text = {
  en: "These arguments give no finite result. Check their sizes and units.",
  pt: "Estes argumentos não dão um resultado finito. Confira os valores e as unidades.",
};

export const ONE_TABLE_ONLY: Text = {
  en: "this function returns a table, so it takes one value here, not a range.",
  pt: "esta função devolve uma tabela, por isso aceita aqui um só valor, não um intervalo.",
};

export function outOfBounds(parameter: QuantityParameter, value: number): Text {
  const lead = { en: "must be", pt: "deve ser" };
  const blank = { en: "A blank cell counts as 0.", pt: "Uma célula vazia vale 0." };
  const hint = value === 0 ? blank : value > 0 ? parameter.hint?.(value) : undefined;
  return inEachLanguage((language) =>
    `${lead[language]} ${describeBounds(parameter, language)}. ${hint?.[language] ?? ""}`.trim(),
  );
}

export function notAnOption(parameter: ChoiceParameter): Text {
  return {
    en: `must be one of: ${optionWords(parameter, "en").join(", ")}.`,
    pt: `deve ser uma destas opções: ${optionWords(parameter, "pt").join(", ")}.`,
  };
}

export function tooManyRows(rows: number, limit: number): Text {
  return { en: `has ${rows} rows, and the limit is ${limit}.`, pt: `tem ${rows} linhas, e o limite é ${limit}.` };
}

export function extraColumn(columns: Text): Text {
  return {
    en: `lies beyond the table's columns, which are: ${columns.en}.`,
    pt: `está além das colunas da tabela, que são: ${columns.pt}.`,
  };
}

export function columnOutOfOrder(columns: Text): Text {
  return {
    en: `this heading stands over another column. The columns are read in this order: ${columns.en}.`,
    pt: `este título está sobre outra coluna. As colunas são lidas nesta ordem: ${columns.pt}.`,
  };
}

export function shapeDoesNotFit(shape: string, others: string): Text {
  return {
    en: `a ${shape} range does not fit the ${others} of the other arguments. Use equal sizes, or a column against a row.`,
    pt: `um intervalo ${shape} não combina com o ${others} dos outros argumentos. Use tamanhos iguais, ou uma coluna com uma linha.`,
  };
}

export function tooManyCells(cells: number, limit: number): Text {
  return {
    en: `The result would have ${cells} cells, and the limit for this call is ${limit}. Use smaller ranges.`,
    pt: `O resultado teria ${cells} células, e o limite para esta chamada é ${limit}. Use intervalos menores.`,
  };
}

export const TOO_MUCH_TEXT: Text = {
  en: `there is too much text to read: the limit is ${LIMITS.characters} characters. Use smaller ranges, or numbers in place of text.`,
  pt: `há texto demais para ler: o limite é de ${LIMITS.characters} caracteres. Use intervalos menores, ou números em vez de texto.`,
};

export function tooManyArguments(limit: number): Text {
  return {
    en: `This function takes at most ${limit} arguments.`,
    pt: `Esta função aceita no máximo ${limit} argumentos.`,
  };
}

export function internalFault(detail: string): Text {
  return {
    en: `Internal error in Roteiro, not in your data: ${detail}`,
    pt: `Erro interno do Roteiro, não dos seus dados: ${detail}`,
  };
}

export function tooManyErrors(first: Text): Text {
  return {
    en: `More than ${LIMITS.errorCells} cells of the result are errors, which is the limit. The first: ${first.en}`,
    pt: `Mais de ${LIMITS.errorCells} células do resultado são erros, e esse é o limite. O primeiro: ${first.pt}`,
  };
}
