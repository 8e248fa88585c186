import { idOfCallee } from "../../formulas/callee";
import { freeName, isAmong, numbered } from "../../free-name";
import type { Book } from "../file/book";
import { folderOf } from "../file/parts";
import { child, tag, type XmlElement } from "../file/xml";
import { escapeCellText } from "../../xlsx/xml";

const SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

export const CONTENT_TYPE = { styles: `${SPREADSHEET_TYPE}.styles+xml`, sheet: `${SPREADSHEET_TYPE}.worksheet+xml` };

const BEFORE_NAMES = ["sheets", "functionGroups", "externalReferences"];

/** Takes its namespaces from the workbook, which may be in the transitional or the strict form. */
export function addWorkbookPart(
  book: Book,
  kind: string,
  target: string,
  contentType: string,
  root: string,
  content: string,
): string {
  const { parts, document } = book;
  const [{ type }] = parts.related(document.path, "worksheet");
  const { prefix, attributes } = document.root;
  const xml = tag(root, { xmlns: attributes[prefix ? `xmlns:${prefix.slice(0, -1)}` : "xmlns"] }, content);
  return parts.add(document.path, type.replace(/worksheet$/, kind), target, contentType, xml);
}

function tabsOf({ document }: Book): XmlElement {
  return child(document.root, "sheets") as XmlElement;
}

export function freeSheetName(book: Book, wanted: string): string {
  const taken = tabsOf(book).children.map(({ attributes }) => attributes.name);
  return freeName(numbered(wanted, " "), isAmong(taken));
}

/** As the last tab, since names and views count the tabs by position. */
export function addSheet(book: Book, name: string, content: string): void {
  const { parts, document } = book;
  const tabs = tabsOf(book);
  const pathOf = (number: number): string => `worksheets/sheet${number}.xml`;
  const target = freeName(pathOf, (path) => parts.has(folderOf(document.path) + path));
  const id = addWorkbookPart(book, "worksheet", target, CONTENT_TYPE.sheet, "worksheet", content);
  const sheetId =
    tabs.children.reduce((most, { attributes }) => Math.max(most, Number(attributes.sheetId) || 0), 0) + 1;
  // The prefix of r:id may be declared on each tab.
  const model = Object.entries(tabs.children[0].attributes);
  const namespaces = model.filter(([key]) => key.startsWith("xmlns"));
  const [idKey] = model.find(([key]) => key.endsWith(":id")) as [string, string];
  document.amend(tabs, {}, document.tag("sheet", { ...Object.fromEntries(namespaces), name, sheetId, [idKey]: id }));
}

/** Adds hidden names, and drops those that Excel keeps for our functions. */
export function updateNames({ document, names }: Book, added: Readonly<Record<string, string>>): void {
  const list = child(document.root, "definedNames");
  const xml = Object.entries(added).map(([name, formula]) =>
    document.tag("definedName", { name, hidden: 1 }, escapeCellText(formula)),
  );
  const ours = [...names.values()].flat().filter(({ name }) => name.startsWith("_") && idOfCallee(name));
  if (list && xml.length === 0 && ours.length === list.children.length) return document.replace(list, "");
  for (const { element } of ours) document.replace(element, "");
  if (xml.length === 0) return;
  if (list) document.amend(list, {}, xml.join(""));
  else document.insertAfter(BEFORE_NAMES, document.tag("definedNames", {}, xml.join("")));
}

/**
 * In manual mode the marks on outdated cells would never appear. Excel offers to repair a calculation chain that lists a
 * cell with no formula, and builds a new one where there is none.
 */
export function recalculateOnOpening({ parts, document }: Book): void {
  for (const chain of parts.related(document.path, "calcChain")) parts.remove(document.path, chain);
  const settings = child(document.root, "calcPr");
  if (!settings)
    return document.insertAfter([...BEFORE_NAMES, "definedNames"], document.tag("calcPr", { fullCalcOnLoad: 1 }));
  const { calcMode } = settings.attributes;
  document.amend(settings, { fullCalcOnLoad: 1, calcMode: calcMode === "manual" ? undefined : calcMode });
}
