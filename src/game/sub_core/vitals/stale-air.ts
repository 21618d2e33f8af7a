type StaleAirTest = (this: void, eyes: Position) => boolean;

const tests: StaleAirTest[] = [];

/** Adds a kind of place that is dry, but gives no oxygen. */
export function registerStaleAir(test: StaleAirTest): void {
  tests.push(test);
}

export function isAirStale(eyes: Position): boolean {
  return tests.some((test) => test(eyes));
}
