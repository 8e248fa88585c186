import { oncePer } from "../../src/catalog/table";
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

/** Made on a function's first call. */
export const argumentReaders = oncePer(({ parameters }: FunctionDefinition): readonly ArgumentReader[] =>
  parameters.map((parameter) => ({
    parameter,
    scalar: isScalar(parameter) ? new CellReader(parameter) : undefined,
    table: parameter.type === "table" ? new PlainRowReader(parameter) : undefined,
    unitIndex: parameters.findIndex(({ name }) => parameter.type === "quantity" && name === parameter.unitFrom),
  })),
);
