import { LANGUAGES, unitOf, withUnit, type Language } from "../../../functions/definition";
import { keyOf } from "../../explain/book";
import { callsOf, callsWorthShowing, errorOf, sourceOf, wholeCall, type Call } from "../../explain/calls";
import type { Inspector } from "../../explain/inspector";
import { asSymbol } from "../../explain/labels";
import { ownEquation } from "../../explain/own-formula";
import { argumentSource, argumentText, BY_DEFAULT, placeName, valueText, type Voice } from "../../explain/wording";
import { Unresolved } from "../../formulas";
import { TEXTS as SHEET_TEXTS } from "../../roteiros/layout/texts";
import { cite } from "../../sheet/cite";
import { typesetEquation, type TypesetOptions, type Typesettable } from "../../typeset";
import type { Outline, Stage, Step, Table } from "../outline";
import { TEXTS } from "../texts";
import { troubleOf } from "../troubles";
import { joined, Markup, markup, symbolMarkup, type Content } from "./markup";
import { firstCase, writeSpill } from "./spill";
import { DIGITS, writeTable } from "./tables";

/** The page's width less the step's indent, in ems of an equation. */
const EQUATION_WIDTH = 43;

/** Writes each stage of a calculation, and adds the works that it cites to `references`. */
export class StepWriter {
  private readonly symbols = new Map<string, string | undefined>();
  private readonly steps: Step[];
  private part = 0;
  /** The step in which each line of working was first written, within its section. */
  private readonly written = new Map<string, Step>();

  constructor(
    private readonly inspector: Inspector,
    private readonly outline: Outline,
    private readonly voice: Voice,
    private readonly references: string[],
  ) {
    this.steps = outline.stages.filter((stage) => stage.type === "step");
    for (const item of outline.inputs)
      if (item.type === "input") this.symbols.set(keyOf(item.at), asSymbol(item.symbol));
    for (const step of this.steps) this.symbols.set(keyOf(step.cell.area), asSymbol(this.symbolOf(step)));
  }

  /** `part` is the number of the report's part, which leads that of each step. */
  write(part: number): Content {
    this.part = part;
    let section: string | undefined;
    return this.outline.stages.map((stage) => {
      const own = stage.section ?? section;
      const heading = own !== section && markup`<h3>${own}</h3>`;
      if (heading) this.written.clear();
      section = own;
      return [heading, this.stage(stage)];
    });
  }

  private stage(stage: Stage): Content {
    if (stage.type === "step") return this.step(stage);
    return stage.type === "table" ? this.table(stage) : markup`<p class="small remark">${stage.text}</p>`;
  }

  table(table: Table): Content {
    const calls = table.cells.flatMap((cell) => callsWorthShowing(callsOf(this.inspector.book, cell)));
    return [writeTable(table, this.voice), this.sources(calls)];
  }

  private symbolOf(step: Step): string | undefined {
    const result = step.symbol ? undefined : wholeCall(this.inspector.book, step.cell)?.definition.result;
    return step.symbol ?? (result?.type === "quantity" ? result.symbol : undefined);
  }

  private numberOf(step: Step): string {
    return `${this.part}.${this.steps.indexOf(step) + 1}`;
  }

  private step(step: Step): Content {
    const { inspector, voice } = this;
    const [{ language, notation }, { cell }] = [voice, step];
    const whole = wholeCall(inspector.book, cell);
    const calls = callsWorthShowing(callsOf(inspector.book, cell));
    const shape = whole?.definition.result;
    const unit = (shape?.type === "quantity" && unitOf(shape.kind)) || (step.unit ?? "");
    const result = cell.fresh instanceof Unresolved || cell.standing === "current" ? cell.shown : cell.fresh;
    const [[first]] = result;
    const isSingle = result.length * result[0].length === 1;
    const value = typeof first === "number" ? withUnit(notation.number(first, DIGITS), unit) : valueText(first, voice);
    const trouble = troubleOf(inspector, cell, voice);
    const isElsewhere = trouble && keyOf(trouble.at) !== keyOf(cell.area);
    const printed = valueText(step.printed ?? null, voice);
    const notes = [printed && `${TEXTS.printed[language]}: ${printed}.`, ...step.notes].filter(Boolean);
    return markup`<div class="step"><p class="name"><span>${this.numberOf(step)}</span> <span>${step.label ?? whole?.definition.title[language]} <span class="small">${placeName(cell.area, voice)}</span></span> ${
      isSingle &&
      markup`<span class="result${trouble && " fail"}">${joined([symbolMarkup(this.symbolOf(step)), value], " = ")}</span>`
    }</p><div class="working">${[
      trouble && markup`<p class="fail">${isElsewhere && `${placeName(trouble.at, voice)}: `}${trouble.text}</p>`,
      calls.map((call) => this.call(step, call === whole ? firstCase(call) : call, call !== whole)),
      !(whole && calls.includes(whole)) && this.ownFormula(step, unit),
      !isSingle && writeSpill(cell.area, result, whole, voice),
      this.sources(calls, step.source),
      notes.length > 0 && markup`<p class="small">${notes.join(" ")}</p>`,
    ]}</div></div>`;
  }

  private equation(step: Step, definition: Typesettable, options: Pick<TypesetOptions, "values" | "show">): Content {
    const { language, notation } = this.voice;
    const lines = typesetEquation(definition, {
      ...options,
      language,
      decimal: notation.decimal,
      width: EQUATION_WIDTH,
    });
    const earlier = new Set<string>();
    const fresh = lines.filter(({ tex }, index) => {
      const first = this.written.get(tex) ?? step;
      this.written.set(tex, first);
      const isRepeated = first !== step && index < lines.length - 1 && tex.split("=").length > 2;
      if (isRepeated) earlier.add(this.numberOf(first));
      return !isRepeated;
    });
    return [
      fresh.map(({ html }) => markup`<div class="equation">${new Markup(html)}</div>`),
      earlier.size > 0 && markup`<p class="small">${TEXTS.workedIn([...earlier].join(", "))[language]}</p>`,
    ];
  }

  private call(step: Step, call: Call, isPart: boolean): Content {
    const { voice } = this;
    const { definition, values, result, args } = call;
    const { language } = voice;
    const [shape, symbol] = [definition.result, isPart ? undefined : asSymbol(step.symbol)];
    const named = shape.type === "quantity" && symbol ? { ...definition, result: { ...shape, symbol } } : definition;
    const isWorked = values !== undefined && !errorOf(call);
    const given = args.map((argument) => {
      const { parameter } = argument;
      const text = argumentText(argument, call, voice);
      const source = argument.text === undefined ? BY_DEFAULT[language] : argumentSource(argument, voice);
      const isSymbolic = definition.equation && parameter.type === "quantity";
      const name = isSymbolic ? [symbolMarkup(parameter.symbol), " = "] : `${parameter.label[language]}: `;
      return text !== undefined && [name, text, source && ` (${source})`];
    });
    const [[value]] = result ?? [[]];
    const isUntold = isPart && !definition.equation && result?.flat().length === 1 && typeof value !== "object";
    const figure =
      isUntold && withUnit(valueText(value, voice, DIGITS), shape.type === "quantity" ? unitOf(shape.kind) : "");
    return [
      isPart && markup`<p>${joined([definition.title[language], figure], ": ")}</p>`,
      this.equation(step, named, { values, show: isWorked ? "both" : "symbols" }),
      markup`<p class="small">${TEXTS.with[language]} ${joined(given, "; ")}.</p>`,
    ];
  }

  private ownFormula(step: Step, unit: string): Content {
    const [{ inspector, voice }, { cell }] = [this, step];
    const own = ownEquation(inspector.book, cell, (at) => this.symbols.get(keyOf(at)));
    const [source, ...others] = inspector.precedentsOf(cell);
    const table = others.length === 0 && this.steps.find((other) => other.cell === source && source.shown.length > 1);
    if (table && !own && cell.formula.includes("INDEX(")) {
      return markup`<p class="small">${TEXTS.readFrom(this.numberOf(table))[voice.language]}</p>`;
    }
    return [
      own && this.equation(step, { ...own.definition, unit }, { values: own.values, show: "both" }),
      markup`<p class="small">${TEXTS.formula[voice.language]}: <code>${voice.notation.formula(cell.formula)}</code></p>`,
    ];
  }

  /** The sheet's own note is added where it says more than the functions do. */
  private sources(calls: readonly Call[], noted?: string): Content {
    const { language } = this.voice;
    const cited = calls.map((call) => cite(sourceOf(call), language, this.references));
    const repeats = (tongue: Language): boolean =>
      calls.some((call) => cite(sourceOf(call), tongue, [...this.outline.references]) === noted);
    const notes = noted && !LANGUAGES.some(repeats) ? [noted] : [];
    const texts = new Set([...cited, ...notes]);
    const heading = notes.length > 0 ? SHEET_TEXTS.sourceOrNote : SHEET_TEXTS.source;
    return texts.size > 0 && markup`<p class="small">${heading[language]}: ${[...texts].join("; ")}</p>`;
  }
}
