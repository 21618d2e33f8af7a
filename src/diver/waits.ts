export type Truthy<T> = Exclude<T, false | 0 | "" | null | undefined>;

export const DEFAULT_TIMEOUT_MS = 20_000;

/** Conditions that are tested again whenever something has happened. */
export class Waits {
  private readonly checks = new Set<() => void>();
  private endedBecause?: string;

  /** @param describeState Tells what could be seen when a wait failed. */
  constructor(
    private readonly subject: string,
    private readonly describeState: () => string,
  ) {}

  async until<T>(
    predicate: () => T,
    description = String(predicate),
    timeoutMs = DEFAULT_TIMEOUT_MS,
  ): Promise<Truthy<T>> {
    const deadline = { passed: false };
    let wake = (): void => {};
    let outcome: { value: T } | { error: unknown } | undefined;
    // Tested within `notify`, so that a state which lasts for only one packet is not missed.
    const check = (): void => {
      try {
        const value = predicate();
        if (value) outcome ??= { value };
      } catch (error) {
        outcome ??= { error };
      }
      if (outcome || deadline.passed || this.endedBecause !== undefined) {
        this.checks.delete(check);
        wake();
      }
    };
    const timer = setTimeout(() => {
      deadline.passed = true;
      check();
    }, timeoutMs);
    await new Promise<void>((resolve) => {
      wake = resolve;
      this.checks.add(check);
      check();
    });
    clearTimeout(timer);

    if (outcome && "error" in outcome) throw outcome.error;
    if (outcome) return outcome.value as Truthy<T>;
    const why = this.endedBecause ?? `timed out after ${timeoutMs} ms`;
    throw new Error(`${this.subject} was waiting for ${description}, but ${why}.\n${this.describeState()}`);
  }

  notify(): void {
    for (const check of this.checks) check();
  }

  /** Nothing more will happen: waits that are not met now fail. */
  end(because: string): void {
    this.endedBecause = because;
    this.notify();
  }
}
