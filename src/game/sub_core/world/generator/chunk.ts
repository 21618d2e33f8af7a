import { Terrain } from "../shape/terrain";
import { COLUMNS, TILE, tileOf } from "../shape/tiles";
import { type BuriedWork, buryDecors } from "./buried";
import { Lighting } from "./light";
import { type NoiseAt, SEA_LEVEL, type WorldPlan } from "./plan";
import { type Plot, Plots } from "./plots";
import { coverOf } from "./strata";
import { fillRun, MARGIN, type Volume } from "./volume";

/** Enough for a row of chunks to share its margins with the next row. */
const CACHED_TILES = 400;

type SetParam2 = BuriedWork["setParam2"];

/** Draws chunks. What it draws depends on the plan, the seed and the place, and on nothing else. */
export class ChunkGenerator {
  /** Content ids of the last chunk. The margin is `ignore`, which the engine leaves alone. */
  readonly nodes: number[] = [];
  readonly lighting: Lighting;
  private readonly plots: Plots;
  private readonly shade: number[] = [];

  constructor(
    private readonly plan: WorldPlan,
    private readonly seed: number,
    private readonly noiseAt: NoiseAt,
  ) {
    this.plots = new Plots(plan, new Terrain(seed, plan.biomes, CACHED_TILES), seed, noiseAt, CACHED_TILES);
    this.lighting = new Lighting(plan.traits);
  }

  /** The highest node in or near a chunk that is neither air nor open water. */
  highestNear(volume: Volume): number {
    let highest = -Infinity;
    this.eachPlot(volume, 0, (plot) => (highest = Math.max(highest, plot.highest)));
    return highest;
  }

  /** Fills `nodes` and `lighting.values`. Only the few nodes that have a param2 are passed to `setParam2`. */
  generate(volume: Volume, setParam2: SetParam2): void {
    const { plan, seed, noiseAt, nodes, shade } = this;
    if (nodes.length !== volume.count) {
      fillRun(nodes, 0, 1, volume.count, plan.ignore);
      fillRun(shade, 0, 1, volume.sizeX * volume.sizeZ, 0);
    }
    const work = { plan, seed, noiseAt, volume, nodes, setParam2 };
    this.eachPlot(volume, 0, (plot, tileX, tileZ) => this.drawGround(volume, plot, tileX, tileZ));
    this.eachPlot(volume, MARGIN, (plot, tileX, tileZ) => buryDecors(work, plot, tileX, tileZ));
    this.eachPlot(volume, 0, (plot, tileX, tileZ) => this.drawPlaced(volume, plot, tileX, tileZ, setParam2));
    this.lighting.compute(volume, nodes, shade);
    this.clearMargin(volume);
  }

  private eachPlot(
    volume: Volume,
    inset: number,
    visit: (plot: Plot, tileX: number, tileZ: number) => void,
  ): void {
    for (let tileZ = tileOf(volume.min.z + inset); tileZ <= tileOf(volume.max.z - inset); tileZ++) {
      for (let tileX = tileOf(volume.min.x + inset); tileX <= tileOf(volume.max.x - inset); tileX++) {
        visit(this.plots.get(tileX, tileZ), tileX, tileZ);
      }
    }
  }

  private drawGround(volume: Volume, plot: Plot, tileX: number, tileZ: number): void {
    const { plan, nodes } = this;
    const { ground } = plot;
    const { row } = volume;
    const low = volume.min.y;
    const high = volume.max.y;
    for (let column = 0; column < COLUMNS; column++) {
      const x = tileX * TILE + (column & 15) - volume.min.x;
      const z = tileZ * TILE + (column >> 4) - volume.min.z;
      const biome = plan.biomes[ground.biome[column]!]!;
      const atZero = z * volume.slice + x - low * row;
      this.shade[z * volume.sizeX + x] = plot.shade[column]!;
      drawRun(nodes, volume, atZero, SEA_LEVEL + 1, high, plan.air);
      drawRun(nodes, volume, atZero, SEA_LEVEL, SEA_LEVEL, biome.surface);
      let waterTop = SEA_LEVEL - 1;
      for (let span = ground.firstSpan[column]!; span < ground.firstSpan[column + 1]!; span += 2) {
        const top = ground.spans[span]!;
        drawRun(nodes, volume, atZero, top + 1, waterTop, biome.water);
        drawRun(nodes, volume, atZero, top, top, coverOf(biome, ground.floor[column]!, top));
        drawRun(nodes, volume, atZero, ground.spans[span + 1]!, top - 1, biome.stone);
        waterTop = ground.spans[span + 1]! - 1;
      }
      drawRun(nodes, volume, atZero, low, waterTop, biome.water);
    }
  }

  private drawPlaced(volume: Volume, plot: Plot, tileX: number, tileZ: number, setParam2: SetParam2): void {
    const { placed } = plot;
    for (let i = 0; i < placed.length; i += 2) {
      const y = placed[i]! >> 8;
      if (y < volume.min.y || y > volume.max.y) continue;
      const x = tileX * TILE + (placed[i]! & 15);
      const z = tileZ * TILE + ((placed[i]! >> 4) & 15);
      const param2 = placed[i + 1]! & 255;
      this.nodes[volume.index(x, y, z)] = placed[i + 1]! >> 8;
      if (param2 > 0 && volume.inChunk(x, y, z)) setParam2(x, y, z, param2);
    }
  }

  private clearMargin(volume: Volume): void {
    const { nodes } = this;
    const { ignore } = this.plan;
    const { row, slice, sizeY, sizeZ } = volume;
    // Between two rows of the chunk lies one unbroken run of margin.
    let cleared = 0;
    for (let z = MARGIN; z < sizeZ - MARGIN; z++) {
      for (let y = MARGIN; y < sizeY - MARGIN; y++) {
        const start = z * slice + y * row + MARGIN;
        fillRun(nodes, cleared, 1, start - cleared, ignore);
        cleared = start + row - 2 * MARGIN;
      }
    }
    fillRun(nodes, cleared, 1, volume.count - cleared, ignore);
  }
}

/** Fills the part of a column from `bottom` to `top` that lies in the volume. */
function drawRun(
  nodes: number[],
  volume: Volume,
  atZero: number,
  bottom: number,
  top: number,
  node: number,
): void {
  const from = Math.max(bottom, volume.min.y);
  fillRun(nodes, atZero + from * volume.row, volume.row, Math.min(top, volume.max.y) - from + 1, node);
}
