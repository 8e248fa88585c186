import { freeName, isAmong } from "../free-name";

const LONGEST = 31;

/** `wanted` as Excel allows it, numbered if it is taken. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const base = wanted.replace(/[:\\/?*[\]]/g, " ");
  const nameFor = (number: number): string => {
    const suffix = number === 1 ? "" : ` (${number})`;
    return (base.slice(0, LONGEST - suffix.length).replace(/^['\s]+|['\s]+$/g, "") || "Roteiro") + suffix;
  };
  return freeName(nameFor, isAmong(["History", ...taken]));
}
