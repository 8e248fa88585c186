/** Past these a call is refused, so that none can hold Excel for 5 seconds. Listed in docs/limits.md. */
export const LIMITS = {
  resultCells: 250_000,
  /** Wording an error takes far longer than a result. A run of like bad cells, such as blanks, counts once. */
  errorCells: 25_000,
  tableRows: 10_000,
  textLength: 255,
  /** Of all the text in one catalog, or in the cells that one call runs over. */
  characters: 20_000_000,
} as const;
