/** The engine's margin round a chunk. It is wider than light can travel, which `light.ts` relies on. */
export const MARGIN = 16;

export interface Corner {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** A chunk with its margin, laid out as the engine's voxel buffers are: x runs fastest, then y, then z. */
export class Volume {
  readonly sizeX: number;
  readonly sizeY: number;
  readonly sizeZ: number;
  /** The index steps for one node along y and along z. */
  readonly row: number;
  readonly slice: number;
  readonly count: number;

  constructor(
    readonly min: Corner,
    readonly max: Corner,
  ) {
    this.sizeX = max.x - min.x + 1;
    this.sizeY = max.y - min.y + 1;
    this.sizeZ = max.z - min.z + 1;
    this.row = this.sizeX;
    this.slice = this.sizeX * this.sizeY;
    this.count = this.slice * this.sizeZ;
  }

  index(x: number, y: number, z: number): number {
    return (z - this.min.z) * this.slice + (y - this.min.y) * this.row + (x - this.min.x);
  }

  /** How far in from the nearest face a node is: `MARGIN` or more within the chunk. */
  inset(x: number, y: number, z: number): number {
    const { min, max } = this;
    return Math.min(x - min.x, max.x - x, y - min.y, max.y - y, z - min.z, max.z - z);
  }
}

/** Writes `value` to `count` places, `step` apart. */
export function fillRun(buffer: number[], start: number, step: number, count: number, value: number): void {
  const end = start + step * count;
  for (let index = start; index < end; index += step) buffer[index] = value;
}
