import { biomeOf, type Ground, spanTopAt, topOf } from "../shape/ground";
import { BOTTOMLESS } from "../shape/landform";
import { mix, Random, seedAt } from "../shape/random";
import type { Terrain } from "../shape/terrain";
import { columnOf, COLUMNS, TILE, TileCache, tileOf } from "../shape/tiles";
import { eastOf, northOf, Pieces, reaches } from "./pieces";
import { type NoiseAt, SEA_LEVEL, type Shape, type Site, type WorldPlan } from "./plan";
import { type Growth, Scatter } from "./scatter";
import { bareNodeAt } from "./strata";

/** A finished tile: its rock, and its share of all that grows on it and around it. */
export interface Plot {
  readonly ground: Ground;
  /** In pairs: y × 256 + column, then content id × 256 + param2. No place comes twice. */
  readonly placed: number[];
  /** By column, the highest node that stops the sun. */
  readonly shade: number[];
  /** Nothing but air and open water is above it. */
  readonly highest: number;
}

/** Rock that lets the sun through is followed no deeper than this. */
const DEEPEST_SUN_IN_ROCK = 64;

export class Plots {
  private readonly growths: TileCache<Growth>;
  private readonly plots: TileCache<Plot>;
  private readonly landmarks: Pieces;
  /** How many tiles away something can be rooted and still reach a plot. */
  private readonly ring: number;

  constructor(
    private readonly plan: WorldPlan,
    private readonly terrain: Terrain,
    private readonly seed: number,
    noiseAt: NoiseAt,
    cachedTiles: number,
  ) {
    this.growths = new TileCache(cachedTiles, (tileX, tileZ) =>
      new Scatter(plan, terrain, noiseAt, seed, tileX, tileZ).grow(),
    );
    this.plots = new TileCache(cachedTiles, (tileX, tileZ) => this.finish(tileX, tileZ));
    this.landmarks = new Pieces(plan.shapes);
    let reach = 1;
    for (const schem of plan.biomes.flatMap((biome) => Object.values(biome.schems).flat())) {
      for (const shape of schem.shapes) reach = Math.max(reach, plan.shapes[shape]!.reach);
    }
    this.ring = Math.ceil(reach / TILE);
  }

  get(tileX: number, tileZ: number): Plot {
    return this.plots.get(tileX, tileZ);
  }

  private finish(tileX: number, tileZ: number): Plot {
    const ground = this.terrain.tile(tileX, tileZ);
    const placed: number[] = [];
    // Every plot takes its neighbours in the same order, so they agree on what overlaps what.
    const around: Growth[] = [];
    for (let z = tileZ - this.ring; z <= tileZ + this.ring; z++) {
      for (let x = tileX - this.ring; x <= tileX + this.ring; x++) around.push(this.growths.get(x, z));
    }
    for (const growth of around) takeDecors(placed, growth.nodes, tileX, tileZ);
    for (const growth of around)
      for (const site of growth.sites)
        this.stamp(placed, ground, site, this.plan.shapes[site.shape]!, tileX, tileZ);
    for (const site of this.plan.landmarks) {
      const piece = this.landmarks.pieceIn(site, tileX, tileZ);
      if (piece !== undefined) this.stamp(placed, ground, site, piece, tileX, tileZ);
    }
    return this.settle(ground, placed);
  }

  /** Adds the part of a site's shape that lies in one tile. */
  private stamp(
    placed: number[],
    ground: Ground,
    site: Site,
    shape: Shape,
    tileX: number,
    tileZ: number,
  ): void {
    if (!reaches(site, shape, tileX, tileZ)) return;
    const { layers, palette } = shape;
    const seed = seedAt(this.seed, site.x, site.y, site.z);
    const layerRolls = new Random(seed);
    let y = site.y;
    for (const { chance, cells } of layers) {
      if (layerRolls.next() >= chance) continue;
      for (let cell = 0; cell < cells.length; cell += 3) {
        const x = site.x + eastOf(cells[cell]!);
        const z = site.z + northOf(cells[cell]!);
        if (tileOf(x) !== tileX || tileOf(z) !== tileZ) continue;
        const column = columnOf(x, z);
        const node = palette[cells[cell + 1]! >> 8]![biomeOf(ground, column, y)]!;
        if (cells[cell + 2]! < 1 && (mix(mix(seed, y), cell) & 1023) >= cells[cell + 2]! * 1024) continue;
        if (y >= SEA_LEVEL && this.plan.traits[node]!.wet) continue;
        if (site.keepTerrain && spanTopAt(ground, column, y) !== undefined) continue;
        placed.push(y * 256 + column);
        placed.push(node * 256 + (cells[cell + 1]! & 255));
      }
      y++;
    }
  }

  private settle(ground: Ground, drawn: readonly number[]): Plot {
    const { plan } = this;
    const shade: number[] = [];
    const highestPlaced: number[] = [];
    const lowestPlaced: number[] = [];
    for (let column = 0; column < COLUMNS; column++) {
      highestPlaced[column] = topOf(ground, column);
      lowestPlaced[column] = -BOTTOMLESS;
    }
    // The last node drawn at a place is the one that stays.
    const nodeByPlace: Record<number, number | undefined> = {};
    const placed: number[] = [];
    for (let i = drawn.length - 2; i >= 0; i -= 2) {
      const place = drawn[i]!;
      if (nodeByPlace[place] !== undefined) continue;
      nodeByPlace[place] = drawn[i + 1]! >> 8;
      placed.push(place);
      placed.push(drawn[i + 1]!);
      highestPlaced[place & 255] = Math.max(highestPlaced[place & 255]!, place >> 8);
      lowestPlaced[place & 255] = Math.min(lowestPlaced[place & 255]!, place >> 8);
    }
    let highest = BOTTOMLESS;
    for (let column = 0; column < COLUMNS; column++) {
      const biome = plan.biomes[ground.biome[column]!]!;
      const clearWater = plan.traits[biome.water]!.passesSun && plan.traits[biome.surface]!.passesSun;
      const top = topOf(ground, column);
      const deepest = top > BOTTOMLESS ? top - DEEPEST_SUN_IN_ROCK : Math.min(lowestPlaced[column]!, -1) - 1;
      let y = clearWater ? highestPlaced[column]! : Math.max(highestPlaced[column]!, SEA_LEVEL);
      highest = Math.max(highest, y);
      while (
        y > deepest &&
        plan.traits[nodeByPlace[y * 256 + column] ?? bareNodeAt(plan, ground, column, y)]!.passesSun
      )
        y--;
      shade[column] = y <= deepest && top === BOTTOMLESS ? BOTTOMLESS : y;
    }
    return { ground, placed, shade, highest };
  }
}

function takeDecors(placed: number[], nodes: readonly number[], tileX: number, tileZ: number): void {
  let end = placed.length;
  for (let i = 0; i < nodes.length; i += 4) {
    const x = nodes[i]!;
    const z = nodes[i + 2]!;
    if (tileOf(x) === tileX && tileOf(z) === tileZ) {
      placed[end] = nodes[i + 1]! * 256 + columnOf(x, z);
      placed[end + 1] = nodes[i + 3]!;
      end += 2;
    }
  }
}
