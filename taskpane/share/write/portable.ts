import type { Language } from "../../../functions/language";
import { freeName, numbered } from "../../free-name";
import { blockOf, cellsIn, sheetPrefix, type Book, type Cell } from "../file/book";
import type { OtherRewrite, Plan, Rewrite } from "../plan/plan";
import { writeCells } from "./cells";
import { listFrozen } from "./frozen-list";
import { ListSheet } from "./list-sheet";
import { frozenStyles, markOutdated } from "./marks";
import { Styles } from "./styles";
import { TEXTS } from "./texts";
import { addSheet, freeSheetName, recalculateOnOpening, updateNames } from "./workbook-part";

const FLAGS_NAME = "Roteiro_changed";

export function writeOthers(others: readonly OtherRewrite[]): void {
  for (const { document, element, text } of others) {
    if (text === undefined) document.replace(element, "");
    else document.setText(element, text);
  }
}

/** LibreOffice loads an empty text as a blank cell, which other formulas would then show as 0. */
function keepingEmptyTexts({ rewrites }: Plan): Map<Cell, Rewrite> {
  const frozen = [...rewrites].flatMap(([cell, { text }]) => (text === undefined ? cellsIn(blockOf(cell)) : []));
  const empty = frozen.filter(({ value }) => value === "").map((cell) => [cell, { text: '""' }] as const);
  return new Map([...rewrites, ...empty]);
}

export function writePortable(book: Book, plan: Plan, language: Language): void {
  const styles = new Styles(book);
  const sheet = new ListSheet(styles);
  const sheetName = freeSheetName(book, TEXTS.portableName[language]);
  const names: Record<string, string> = {};
  sheet.banner("title", TEXTS.portableName[language]);
  sheet.banner("note", TEXTS.portable[language]);
  sheet.banner("note", TEXTS.unchecked[language]);
  if (plan.frozen.length === 0) sheet.banner("verdict", TEXTS.allLive[language]);
  else {
    sheet.banner("legend", TEXTS.legend[language]);
    const flags = listFrozen(sheet, book, plan, language);
    const flagsName = freeName(numbered(FLAGS_NAME, "_"), (name) => book.names.has(name.toLowerCase()));
    names[flagsName] = `${sheetPrefix(sheetName)}$C$1:$C$${flags.anyRow}`;
    markOutdated(flags, flagsName, styles, language);
  }
  writeCells(book.sheets.values(), keepingEmptyTexts(plan), frozenStyles(plan.frozen, styles));
  writeOthers(plan.others);
  addSheet(
    book,
    sheetName,
    sheet.toXml([TEXTS.someOutdated, TEXTS.outdated, TEXTS.changed].map((text) => text[language])),
  );
  updateNames(book, names);
  recalculateOnOpening(book);
  styles.save();
}
