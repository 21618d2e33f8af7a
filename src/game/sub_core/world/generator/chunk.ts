import { type Ground, liningOf } from "../shape/ground";
import { BOTTOMLESS } from "../shape/landform";
import { Terrain } from "../shape/terrain";
import { columnOf, TILE, tileOf } from "../shape/tiles";
import { Burial } from "./buried";
import { Canvas, type SetParam2 } from "./canvas";
import { type BiomePlan, type NoiseAt, SEA_LEVEL, type WorldPlan } from "./plan";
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
    const terrain = new Terrain(seed, plan.biomes, CACHED_TILES, plan.layout);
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
    // A slice at a time, which fits in the processor's cache. Columns drawn tile by tile miss it at every node.
    for (let z = volume.min.z; z <= volume.max.z; z++) {
      this.canvas.fetchSlice(z);
      for (let left = volume.min.x; left <= volume.max.x; left += TILE)
        this.drawGround(this.plots.get(tileOf(left), tileOf(z)), left, z);
    }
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

  /** Draws one row of a plot's columns. */
  private drawGround({ ground, shade }: Plot, left: number, z: number): void {
    const { biomes } = this.plan;
    for (let x = left; x < left + TILE; x++) {
      const column = columnOf(x, z);
      if (!this.canvas.startColumn(x, z, shade[column]!)) continue;
      this.drawColumn(ground, column, biomes[ground.biome[column]!]!, BOTTOMLESS, -BOTTOMLESS);
      const lining = liningOf(ground, column);
      if (lining !== undefined)
        this.drawColumn(ground, column, biomes[lining.biome]!, lining.bottom, lining.top);
    }
  }

  /** Draws the part of a column from `low` to `high` in one biome's nodes. */
  private drawColumn(ground: Ground, column: number, biome: BiomePlan, low: number, high: number): void {
    const { canvas } = this;
    let openTop = high;
    for (let span = ground.firstSpan[column]!; span < ground.firstSpan[column + 1]!; span += 2) {
      const top = ground.spans[span]!;
      const bottom = ground.spans[span + 1]!;
      this.drawOpen(biome, Math.max(top + 1, low), openTop);
      canvas.drawRun(Math.max(top, low), Math.min(top, high), coverOf(biome, ground.floor[column]!, top));
      canvas.drawRun(Math.max(bottom, low), Math.min(top - 1, high), biome.stone);
      openTop = Math.min(bottom - 1, high);
    }
    this.drawOpen(biome, low, openTop);
  }

  private drawOpen(biome: BiomePlan, bottom: number, top: number): void {
    const { canvas } = this;
    canvas.drawRun(bottom, Math.min(top, SEA_LEVEL - 1), biome.water);
    if (top < SEA_LEVEL) return;
    canvas.drawRun(Math.max(bottom, SEA_LEVEL), SEA_LEVEL, biome.surface);
    canvas.drawRun(Math.max(bottom, SEA_LEVEL + 1), top, this.plan.air);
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
