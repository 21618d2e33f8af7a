import { biomeOf, type Ground } from "../shape/ground";
import { Random, seedAt } from "../shape/random";
import type { Terrain } from "../shape/terrain";
import { columnOf, COLUMNS } from "../shape/tiles";
import type { Canvas } from "./canvas";
import type { DecorPlan, NoiseAt, WorldPlan } from "./plan";
import { isInCave, touchesWater } from "./strata";

/**
 * Draws the underground decors that no water touches. The rock goes down for ever, so these are drawn
 * with each chunk and not planned with the tile.
 */
export class Burial {
  constructor(
    private readonly plan: WorldPlan,
    private readonly terrain: Terrain,
    private readonly seed: number,
    private readonly noiseAt: NoiseAt,
    private readonly canvas: Canvas,
  ) {}

  /** Into one tile of bare terrain, from the height `low` to `high`. */
  draw(ground: Ground, left: number, front: number, low: number, high: number): void {
    const random = new Random(seedAt(this.seed, left, low, front));
    for (let index = 0; index < this.plan.biomes.length; index++) {
      const { stone, decors } = this.plan.biomes[index]!;
      for (const decor of decors.underground) {
        if (decor.odds <= 0 || buriedNode(decor) === stone || !hasBiome(ground, index)) continue;
        // Leaps from one success to the next, instead of rolling for every node.
        const perNode = -1 / decor.odds;
        let place = Math.floor(Math.log(random.next()) * perNode);
        while (place < (high - low + 1) * COLUMNS) {
          const x = left + (place & 15);
          const y = low + (place >> 8);
          const z = front + ((place >> 4) & 15);
          if (biomeOf(ground, place & 255, y) === index && this.fits(decor, ground, x, y, z)) {
            this.canvas.drawNode(x, y, z, buriedNode(decor), random.integer(decor.param2, decor.maxParam2));
          }
          place += 1 + Math.floor(Math.log(random.next()) * perNode);
        }
      }
    }
  }

  private fits(decor: DecorPlan, ground: Ground, x: number, y: number, z: number): boolean {
    const column = columnOf(x, z);
    const biome = this.plan.biomes[biomeOf(ground, column, y)]!;
    return (
      this.canvas.nodeAt(x, y, z) === biome.stone &&
      y >= decor.lowest &&
      y <= decor.highest &&
      (decor.inOpen || isInCave(this.plan, ground, column, y)) &&
      (decor.placeOn === undefined || decor.placeOn[biome.stone] === true) &&
      !touchesWater(this.terrain, x, y, z) &&
      (decor.noise === undefined || this.noiseAt(decor.noise, x, y, z) > 0)
    );
  }
}

function buriedNode(decor: DecorPlan): number {
  return decor.spawner?.hidden ?? decor.node;
}

function hasBiome(ground: Ground, biome: number): boolean {
  return (
    ground.biome.includes(biome) || Object.values(ground.linings).some((lining) => lining!.biome === biome)
  );
}
