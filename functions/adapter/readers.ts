import type { FunctionDefinition } from "../definition/function";
import { isScalar, type Parameter } from "../definition/parameters";
import { CellReader } from "./cell-reader";
import { PlainRowReader } from "./plain-rows";

export interface ArgumentReader {
  readonly parameter: Parameter;
  readonly scalar: CellReader | undefined;
  readonly table: PlainRowReader | undefined;
  /** Of the argument that gives this one its unit; -1 if none does. */
  readonly unitIndex: number;
}

const readers = new WeakMap<FunctionDefinition, readonly ArgumentReader[]>();

/** Made on a function's first call. */
export function argumentReaders(definition: FunctionDefinition): readonly ArgumentReader[] {
  let known = readers.get(definition);
  if (!known) {
    const { parameters } = definition;
    known = parameters.map((parameter) => ({
      parameter,
      scalar: isScalar(parameter) ? new CellReader(parameter) : undefined,
      table: parameter.type === "table" ? new PlainRowReader(parameter) : undefined,
      unitIndex: parameters.findIndex(({ name }) => parameter.type === "quantity" && name === parameter.unitFrom),
    }));
    readers.set(definition, known);
  }
  return known;
}
