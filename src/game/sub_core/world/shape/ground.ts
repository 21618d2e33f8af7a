import { BOTTOMLESS } from "./landform";

/** The bare rock of one tile. Arrays are by column. */
export interface Ground {
  /** The landform's height, before smush and caves. */
  readonly floor: number[];
  readonly biome: number[];
  /** A column's rock is `spans[firstSpan[column]]` up to `spans[firstSpan[column + 1]]`. */
  readonly firstSpan: number[];
  /** Pairs of top and bottom node of each unbroken run of rock, from the highest down. */
  readonly spans: number[];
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
