import type { Language, Text } from "../../functions/language";
import { WORKS } from "../../functions/sources";

/** A source with each known work replaced by its number among `references`, to which a new work is added. */
export function cite(source: Text | undefined, language: Language, references: string[]): string {
  let text = source?.[language] ?? "";
  for (const { [language]: work } of WORKS) {
    if (!text.includes(work)) continue;
    if (!references.includes(work)) references.push(work);
    const mark = `[${references.indexOf(work) + 1}]`;
    text = text.replaceAll(`${work}, `, `${mark} `).replaceAll(work, mark);
  }
  return text;
}
