import { KINDS, type Kind } from "./kinds";
import { unknownUnit, wrongKindOfUnit } from "./problems";
import { SPELLINGS, type Dimension, type Spelling } from "./spellings";

interface Unit {
  readonly dimension: Dimension;
  readonly size: number;
  readonly zero: number;
}

const NO_UNIT: Unit = { dimension: "number", size: 1, zero: 0 };

let unitsBySpelling: Map<string, Unit[]> | undefined;

function indexSpellings(): Map<string, Unit[]> {
  const index = new Map<string, Unit[]>([["", [NO_UNIT]]]);
  for (const [dimension, units] of Object.entries(SPELLINGS) as [Dimension, readonly Spelling[]][]) {
    for (const [size, spellings, zero = 0] of units) {
      for (const spelling of spellings.split(" ")) {
        index.set(spelling, [...(index.get(spelling) ?? []), { dimension, size, zero }]);
      }
    }
  }
  return index;
}

/** Drops what people vary freely: accents, superscripts, spaces, and the sign between the factors of a product. */
function normalizeUnit(text: string): string {
  return text
    .replace(/[º˚]/g, "°")
    .replace(/[″”“]|''|’’/g, '"')
    .replace(/[′’´]/g, "'")
    .normalize("NFKD")
    .replace(/μ/g, "u")
    .replace(/−/g, "-")
    .replace(/[\p{M}\s.·⋅•∙*×^]|-(?!\d)/gu, "");
}

/** Normalizing is most of the work of reading a quantity, and a column repeats a few units. */
const remembered = new Map<string, readonly Unit[]>();
const MOST_REMEMBERED = 1000;

function unitsSpelled(text: string): readonly Unit[] {
  const known = remembered.get(text);
  if (known) return known;
  unitsBySpelling ??= indexSpellings();
  const spelling = normalizeUnit(text);
  // Bare punctuation normalizes to nothing, and must not pass for "no unit".
  const isPunctuation = spelling === "" && text.trim() !== "";
  const units = unitsBySpelling.get(spelling) ?? unitsBySpelling.get(spelling.toLowerCase());
  if (!units || isPunctuation) throw unknownUnit({ unit: text.trim() });
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(text, units);
  return units;
}

function unitOfDimension(text: string, expected: Dimension): Unit {
  const units = unitsSpelled(text);
  const unit = units.find(({ dimension }) => dimension === expected);
  if (!unit) throw wrongKindOfUnit({ unit: text.trim(), given: units[0].dimension, expected });
  return unit;
}

/** The reading of `text` that shares a dimension with `other`, or else its first. */
function unitMatching(text: string, other: string): Unit {
  const [units, others] = [text, other].map(unitsSpelled);
  return units.find((unit) => others.some(({ dimension }) => dimension === unit.dimension)) ?? units[0];
}

function rescale(value: number, from: Unit, to: Unit): number {
  return value * (from.size / to.size) + (from.zero - to.zero) / to.size;
}

/** `value` in `unit`, as a plain number of `kind`. */
export function toPlain(value: number, unit: string, kind: Kind): number {
  const plain = KINDS[kind];
  return rescale(value, unitOfDimension(unit, plain.dimension), unitOfDimension(plain.unit, plain.dimension));
}

/** As `convert`, but where the kinds differ it is `from` that is at fault. */
export function toUnit(value: number, from: string, to: string): number {
  const { dimension } = unitMatching(to, from);
  return rescale(value, unitOfDimension(from, dimension), unitOfDimension(to, dimension));
}

export function convert(value: number, from: string, to: string): number {
  const source = unitMatching(from, to);
  return rescale(value, source, unitOfDimension(to, source.dimension));
}
