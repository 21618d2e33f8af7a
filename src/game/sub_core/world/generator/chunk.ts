import { BOTTOMLESS } from "../shape/landform";
import { Terrain } from "../shape/terrain";
import { COLUMNS, TILE, tileOf } from "../shape/tiles";
import { Burial } from "./buried";
import { Canvas, type SetParam2 } from "./canvas";
import { type NoiseAt, SEA_LEVEL, type WorldPlan } from "./plan";
import { type Plot, Plots } from "./plots";
import { coverOf } from "./strata";
import { MARGIN, type Volume } from "./volume";

/** Enough for a row of chunks to share its margins with the next row. */
const CACHED_TILES = 400;

/** Draws chunks. What it draws depends on the plan, the seed and the place, and on nothing else. */
export class ChunkGenerator {
  readonly canvas: Canvas;
  private readonly plots: Plots;
  private readonly burial: Burial;

  constructor(
    private readonly plan: WorldPlan,
    seed: number,
    noiseAt: NoiseAt,
  ) {
    const terrain = new Terrain(seed, plan.biomes, CACHED_TILES);
    this.canvas = new Canvas(plan);
    this.plots = new Plots(plan, terrain, seed, noiseAt, CACHED_TILES);
    this.burial = new Burial(plan, terrain, seed, noiseAt, this.canvas);
  }

  /** The highest node in or near a chunk that is neither air nor open water. */
  highestNear(volume: Volume): number {
    let highest = BOTTOMLESS;
    this.eachPlot(volume, 0, (plot) => (highest = Math.max(highest, plot.highest)));
    return highest;
  }

  generate(volume: Volume, setParam2: SetParam2): void {
    this.canvas.begin(volume, setParam2);
    this.eachPlot(volume, 0, (plot, left, front) => this.drawGround(plot, left, front));
    this.eachPlot(volume, MARGIN, (plot, left, front) =>
      this.burial.draw(
        plot.ground,
        left,
        front,
        volume.min.y + MARGIN,
        Math.min(volume.max.y - MARGIN, plot.highest),
      ),
    );
    this.eachPlot(volume, 0, (plot, left, front) => this.drawPlaced(plot, left, front));
    this.canvas.finish();
  }

  private eachPlot(
    volume: Volume,
    inset: number,
    visit: (plot: Plot, left: number, front: number) => void,
  ): void {
    for (let tileZ = tileOf(volume.min.z + inset); tileZ <= tileOf(volume.max.z - inset); tileZ++) {
      for (let tileX = tileOf(volume.min.x + inset); tileX <= tileOf(volume.max.x - inset); tileX++) {
        visit(this.plots.get(tileX, tileZ), tileX * TILE, tileZ * TILE);
      }
    }
  }

  private drawGround({ ground, shade }: Plot, left: number, front: number): void {
    const { plan, canvas } = this;
    for (let column = 0; column < COLUMNS; column++) {
      if (!canvas.startColumn(left + (column & 15), front + (column >> 4), shade[column]!)) continue;
      const biome = plan.biomes[ground.biome[column]!]!;
      canvas.drawRun(SEA_LEVEL + 1, -BOTTOMLESS, plan.air);
      canvas.drawRun(SEA_LEVEL, SEA_LEVEL, biome.surface);
      let waterTop = SEA_LEVEL - 1;
      for (let span = ground.firstSpan[column]!; span < ground.firstSpan[column + 1]!; span += 2) {
        const top = ground.spans[span]!;
        canvas.drawRun(top + 1, waterTop, biome.water);
        canvas.drawRun(top, top, coverOf(biome, ground.floor[column]!, top));
        canvas.drawRun(ground.spans[span + 1]!, top - 1, biome.stone);
        waterTop = ground.spans[span + 1]! - 1;
      }
      canvas.drawRun(BOTTOMLESS, waterTop, biome.water);
    }
  }

  private drawPlaced({ placed }: Plot, left: number, front: number): void {
    for (let i = 0; i < placed.length; i += 2) {
      const place = placed[i]!;
      const node = placed[i + 1]!;
      this.canvas.drawNode(
        left + (place & 15),
        place >> 8,
        front + ((place >> 4) & 15),
        node >> 8,
        node & 255,
      );
    }
  }
}
