/** The world is planned in tiles of 16 × 16 whole columns, which line up with the engine's map blocks. */
export const TILE = 16;
export const COLUMNS = TILE * TILE;

export function tileOf(coordinate: number): number {
  return coordinate >> 4;
}

/** The place of a world column within its tile. */
export function columnOf(x: number, z: number): number {
  return (z & 15) * TILE + (x & 15);
}

/** Far from 0, where Lua would take a table for an array. */
export function tileKey(tileX: number, tileZ: number): number {
  return (tileX + 4096) * 8192 + tileZ;
}

/** Remembers the tiles used lately, at most twice `capacity`, so memory does not grow with the map. */
export class TileCache<T> {
  private recent: Record<number, T | undefined> = {};
  private older: Record<number, T | undefined> = {};
  private count = 0;

  constructor(
    private readonly capacity: number,
    private readonly make: (this: void, tileX: number, tileZ: number) => T,
  ) {}

  get(tileX: number, tileZ: number): T {
    const key = tileKey(tileX, tileZ);
    const known = this.recent[key];
    if (known !== undefined) return known;
    const tile = this.older[key] ?? this.make(tileX, tileZ);
    if (this.count >= this.capacity) {
      this.older = this.recent;
      this.recent = {};
      this.count = 0;
    }
    this.recent[key] = tile;
    this.count++;
    return tile;
  }
}
