/** The first of `nameFor(1)`, `nameFor(2)` and so on that is not taken. */
export function freeName(nameFor: (number: number) => string, isTaken: (name: string) => boolean): string {
  let number = 1;
  while (isTaken(nameFor(number))) number++;
  return nameFor(number);
}

/** Excel tells neither sheets nor defined names apart by case. */
export function isAmong(taken: readonly string[]): (name: string) => boolean {
  const names = new Set(taken.map((name) => name.toUpperCase()));
  return (name) => names.has(name.toUpperCase());
}

/** `base` itself, then with 2, 3 and so on after `joint`. */
export function numbered(base: string, joint: string): (number: number) => string {
  return (number) => (number === 1 ? base : base + joint + number);
}
