import type { Lining } from "./hollows";
import { BOTTOMLESS } from "./landform";
import { COLUMNS } from "./tiles";

/** The bare rock of one tile. Arrays are by column. */
export interface Ground {
  /** The landform's height, before smush and caves. */
  readonly floor: number[];
  readonly biome: number[];
  /** A column's rock is `spans[firstSpan[column]]` up to `spans[firstSpan[column + 1]]`. */
  readonly firstSpan: number[];
  /** Pairs of top and bottom node of each unbroken run of rock, from the highest down. */
  readonly spans: number[];
  // These two are mostly empty. Their keys are the column plus `COLUMNS`, which Lua does not take for an array.
  readonly linings: Record<number, Lining | undefined>;
  /** Where no formation may be rooted. */
  readonly clear: Record<number, boolean | undefined>;
}

export function liningOf(ground: Ground, column: number): Lining | undefined {
  return ground.linings[column + COLUMNS];
}

export function isKeptClear(ground: Ground, column: number): boolean {
  return ground.clear[column + COLUMNS] === true;
}

/** The index of the biome at a height of a column. */
export function biomeOf(ground: Ground, column: number, y: number): number {
  const lining = liningOf(ground, column);
  return lining !== undefined && y <= lining.top && y >= lining.bottom ? lining.biome : ground.biome[column]!;
}

/** The highest rock of a column. */
export function topOf(ground: Ground, column: number): number {
  const first = ground.firstSpan[column]!;
  return first < ground.firstSpan[column + 1]! ? ground.spans[first]! : BOTTOMLESS;
}

/** The top of the run of rock that holds `y`, or nothing where the node is open. */
export function spanTopAt(ground: Ground, column: number, y: number): number | undefined {
  const { spans } = ground;
  const end = ground.firstSpan[column + 1]!;
  for (let span = ground.firstSpan[column]!; span < end; span += 2) {
    if (y > spans[span]!) return undefined;
    if (y >= spans[span + 1]!) return spans[span];
  }
  return undefined;
}
