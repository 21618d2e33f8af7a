import { lerp, smoothstep } from "../../maths";
import { Crust } from "./crust";
import { type Ground, spanTopAt, topOf } from "./ground";
import { cutHollows, hollowsNear, liningAt } from "./hollows";
import { BOTTOMLESS, type Climate, Landform, nearestClimate } from "./landform";
import { CLEARING_FADE, EMPTY_LAYOUT, type Layout, type Place } from "./layout";
import { Noise } from "./noise";
import { mix } from "./random";
import { type Circle, distanceOver } from "./siting";
import { columnOf, COLUMNS, TILE, TileCache, tileOf } from "./tiles";

/** Raise it with any change to what a seed generates, and keep the old shape for worlds that began with it. */
export const TERRAIN_VERSION = 1;

/** From a tile's middle to its corners. */
const TILE_RADIUS = 12;

/** 1 within a place, fading to 0 round it. */
function calmOf(place: Place, x: number, z: number): number {
  return (
    1 -
    smoothstep(place.radius, place.radius * CLEARING_FADE, Math.sqrt((place.x - x) ** 2 + (place.z - z) ** 2))
  );
}

// Not inline: a closure in `shapeTile` would keep the JIT from compiling its loops.
function placesNear(places: readonly Place[], circle: Circle): Place[] {
  return places.filter((place) => distanceOver(place, circle) < place.radius * CLEARING_FADE + circle.radius);
}

/** Where the rock is: the landform with its crust, levelled for structures and hollowed by caverns. */
export class Terrain {
  readonly landform: Landform;
  private readonly tiles: TileCache<Ground>;
  private readonly crust: Crust;
  private readonly hallNoise: Noise;
  // By column of the tile in hand.
  private readonly roughness: number[] = [];
  private readonly cliff: number[] = [];

  constructor(
    seed: number,
    private readonly climates: readonly Climate[],
    cachedTiles: number,
    readonly layout: Layout = EMPTY_LAYOUT,
  ) {
    this.landform = new Landform(seed);
    this.tiles = new TileCache(cachedTiles, (tileX, tileZ) => this.shapeTile(tileX * TILE, tileZ * TILE));
    this.crust = new Crust(seed);
    this.hallNoise = new Noise(mix(seed, 11));
  }

  tile(tileX: number, tileZ: number): Ground {
    return this.tiles.get(tileX, tileZ);
  }

  /** An index into the climates: that of the sea floor, or of a cavern if `y` is given and lies in one. */
  biomeAt(x: number, z: number, y: number = 0): number {
    const { floor, heat, zone } = this.landform.sample(x, z);
    const lining =
      y < floor ? liningAt(hollowsNear(this.layout.caverns, { x, z, radius: 0 }), x, z, floor) : undefined;
    return lining !== undefined && y <= lining.top && y >= lining.bottom
      ? lining.biome
      : nearestClimate(this.climates, heat, floor, zone);
  }

  topAt(x: number, z: number): number {
    return topOf(this.tile(tileOf(x), tileOf(z)), columnOf(x, z));
  }

  isRock(x: number, y: number, z: number): boolean {
    return spanTopAt(this.tile(tileOf(x), tileOf(z)), columnOf(x, z), y) !== undefined;
  }

  private shapeTile(left: number, front: number): Ground {
    const ground: Ground = { floor: [], biome: [], firstSpan: [], spans: [], linings: {}, clear: {} };
    const middle = { x: left + TILE / 2, z: front + TILE / 2, radius: TILE_RADIUS };
    const places = placesNear(this.layout.places, middle);
    const hollows = hollowsNear(this.layout.caverns, middle);
    let lowest = 0;
    let highest = BOTTOMLESS;
    let steepest = 0;
    for (let column = 0; column < COLUMNS; column++) {
      const x = left + (column & 15);
      const z = front + (column >> 4);
      const { floor, heat, zone, roughness, cliff } = this.landform.sample(x, z);
      ground.floor[column] = floor;
      ground.biome[column] = nearestClimate(this.climates, heat, floor, zone);
      this.roughness[column] = roughness;
      this.cliff[column] = cliff;
      if (hollows.length > 0) ground.linings[column + COLUMNS] = liningAt(hollows, x, z, floor);
      if (places.length > 0) this.level(ground, column, x, z, places);
      lowest = Math.min(lowest, ground.floor[column]!);
      highest = Math.max(highest, ground.floor[column]!);
      steepest = Math.max(steepest, cliff);
    }
    this.crust.prepare(left, front, lowest, highest, steepest > 0);
    for (let column = 0; column < COLUMNS; column++) {
      const x = left + (column & 15);
      const z = front + (column >> 4);
      const first = ground.spans.length;
      ground.firstSpan[column] = first;
      this.crust.carve(
        ground.spans,
        x,
        z,
        ground.floor[column]!,
        this.roughness[column]!,
        this.cliff[column]!,
      );
      if (hollows.length === 0) continue;
      let calm = 0;
      for (const place of places) if (place.underground) calm = Math.max(calm, calmOf(place, x, z));
      if (cutHollows(ground.spans, first, hollows, x, z, this.hallNoise, calm) || calm > 0.5)
        ground.clear[column + COLUMNS] = true;
    }
    ground.firstSpan[COLUMNS] = ground.spans.length;
    return ground;
  }

  /** Makes the sea floor flat and plain where a structure stands. */
  private level(ground: Ground, column: number, x: number, z: number, places: readonly Place[]): void {
    for (const place of places) {
      const calm = place.underground ? 0 : calmOf(place, x, z);
      if (calm <= 0 || ground.floor[column]! <= BOTTOMLESS) continue;
      ground.floor[column] = lerp(ground.floor[column]!, place.y + 0.5, calm);
      this.roughness[column]! *= 1 - calm;
      if (calm > 0.5) ground.clear[column + COLUMNS] = true;
    }
  }
}
