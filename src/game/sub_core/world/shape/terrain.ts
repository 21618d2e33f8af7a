import { clamp, smoothstep } from "../../maths";
import { type Ground, spanTopAt, topOf } from "./ground";
import { BOTTOMLESS, type Climate, HIGHEST_GROUND, Landform, nearestClimate } from "./landform";
import { Lattice, STEP } from "./lattice";
import { Noise } from "./noise";
import { mix } from "./random";
import { columnOf, COLUMNS, TILE, TileCache, tileOf } from "./tiles";

/** Raise it with any change to what a seed generates, and keep the old shape for worlds that began with it. */
export const TERRAIN_VERSION = 1;

const SMUSH_RISE = 18;
const SMUSH_ENDS = -100;
const CAVE_DEPTH = 36;
/** The wall of the Void, below this height, is plain rock. */
const DETAIL_ENDS = -420;
const CAVE_RADIUS = 0.17;

/** Where the rock is: the landform, torn up by smush and bored through by caves. */
export class Terrain {
  readonly landform: Landform;
  private readonly tiles: TileCache<Ground>;
  private readonly caveCountry: Noise;
  private readonly smush: Lattice;
  /** A tunnel runs where both of these are near 0. */
  private readonly caveA: Lattice;
  private readonly caveB: Lattice;

  constructor(
    seed: number,
    private readonly climates: readonly Climate[],
    cachedTiles: number,
  ) {
    this.landform = new Landform(seed);
    this.tiles = new TileCache(cachedTiles, (tileX, tileZ) => this.shapeTile(tileX * TILE, tileZ * TILE));
    this.caveCountry = new Noise(mix(seed, 4));
    const smush = new Noise(mix(seed, 5));
    const caveA = new Noise(mix(seed, 6));
    const caveB = new Noise(mix(seed, 7));
    this.smush = new Lattice(
      (x, y, z) => smush.at3(x / 22, y / 24, z / 22) + 0.45 * smush.at3(z / 9, y / 11 + 50, x / 9),
    );
    this.caveA = new Lattice((x, y, z) => caveA.at3(x / 44, y / 26, z / 44));
    this.caveB = new Lattice((x, y, z) => caveB.at3(x / 44, y / 26, z / 44));
  }

  tile(tileX: number, tileZ: number): Ground {
    return this.tiles.get(tileX, tileZ);
  }

  /** An index into the climates. */
  biomeAt(x: number, z: number): number {
    return nearestClimate(this.climates, this.landform.heatAt(x, z), this.landform.floorAt(x, z));
  }

  topAt(x: number, z: number): number {
    return topOf(this.tile(tileOf(x), tileOf(z)), columnOf(x, z));
  }

  isRock(x: number, y: number, z: number): boolean {
    return spanTopAt(this.tile(tileOf(x), tileOf(z)), columnOf(x, z), y) !== undefined;
  }

  private shapeTile(left: number, front: number): Ground {
    const ground: Ground = { floor: [], biome: [], firstSpan: [], spans: [] };
    let lowest = 0;
    let highest = BOTTOMLESS;
    for (let column = 0; column < COLUMNS; column++) {
      const floor = this.landform.floorAt(left + (column & 15), front + (column >> 4));
      ground.floor[column] = floor;
      lowest = Math.min(lowest, floor);
      highest = Math.max(highest, floor);
    }
    for (let column = 0; column < COLUMNS; column++) {
      const heat = this.landform.heatAt(left + (column & 15), front + (column >> 4));
      ground.biome[column] = nearestClimate(this.climates, heat, ground.floor[column]!);
    }
    const base = Math.floor((Math.max(lowest, DETAIL_ENDS) - CAVE_DEPTH) / STEP) * STEP;
    if (highest > DETAIL_ENDS) {
      const levels = Math.floor((highest + SMUSH_RISE - base) / STEP) + 2;
      this.smush.sample(left, front, base, levels);
      this.caveA.sample(left, front, base, levels);
      this.caveB.sample(left, front, base, levels);
    }
    for (let column = 0; column < COLUMNS; column++) {
      const floor = ground.floor[column]!;
      ground.firstSpan[column] = ground.spans.length;
      if (floor > DETAIL_ENDS)
        this.carve(ground.spans, left + (column & 15), front + (column >> 4), floor, base);
      else if (floor > BOTTOMLESS) ground.spans.push(Math.floor(floor), BOTTOMLESS);
    }
    ground.firstSpan[COLUMNS] = ground.spans.length;
    return ground;
  }

  /** Appends the spans of one column. */
  private carve(spans: number[], x: number, z: number, floor: number, base: number): void {
    const fromStart = Math.sqrt(x * x + z * z);
    // The water under the lifepod is kept clear.
    const strength = clamp(1 - floor / SMUSH_ENDS, 0, 1) * (0.35 + 0.65 * smoothstep(6, 22, fromStart));
    // Reefs level off short of the surface rather than being sliced flat.
    const rise = Math.min(SMUSH_RISE * strength, HIGHEST_GROUND - floor);
    const radius = CAVE_RADIUS * smoothstep(-0.25, 0.15, this.caveCountry.at2(x / 130, z / 130));
    const high = Math.floor(floor + rise);
    const low = Math.floor(floor - (radius > 0 ? CAVE_DEPTH : 8));
    const lowLevel = (low - base) >> 2;
    const highLevel = ((high - base) >> 2) + 1;
    this.smush.readColumn(x & 15, z & 15, lowLevel, highLevel);
    this.caveA.readColumn(x & 15, z & 15, lowLevel, highLevel);
    this.caveB.readColumn(x & 15, z & 15, lowLevel, highLevel);
    const smushes = this.smush.column;
    const cavesA = this.caveA.column;
    const cavesB = this.caveB.column;
    let inRock = false;
    for (let y = high; y > low; y--) {
      const level = (y - base) >> 2;
      const up = ((y - base) & 3) / STEP;
      const smush = smushes[level]! * (1 - up) + smushes[level + 1]! * up;
      const bulge = Math.max(0, smush - 0.12) * 2.2;
      const pit = Math.min(Math.max(0, -smush - 0.5) * 14, 7) * strength;
      const a = cavesA[level]! * (1 - up) + cavesA[level + 1]! * up;
      const b = cavesB[level]! * (1 - up) + cavesB[level + 1]! * up;
      const bore = radius * Math.min(1, (y - low) / 6, Math.max(0.6, (floor - y) / 8));
      const surface = floor + (rise * bulge) / Math.sqrt(1 + bulge * bulge) - pit;
      const rock = Math.min(surface - y, a * a + b * b - bore * bore) >= 0;
      if (rock !== inRock) {
        spans.push(rock ? y : y + 1);
        inRock = rock;
      }
    }
    if (!inRock) spans.push(low);
    spans.push(BOTTOMLESS);
  }
}
