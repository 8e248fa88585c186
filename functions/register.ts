// The entry of dist/functions.js.
import { callFunction } from "./adapter";
import { CellError, ERROR_CODES, type Argument, type Result } from "./definition/cells";
import { languageOfLocale, type Language } from "./language";
import { FUNCTIONS } from "./registry";

function displayLanguage(): Language {
  return languageOfLocale(typeof Office === "undefined" ? undefined : Office.context?.displayLanguage);
}

function hostError({ code, message }: CellError): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(
    code === ERROR_CODES.outside ? notAvailable : invalidValue,
    message[displayLanguage()],
  );
}

function isError(cell: unknown): cell is CellError {
  return typeof cell === "object";
}

function toHost(result: Result): unknown[][] {
  const cells: unknown[][] = result;
  for (let row = 0; row < result.length; row++) {
    // To index rows of mixed kinds would make the engine convert each row of numbers, at many times the cost.
    if (!result[row].some(isError)) continue;
    cells[row] = result[row].map((cell) => (isError(cell) ? hostError(cell) : cell));
    // A thrown error is the documented way to fail a whole call, and the one that every Excel build shows.
    if (cells.length === 1 && cells[0].length === 1) throw cells[0][0];
  }
  return cells;
}

/** Office.js appends this object. It lands in an argument's place when Excel still holds older, shorter metadata. */
function isInvocation(argument: unknown): boolean {
  return typeof argument === "object" && argument !== null && !Array.isArray(argument);
}

for (const definition of FUNCTIONS) {
  CustomFunctions.associate(definition.id, (...args: Argument[]) => {
    if (isInvocation(args[args.length - 1])) args.pop();
    return toHost(callFunction(definition, args));
  });
}
