import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import type { FunctionDefinition, Range, Value } from "../../functions/definition";
import { FUNCTIONS } from "../../functions/registry";
import type * as Package from "../package";
import { DIST, MANIFEST } from "../paths";

export type ShippedFunction = (...args: (Range | null)[]) => Value[][];

export const BUNDLE = readFileSync(path.join(DIST, "functions.js"), "utf8");

let copies = 0;

/** A fresh copy of dist/functions.js, with no table parsed yet. A call that fails as a whole throws. */
export function loadShipped(): Record<string, ShippedFunction> {
  const functions: Record<string, ShippedFunction> = {};
  const host = {
    associate: (id: string, run: ShippedFunction) => (functions[id] = run),
    ErrorCode: {},
    Error: class {
      constructor(
        readonly code: string,
        readonly message: string,
      ) {}
    },
  };
  // The comment keeps V8 from reusing the code that it compiled for an earlier copy.
  vm.compileFunction(`${BUNDLE}\n// ${++copies}`, ["CustomFunctions"], { filename: "dist/functions.js" })(host);
  return functions;
}

/** An example's arguments as Excel sends them. */
export function exampleRanges({ example }: FunctionDefinition): (Range | null)[] {
  return example.args.map((argument = null) => (typeof argument === "object" ? argument : [[argument]]));
}

/** A copy that has run every example, so that no work is timed while the adapter is specialized to it alone. */
export function loadUsed(): Record<string, ShippedFunction> {
  const shipped = loadShipped();
  for (let round = 0; round < 20; round++) {
    for (const definition of FUNCTIONS) shipped[definition.id](...exampleRanges(definition));
  }
  return shipped;
}

export function loadPackage(): typeof Package {
  return createRequire(MANIFEST)("./lib/index.js");
}
