import type { NodeTraits } from "./plan";
import { fillRun, MARGIN, type Volume } from "./volume";

// Light is worked out from the generator's own nodes, margin included, and never from neighbours in the
// map. So it is the same in any chunk order. A value is day + 16 × night, as the engine stores it.

export const SUNLIGHT = 15;
/** Brighter than any light, so nothing spreads into it. The engine keeps the low byte, which is 0. */
const OPAQUE = 0xff00;
/** Added to a lamp's unlit value for each level of its glow, until the lamps are lit. */
const GLOW = 0x10000;
const DAY_BANK = 0;
const NIGHT_BANK = 4;

/** Is told every node of a volume, but for its outermost ones, and then spreads the light. */
export class Lighting {
  readonly values: number[] = [];
  private readonly queue: number[] = [];
  private lamps: number[] = [];

  constructor(private readonly traits: Record<number, NodeTraits>) {}

  begin(volume: Volume): void {
    // The outermost nodes stay opaque for good, so spreading needs no bounds checks.
    if (this.values.length !== volume.count) fillRun(this.values, 0, 1, volume.count, OPAQUE);
    this.lamps = [];
  }

  /** `count` nodes upward from `start`, of which the lowest `shaded` get no direct sun. */
  setRun(start: number, row: number, count: number, shaded: number, node: number): void {
    const { passesLight, glow } = this.traits[node]!;
    const dark = Math.max(0, Math.min(count, shaded));
    fillRun(this.values, start, row, dark, (passesLight ? 0 : OPAQUE) + glow * GLOW);
    fillRun(this.values, start + dark * row, row, count - dark, SUNLIGHT + glow * GLOW);
    if (glow > 0) for (let i = 0; i < count; i++) this.lamps.push(start + i * row);
  }

  setNode(index: number, sunlit: boolean, node: number): void {
    const { passesLight, glow } = this.traits[node]!;
    this.values[index] = (sunlit ? SUNLIGHT : passesLight ? 0 : OPAQUE) + glow * GLOW;
    if (glow > 0) this.lamps.push(index);
  }

  /** `shade` gives, by column of the volume, the highest node that stops the sun. */
  finish(volume: Volume, shade: readonly number[]): void {
    const lampsByGlow = this.sortLamps(volume);
    let frontier = this.enterShade(volume, shade);
    for (let level = SUNLIGHT - 2; level > 0; level--)
      frontier = this.spread(volume, frontier, level, DAY_BANK);
    // Brightest first, so that each node is lit once.
    frontier = 0;
    for (let level = SUNLIGHT - 1; level > 0; level--) {
      for (const index of lampsByGlow[level]!) {
        const value = this.values[index]!;
        if (value >> NIGHT_BANK < level) this.values[index] = Math.max(value & 15, level) + 16 * level;
        this.queue[frontier] = index;
        frontier++;
      }
      frontier = this.spread(volume, frontier, level - 1, NIGHT_BANK);
    }
  }

  /** Takes the glow out of the values. Lamps too far off to light the chunk are left out. */
  private sortLamps(volume: Volume): number[][] {
    const lampsByGlow: number[][] = [];
    for (let glow = 0; glow <= SUNLIGHT; glow++) lampsByGlow[glow] = [];
    for (const index of this.lamps) {
      const glow = Math.floor(this.values[index]! / GLOW);
      this.values[index]! -= glow * GLOW;
      const away =
        outside(index % volume.row, volume.sizeX) +
        outside(Math.floor((index % volume.slice) / volume.row), volume.sizeY) +
        outside(Math.floor(index / volume.slice), volume.sizeZ);
      if (away < glow) lampsByGlow[glow]!.push(index);
    }
    return lampsByGlow;
  }

  /** Lights and queues each shaded node that touches a sunlit one. Returns their number. */
  private enterShade(volume: Volume, shade: readonly number[]): number {
    const { values, queue } = this;
    const { row, sizeX, sizeY, sizeZ } = volume;
    let count = 0;
    for (let z = 1; z < sizeZ - 1; z++) {
      for (let x = 1; x < sizeX - 1; x++) {
        const column = z * sizeX + x;
        const own = shade[column]!;
        const beside = Math.min(
          shade[column - 1]!,
          shade[column + 1]!,
          shade[column - sizeX]!,
          shade[column + sizeX]!,
        );
        const low = Math.max(Math.min(beside + 1, own) - volume.min.y, 1);
        const high = Math.min(own - volume.min.y, sizeY - 2);
        for (let y = low; y <= high; y++) {
          const index = z * volume.slice + y * row + x;
          if (values[index] === 0) {
            values[index] = SUNLIGHT - 1;
            queue[count] = index;
            count++;
          }
        }
      }
    }
    return count;
  }

  /**
   * Raises the neighbours of the first `frontier` queued nodes to `level`, and leaves those in the queue
   * instead. Returns their number. Lamps, in the night bank, shine by day too.
   */
  private spread(volume: Volume, frontier: number, level: number, bank: number): number {
    const { values, queue } = this;
    const night = bank === NIGHT_BANK ? 16 * level : 0;
    const darker = level << bank;
    let end = frontier;
    // A side at a time: the JIT does badly with a short loop inside a long one.
    for (const step of [1, -1, volume.row, -volume.row, volume.slice, -volume.slice]) {
      for (let head = 0; head < frontier; head++) {
        const to = queue[head]! + step;
        const value = values[to]!;
        if (value < darker) {
          values[to] = Math.max(value & 15, level) + night;
          queue[end] = to;
          end++;
        }
      }
    }
    for (let i = frontier; i < end; i++) queue[i - frontier] = queue[i]!;
    return end - frontier;
  }
}

/** How far a coordinate of the volume lies outside the chunk. */
function outside(coordinate: number, size: number): number {
  return Math.max(0, MARGIN - coordinate, coordinate - (size - MARGIN - 1));
}
