import { oncePer } from "../../src/catalog/table";
import type { Equation } from "../definition/function";
import { branchTaken, evaluate, isBranching, type Operand, type Scope } from "./evaluate";
import { mapChildren, namesIn, parseExpression, type Expression } from "./expression";

export * from "./evaluate";
export * from "./expression";

export interface ParsedEquation {
  /** In order: a term uses only parameters and the terms before it. */
  readonly terms: ReadonlyMap<string, Expression>;
  readonly result: Expression;
}

/** Plain values by parameter name, as `readValues` gives them. An omitted one with no default counts as 0. */
export type Values = Readonly<Record<string, unknown>>;

export const parseEquation = oncePer(({ where = {}, is }: Equation): ParsedEquation => ({
  terms: new Map(Object.entries(where).map(([name, text]) => [name, parseExpression(text)])),
  result: parseExpression(is),
}));

/** Looks up parameters, and works out each term when it is first needed. */
export function scopeOf({ terms }: ParsedEquation, values: Values): Scope {
  const worked = new Map<string, Operand>();
  const scope: Scope = (name) => {
    const term = terms.get(name);
    if (!term && !Object.hasOwn(values, name)) throw new Error(`An equation names the unknown ${name}`);
    if (!worked.has(name)) worked.set(name, term ? evaluate(term, scope) : ((values[name] ?? 0) as Operand));
    return worked.get(name) as Operand;
  };
  return scope;
}

export function evaluateEquation(equation: Equation, values: Values): Operand {
  const tree = parseEquation(equation);
  return evaluate(tree.result, scopeOf(tree, values));
}

/** Keeps only the branches that the `known` values select, and the terms that those branches use. */
export function specialize(equation: ParsedEquation, known: Values): ParsedEquation {
  const terms = new Map<string, Expression>();
  const scope = scopeOf({ ...equation, terms }, known);
  const settled = new Set(Object.keys(known));
  const isKnown = (node: Expression): boolean => [...namesIn(node)].every((name) => settled.has(name));
  const prune = (node: Expression): Expression =>
    node.type === "call" && isBranching(node) && isKnown(node.args[0])
      ? prune(branchTaken(node, evaluate(node.args[0], scope)))
      : mapChildren(node, prune);

  for (const [name, term] of equation.terms) {
    const pruned = prune(term);
    terms.set(name, pruned);
    if (isKnown(pruned)) settled.add(name);
  }
  const result = prune(equation.result);
  const used = namesIn(result);
  for (const [name, term] of [...terms].reverse()) if (used.has(name)) namesIn(term, used);
  return { terms: new Map([...terms].filter(([name]) => used.has(name))), result };
}
