import { Lighting } from "./light";
import type { WorldPlan } from "./plan";
import { fillRun, MARGIN, type Volume } from "./volume";

export type SetParam2 = (this: void, x: number, y: number, z: number, param2: number) => void;

/** In numbers. */
const CACHE_LINE = 8;

/** The buffers of one chunk, used again for the next. Nodes in the margin count only for light. */
export class Canvas {
  /** Content ids. The margin stays `ignore`, which the engine leaves as it is in the map. */
  readonly nodes: number[] = [];
  readonly lighting: Lighting;
  private readonly shade: number[] = [];
  private volume!: Volume;
  private setParam2!: SetParam2;
  /** Kept only so that the JIT does not drop the reads of `fetchSlice`. */
  fetched = 0;
  // The column in hand.
  private atZero = 0;
  private columnShade = 0;
  private inChunk = false;

  constructor(private readonly plan: WorldPlan) {
    this.lighting = new Lighting(plan.traits);
  }

  /** Only the few nodes that have a param2 are passed to `setParam2`. */
  begin(volume: Volume, setParam2: SetParam2): void {
    this.volume = volume;
    this.setParam2 = setParam2;
    this.lighting.begin(volume);
    if (this.nodes.length === volume.count) return;
    fillRun(this.nodes, 0, 1, volume.count, this.plan.ignore);
    // The outermost columns are never drawn, and let in no sun.
    fillRun(this.shade, 0, 1, volume.sizeX * volume.sizeZ, Infinity);
  }

  /** Reads through one z of the buffers in order, which brings it into the cache far faster than drawing would. */
  fetchSlice(z: number): void {
    const { nodes, volume } = this;
    const { values } = this.lighting;
    const start = (z - volume.min.z) * volume.slice;
    let sum = 0;
    for (let index = start; index < start + volume.slice; index += CACHE_LINE)
      sum += values[index]! + nodes[index]!;
    this.fetched = sum;
  }

  /** Chooses the column for `drawRun`. False for one that is too far out to matter. */
  startColumn(x: number, z: number, shade: number): boolean {
    const { min, max, sizeX } = this.volume;
    const inset = Math.min(x - min.x, max.x - x, z - min.z, max.z - z);
    if (inset < 1) return false;
    this.shade[(z - min.z) * sizeX + x - min.x] = shade;
    this.atZero = this.volume.index(x, 0, z);
    this.columnShade = shade;
    this.inChunk = inset >= MARGIN;
    return true;
  }

  drawRun(bottom: number, top: number, node: number): void {
    const { min, max, row } = this.volume;
    const low = Math.max(bottom, min.y + 1);
    const count = Math.min(top, max.y - 1) - low + 1;
    if (count <= 0) return;
    this.lighting.setRun(this.atZero + low * row, row, count, this.columnShade - low + 1, node);
    if (!this.inChunk) return;
    const from = Math.max(bottom, min.y + MARGIN);
    fillRun(this.nodes, this.atZero + from * row, row, Math.min(top, max.y - MARGIN) - from + 1, node);
  }

  /** Replaces a node of a column that has been drawn. */
  drawNode(x: number, y: number, z: number, node: number, param2: number): void {
    const { volume } = this;
    const inset = volume.inset(x, y, z);
    if (inset < 1) return;
    const index = volume.index(x, y, z);
    const shade = this.shade[(z - volume.min.z) * volume.sizeX + x - volume.min.x]!;
    this.lighting.setNode(index, y > shade, node);
    if (inset < MARGIN) return;
    this.nodes[index] = node;
    if (param2 > 0) this.setParam2(x, y, z, param2);
  }

  nodeAt(x: number, y: number, z: number): number {
    return this.nodes[this.volume.index(x, y, z)]!;
  }

  finish(): void {
    this.lighting.finish(this.volume, this.shade);
  }
}
