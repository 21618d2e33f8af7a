/** Below this depth no light is worth gathering. */
export const SUNLESS_DEPTH = 220;
/** How far a thermal plant reaches for heat. */
export const HEAT_RANGE = 12;

/** The share of its best that a solar panel gives at a depth, by day and under open water. */
export function solarShare(depth: number): number {
  return Math.max(0, 1 - Math.max(0, depth) / SUNLESS_DEPTH) ** 1.5;
}

/** The share of its best that a thermal plant gives: all within three nodes of the heat, and a quarter at its reach. */
export function heatShare(distance: number): number {
  return distance > HEAT_RANGE ? 0 : Math.min(1, 1 - (0.75 * (distance - 3)) / (HEAT_RANGE - 3));
}

export interface Batches {
  readonly done: number;
  /** Seconds already spent on the next. */
  readonly progress: number;
}

/** Work on things that take `period` seconds each, with room for so many. Time is not banked while there is none. */
export function runBatches(progress: number, seconds: number, period: number, room: number): Batches {
  const done = Math.max(0, Math.min(room, Math.floor((progress + seconds) / period)));
  return { done, progress: done >= room ? 0 : progress + seconds - done * period };
}

export interface Burning {
  readonly made: number;
  /** The energy left in what is already in the vat. */
  readonly left: number;
}

/** Makes up to `wanted` energy from what is in the vat, and then from as much `feed` as that takes. */
export function burn(left: number, wanted: number, feed: () => number | undefined): Burning {
  let store = left;
  while (store < wanted) {
    const energy = feed();
    if (energy === undefined) break;
    store += energy;
  }
  const made = Math.min(store, wanted);
  return { made, left: store - made };
}
