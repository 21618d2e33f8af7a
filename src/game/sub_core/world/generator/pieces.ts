import { tileKey, tileOf } from "../shape/tiles";
import type { Shape, Site } from "./plan";

/** From a cell's packed place. */
export function eastOf(place: number): number {
  return (place >> 10) - 512;
}

export function northOf(place: number): number {
  return (place & 1023) - 512;
}

export function reaches(site: Site, { reach }: Shape, tileX: number, tileZ: number): boolean {
  return (
    tileOf(site.x + reach) >= tileX &&
    tileOf(site.x - reach) <= tileX &&
    tileOf(site.z + reach) >= tileZ &&
    tileOf(site.z - reach) <= tileZ
  );
}

type ByTile = Record<number, Shape | undefined>;

function cutByTile(site: Site, shape: Shape): ByTile {
  const pieces: ByTile = {};
  shape.layers.forEach(({ cells }, level) => {
    for (let cell = 0; cell < cells.length; cell += 3) {
      const key = tileKey(tileOf(site.x + eastOf(cells[cell]!)), tileOf(site.z + northOf(cells[cell]!)));
      pieces[key] ??= blankCopy(shape);
      const own = pieces[key].layers[level]!.cells as number[];
      for (let part = 0; part < 3; part++) own.push(cells[cell + part]!);
    }
  });
  return pieces;
}

function blankCopy(shape: Shape): Shape {
  return { ...shape, layers: shape.layers.map(({ chance }) => ({ chance, cells: [] })) };
}

/** Cuts each landmark along the tiles' edges when it is first needed, so that a tile need not read a whole ship. */
export class Pieces {
  private readonly bySite = new Map<Site, ByTile>();

  constructor(private readonly shapes: readonly Shape[]) {}

  pieceIn(site: Site, tileX: number, tileZ: number): Shape | undefined {
    const shape = this.shapes[site.shape]!;
    if (!reaches(site, shape, tileX, tileZ)) return undefined;
    if (!this.bySite.has(site)) this.bySite.set(site, cutByTile(site, shape));
    return this.bySite.get(site)![tileKey(tileX, tileZ)];
  }
}
