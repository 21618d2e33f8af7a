export interface Step {
  readonly name: string;
  /** A later step. Once that is settled, this one is too. */
  readonly passed_by?: string;
}

/** The names of the steps that are done, or that the crew has got past without doing them. */
export function settledAmong(steps: readonly Step[], isDone: (name: string) => boolean): Set<string> {
  const settled = new Set<string>();
  for (let index = steps.length - 1; index >= 0; index--) {
    const { name, passed_by } = steps[index]!;
    if (isDone(name) || (passed_by !== undefined && settled.has(passed_by))) settled.add(name);
  }
  return settled;
}
