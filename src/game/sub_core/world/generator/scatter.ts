import { biomeOf, type Ground, isKeptClear, spanTopAt, topOf } from "../shape/ground";
import { BOTTOMLESS } from "../shape/landform";
import { Random, seedAt } from "../shape/random";
import type { Terrain } from "../shape/terrain";
import { columnOf, COLUMNS, TILE, tileOf } from "../shape/tiles";
import {
  type BiomePlan,
  type DecorPlan,
  type Habitat,
  type NoiseAt,
  type SchemPlan,
  SEA_LEVEL,
  SIDES,
  type Site,
  type WorldPlan,
} from "./plan";
import { coverOf, isInCave } from "./strata";

/** The wall of the Void goes down for ever; its decors do not. */
const LOWEST_WALL_DECOR = -1200;
/** The `SIDES` from this one on are level. */
const FIRST_WALL = 2;
const DEEPEST_BURIED_SCHEM = 48;

/** What one tile's columns grow. A little of it may reach into other tiles. */
export interface Growth {
  /** In fours: x, y, z, and the node as content id × 256 + param2. */
  readonly nodes: number[];
  readonly sites: Site[];
}

/** Rolls the decors and schematics of one tile, from a seed of the tile's own. */
export class Scatter {
  private readonly growth: Growth = { nodes: [], sites: [] };
  private readonly random: Random;
  private readonly ground: Ground;
  /** The odds that must still add up before the next success. */
  private luck: number;
  // The column in hand.
  private x = 0;
  private z = 0;
  private column = 0;

  constructor(
    private readonly plan: WorldPlan,
    private readonly terrain: Terrain,
    private readonly noiseAt: NoiseAt,
    seed: number,
    private readonly tileX: number,
    private readonly tileZ: number,
  ) {
    this.random = new Random(seedAt(seed, tileX, 0, tileZ));
    this.luck = -Math.log(this.random.next());
    this.ground = terrain.tile(tileX, tileZ);
  }

  grow(): Growth {
    const { ground } = this;
    for (let column = 0; column < COLUMNS; column++) {
      const biome = this.plan.biomes[ground.biome[column]!]!;
      this.x = this.tileX * TILE + (column & 15);
      this.z = this.tileZ * TILE + (column >> 4);
      this.column = column;
      for (let span = ground.firstSpan[column]!; span < ground.firstSpan[column + 1]!; span += 2) {
        const top = ground.spans[span]!;
        const bottom = ground.spans[span + 1]!;
        this.growFloor(this.biomeAt(top), top);
        if (bottom > BOTTOMLESS) this.growCeiling(this.biomeAt(bottom - 1), bottom - 1);
        this.growWalls(top - 1, bottom);
      }
      if (biome.schems.underground.length > 0 && topOf(ground, column) > BOTTOMLESS) {
        const y = topOf(ground, column) - this.random.integer(1, DEEPEST_BURIED_SCHEM);
        if (spanTopAt(ground, column, y) !== undefined)
          this.placeSchem(biome.schems.underground, y, biome.stone);
      }
    }
    return this.growth;
  }

  private biomeAt(y: number): BiomePlan {
    return this.plan.biomes[biomeOf(this.ground, this.column, y)]!;
  }

  private growFloor(biome: BiomePlan, top: number): void {
    const cover = coverOf(biome, this.ground.floor[this.column]!, top);
    const decor = this.choose(biome.decors.surface, top, cover);
    const soil = decor === undefined ? cover : this.placeDecor(decor, top);
    this.placeSchem(biome.schems.surface, top, soil);
    // What a spawner grows takes the place of a plant.
    if (decor?.spawner !== undefined || this.placeSchem(biome.schems.top, top + 1, soil)) return;
    const plant = this.choose(biome.decors.top, top + 1, soil);
    if (plant !== undefined) this.placeDecor(plant, top + 1);
  }

  private growCeiling(biome: BiomePlan, y: number): void {
    if (this.placeSchem(biome.schems.bottom, y, biome.stone)) return;
    const decor = this.choose(biome.decors.bottom, y, biome.stone);
    if (decor !== undefined) this.placeDecor(decor, y);
  }

  /** Underground decors that touch water. The buried ones are drawn with the chunk. */
  private growWalls(top: number, bottom: number): void {
    for (let side = FIRST_WALL; side < SIDES.length; side++) {
      const x = this.x + SIDES[side]!.x;
      const z = this.z + SIDES[side]!.z;
      const { firstSpan, spans } = this.terrain.tile(tileOf(x), tileOf(z));
      const column = columnOf(x, z);
      // Only the gaps between the neighbour's spans are visited, however deep the rock.
      let openTop = top;
      for (let span = firstSpan[column]!; span < firstSpan[column + 1]!; span += 2) {
        this.growWall(side, openTop, Math.max(spans[span]! + 1, bottom));
        openTop = Math.min(top, spans[span + 1]! - 1);
      }
      this.growWall(side, openTop, bottom);
    }
    if (bottom > BOTTOMLESS && bottom <= top) this.growWall(SIDES.length, bottom, bottom);
  }

  /** A node that is open on several sides belongs to the first of them, so that it has one chance. */
  private growWall(side: number, top: number, bottom: number): void {
    for (let y = top; y >= Math.max(bottom, LOWEST_WALL_DECOR); y--) {
      const biome = this.biomeAt(y);
      const decor = this.choose(biome.decors.underground, y, biome.stone);
      if (decor !== undefined && this.isWalledBefore(side, y)) this.placeDecor(decor, y);
    }
  }

  private isWalledBefore(side: number, y: number): boolean {
    for (let earlier = FIRST_WALL; earlier < side; earlier++) {
      if (!this.terrain.isRock(this.x + SIDES[earlier]!.x, y, this.z + SIDES[earlier]!.z)) return false;
    }
    return true;
  }

  /** Gives each choice in turn its chance. One draw lasts through all the misses, which are nearly all. */
  private choose<T extends Habitat>(choices: readonly T[], y: number, soil: number): T | undefined {
    for (const choice of choices) {
      this.luck -= choice.odds;
      if (this.luck > 0) continue;
      this.luck = -Math.log(this.random.next());
      if (this.suits(choice, y, soil)) return choice;
    }
    return undefined;
  }

  private suits(habitat: Habitat, y: number, soil: number): boolean {
    return (
      (habitat.placeOn === undefined || habitat.placeOn[soil] === true) &&
      y >= habitat.lowest &&
      y <= habitat.highest &&
      (isInCave(this.plan, this.ground, this.column, y) ? habitat.inCave : habitat.inOpen) &&
      (habitat.noise === undefined || this.noiseAt(habitat.noise, this.x, y, this.z) > 0)
    );
  }

  private placeSchem(schems: readonly SchemPlan[], y: number, soil: number): boolean {
    const schem = this.choose(schems, y, soil);
    if (schem === undefined || isKeptClear(this.ground, this.column)) return false;
    const shape = this.random.pick(schem.shapes);
    const height = this.plan.shapes[shape]!.layers.length;
    const drop = schem.type === "bottom" ? height - 1 : schem.type === "underground" ? height >> 1 : 0;
    this.growth.sites.push({
      x: this.x,
      y: y - drop + schem.offsetY,
      z: this.z,
      shape,
      keepTerrain: schem.keepTerrain,
    });
    return true;
  }

  /** Returns the node that ends up there. */
  private placeDecor(decor: DecorPlan, y: number): number {
    const { x, z } = this;
    const { spawner } = decor;
    if (spawner === undefined) {
      this.put(x, y, z, decor.node, this.random.integer(decor.param2, decor.maxParam2));
      return decor.node;
    }
    const first = this.random.integer(0, SIDES.length - 1);
    for (let turn = 0; turn < SIDES.length; turn++) {
      const index = (first + turn) % SIDES.length;
      const side = SIDES[index]!;
      const param2 = spawner.param2BySide[index]!;
      if (param2 < 0 || this.terrain.isRock(x + side.x, y + side.y, z + side.z)) continue;
      const biome = this.terrain.biomeAt(x + side.x, z + side.z, y + side.y);
      this.put(x + side.x, y + side.y, z + side.z, spawner.grown[biome]!, param2);
      this.put(x, y, z, spawner.exposed, 0);
      return spawner.exposed;
    }
    this.put(x, y, z, spawner.hidden, 0);
    return spawner.hidden;
  }

  private put(x: number, y: number, z: number, node: number, param2: number): void {
    if (y >= SEA_LEVEL && this.plan.traits[node]!.wet) return;
    const { nodes } = this.growth;
    const end = nodes.length;
    nodes[end] = x;
    nodes[end + 1] = y;
    nodes[end + 2] = z;
    nodes[end + 3] = node * 256 + param2;
  }
}
