import { Random, seedAt } from "../shape/random";
import { COLUMNS, TILE } from "../shape/tiles";
import type { DecorPlan, NoiseAt, WorldPlan } from "./plan";
import type { Plot } from "./plots";
import { caveRoof } from "./scatter";
import { MARGIN, type Volume } from "./volume";

export interface BuriedWork {
  readonly plan: WorldPlan;
  readonly seed: number;
  readonly noiseAt: NoiseAt;
  readonly volume: Volume;
  readonly nodes: number[];
  setParam2(this: void, x: number, y: number, z: number, param2: number): void;
}

/**
 * Draws the underground decors that no water touches into one tile of a chunk that so far holds bare
 * terrain. The rock goes down for ever, so these cannot be planned with the tile.
 */
export function buryDecors(work: BuriedWork, plot: Plot, tileX: number, tileZ: number): void {
  const { plan, volume } = work;
  const low = volume.min.y + MARGIN;
  const height = Math.min(volume.max.y - MARGIN, plot.highest) - low + 1;
  if (height <= 0) return;
  const random = new Random(seedAt(work.seed, tileX, low, tileZ));
  const present: Record<number, boolean | undefined> = {};
  for (const biome of plot.ground.biome) present[biome] = true;
  for (let biome = 0; biome < plan.biomes.length; biome++) {
    if (present[biome] !== true) continue;
    const { stone, decors } = plan.biomes[biome]!;
    for (const decor of decors.underground) {
      if (decor.chance <= 0 || (decor.spawner?.hidden ?? decor.node) === stone) continue;
      // Leaps from one success to the next, instead of rolling for every node.
      const perNode = decor.chance < 1 ? 1 / Math.log(1 - decor.chance) : 0;
      let place = Math.floor(Math.log(random.next()) * perNode);
      while (place < height * COLUMNS) {
        if (plot.ground.biome[place & 255] === biome) {
          bury(work, plot, decor, random, tileX * TILE, low + (place >> 8), tileZ * TILE, place & 255);
        }
        place += 1 + Math.floor(Math.log(random.next()) * perNode);
      }
    }
  }
}

function bury(
  work: BuriedWork,
  plot: Plot,
  decor: DecorPlan,
  random: Random,
  left: number,
  y: number,
  front: number,
  column: number,
): void {
  const { plan, volume, nodes } = work;
  const biome = plan.biomes[plot.ground.biome[column]!]!;
  const x = left + (column & 15);
  const z = front + (column >> 4);
  const index = volume.index(x, y, z);
  if (nodes[index] !== biome.stone || y < decor.lowest || y > decor.highest) return;
  if (!decor.inOpen && y >= caveRoof(plot.ground, column, biome)) return;
  if (isWet(work, index, 1) || isWet(work, index, volume.row) || isWet(work, index, volume.slice)) return;
  if (decor.placeOn !== undefined && decor.placeOn[biome.stone] !== true) return;
  if (decor.noise !== undefined && work.noiseAt(decor.noise, x, y, z) <= 0) return;
  nodes[index] = decor.spawner?.hidden ?? decor.node;
  if (decor.maxParam2 > 0) work.setParam2(x, y, z, random.integer(decor.param2, decor.maxParam2));
}

function isWet({ plan, nodes }: BuriedWork, index: number, step: number): boolean {
  return plan.traits[nodes[index + step]!]!.wet || plan.traits[nodes[index - step]!]!.wet;
}
