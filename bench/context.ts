import type { BuiltGame } from "../src/cli/build/index";
import type { Engine } from "../src/cli/engine/index";

export interface BenchContext extends BuiltGame {
  readonly engine: Engine;
  /** Removed after the run. */
  readonly scratchDir: string;
  /** A game to measure beside ours. */
  readonly otherGameDir?: string;
  /** How long the load is kept up. */
  readonly minutes: number;
}

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
}

export type Benchmark = (context: BenchContext) => Promise<Figure[]>;

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1]!;
}
