import { notANumber, twoReadings } from "./problems";

export interface Numeral {
  readonly value: number;
  /** The fraction as typed, when the number was one. */
  readonly fraction?: string;
  /** The text after the number. */
  readonly rest: string;
}

// "1 3/8", "1-3/8" and the Brazilian "1.3/8" are all one and three eighths.
const FRACTION = /^(?:(\d+)(?: ?- ?|[ .]))?(\d+) ?\/ ?(\d+)(?![\d.,])/;
const DECIMAL = /^((?:\d{1,3}(?: \d{3})+(?!\d)(?:[.,]\d+)?)|[\d.,]*\d|\d+[.,])(?:e([+-]?\d+))?/i;
const GROUPED = { ".": /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/, ",": /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/ };
const TWO_READINGS = /^([1-9]\d{0,2})[.,](\d{3})$/;

function readDigits(digits: string, hasExponent: boolean): string {
  const unclear = hasExponent ? null : TWO_READINGS.exec(digits);
  if (unclear) {
    const [, head, tail] = unclear;
    const trimmed = tail.replace(/0+$/, "");
    // Three decimals would be unclear again, so the advice adds a fourth.
    const decimals = trimmed.length === 3 ? `${trimmed}0` : trimmed || "0";
    throw twoReadings({ whole: head + tail, decimal: `${head}.${decimals}` });
  }
  if (/^\d*[.,]?\d*$/.test(digits)) return digits.replace(",", ".");
  if (GROUPED["."].test(digits)) return digits.replace(/\./g, "").replace(",", ".");
  if (GROUPED[","].test(digits)) return digits.replace(/,/g, "");
  throw notANumber({});
}

function readUnsigned(text: string): Numeral {
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const [typed, whole, numerator, denominator] = fraction;
    // In "1.25/2" the part after the point is no proper fraction, so it is not a mixed number.
    if (whole && Number(numerator) >= Number(denominator)) throw notANumber({});
    const value = Number(whole ?? 0) + Number(numerator) / Number(denominator);
    return { value, fraction: typed, rest: text.slice(typed.length) };
  }
  const decimal = DECIMAL.exec(text);
  if (!decimal) throw notANumber({});
  const [typed, digits, exponent] = decimal;
  const plain = readDigits(digits.replace(/ /g, ""), exponent !== undefined);
  return { value: Number(`${plain}e${exponent ?? 0}`), rest: text.slice(typed.length) };
}

/** Only the first fraction sign can be part of the number. */
function tidied(text: string): string {
  if (!/[¼-¾⅐-⅞⁄−–\u200b]|[^\S ]| {2}/.test(text)) return text.trim();
  return text
    .replace(/[¼-¾⅐-⅞]/, (glyph) => ` ${glyph.normalize("NFKD")}`)
    .replace(/⁄/g, "/")
    .replace(/[−–]/g, "-")
    .replace(/[\s\u200b]+/g, " ")
    .trim();
}

/** Reads the number that `text` starts with, in either decimal convention. What could be read two ways is refused. */
export function readNumeral(text: string): Numeral {
  const tidy = tidied(text);
  const numeral = readUnsigned(tidy.replace(/^[+-] ?/, ""));
  if (!Number.isFinite(numeral.value)) throw notANumber({});
  return tidy.startsWith("-") ? { ...numeral, value: 0 - numeral.value } : numeral;
}
