import { TILE } from "./tiles";

export const STEP = 4;
const SIDE = TILE / STEP + 1;

/** A 3D field over one tile, sampled at every fourth node and interpolated between: 50 times fewer samples. */
export class Lattice {
  private readonly samples: number[] = [];
  /** After `readColumn`, the value at each level, counted from the `base` given to `sample`. */
  readonly column: number[] = [];
  private levels = 0;

  constructor(private readonly field: (this: void, x: number, y: number, z: number) => number) {}

  /** Samples `levels` levels upward from the height `base`. */
  sample(left: number, front: number, base: number, levels: number): void {
    const { samples, field, column } = this;
    this.levels = levels;
    for (let level = column.length; level < levels; level++) column[level] = 0;
    let index = 0;
    for (let corner = 0; corner < SIDE * SIDE; corner++) {
      const x = left + (corner % SIDE) * STEP;
      const z = front + Math.floor(corner / SIDE) * STEP;
      for (let level = 0; level < levels; level++) {
        samples[index] = field(x, base + level * STEP, z);
        index++;
      }
    }
  }

  readColumn(x: number, z: number, lowLevel: number, highLevel: number): void {
    const { samples, levels, column } = this;
    const near = ((z >> 2) * SIDE + (x >> 2)) * levels;
    const far = near + SIDE * levels;
    const east = (x & 3) / STEP;
    const north = (z & 3) / STEP;
    for (let level = lowLevel; level <= highLevel; level++) {
      column[level] =
        (samples[near + level]! * (1 - east) + samples[near + levels + level]! * east) * (1 - north) +
        (samples[far + level]! * (1 - east) + samples[far + levels + level]! * east) * north;
    }
  }
}
