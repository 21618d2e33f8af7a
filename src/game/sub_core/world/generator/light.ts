import type { NodeTraits } from "./plan";
import { fillRun, type Volume } from "./volume";

// Light is worked out from the generator's own nodes, margin included, and never from neighbours in the
// map. So it is the same in any chunk order. A value is day + 16 × night, as the engine stores it.

export const SUNLIGHT = 15;
/** Brighter than any light, so nothing spreads into it. The engine keeps the low byte, which is 0. */
const OPAQUE = 0xff00;

export class Lighting {
  readonly values: number[] = [];
  /** By content id: the unlit value, or for a lamp its glow, negated. */
  private readonly unlit: number[] = [];
  private readonly queue: number[] = [];
  private readonly lamps: number[] = [];
  private lampCount = 0;

  constructor(private readonly traits: Record<number, NodeTraits>) {
    let highestId = 0;
    for (const id of Object.keys(traits)) highestId = Math.max(highestId, Number(id));
    for (let id = 0; id <= highestId; id++) {
      const node: NodeTraits | undefined = traits[id];
      this.unlit[id] =
        node === undefined ? OPAQUE : node.glow > 0 ? -node.glow : node.passesLight ? 0 : OPAQUE;
    }
  }

  /** `shade` gives, by column of the volume, the highest node that stops the sun. */
  compute(volume: Volume, nodes: readonly number[], shade: readonly number[]): void {
    // The outermost nodes stay opaque for good, so spreading needs no bounds checks.
    if (this.values.length !== volume.count) fillRun(this.values, 0, 1, volume.count, OPAQUE);
    this.lampCount = 0;
    for (let z = 1; z < volume.sizeZ - 1; z++) this.castSun(volume, nodes, shade, z);
    this.spread(volume, this.enterShade(volume, shade), 0);
    for (let lamp = 0; lamp < this.lampCount; lamp++) this.shine(volume, this.lamps[lamp]!, nodes);
  }

  private castSun(volume: Volume, nodes: readonly number[], shade: readonly number[], z: number): void {
    const { values, unlit } = this;
    const { row, sizeX, sizeY } = volume;
    for (let x = 1; x < sizeX - 1; x++) {
      const shadeHere = shade[z * sizeX + x]! - volume.min.y;
      const start = z * volume.slice + x;
      const firstSunlit = start + (shadeHere + 1) * row;
      const end = start + (sizeY - 1) * row;
      for (let index = start + row; index < end; index += row) {
        let value = unlit[nodes[index]!]!;
        if (value < 0) {
          this.lamps[this.lampCount] = index;
          this.lampCount++;
          value = this.traits[nodes[index]!]!.passesLight ? 0 : OPAQUE;
        }
        values[index] = index >= firstSunlit ? SUNLIGHT : value;
      }
    }
  }

  /** Lights and queues each shaded node that touches a sunlit one. Returns their number. */
  private enterShade(volume: Volume, shade: readonly number[]): number {
    const { values, queue } = this;
    const { row, sizeX, sizeY, sizeZ } = volume;
    let count = 0;
    for (let z = 1; z < sizeZ - 1; z++) {
      for (let x = 1; x < sizeX - 1; x++) {
        const column = z * sizeX + x;
        const own = shade[column]!;
        const beside = Math.min(
          shade[column - 1]!,
          shade[column + 1]!,
          shade[column - sizeX]!,
          shade[column + sizeX]!,
        );
        const low = Math.max(Math.min(beside + 1, own) - volume.min.y, 1);
        const high = Math.min(own - volume.min.y, sizeY - 2);
        for (let y = low; y <= high; y++) {
          const index = z * volume.slice + y * row + x;
          if (values[index] === 0) {
            values[index] = SUNLIGHT - 1;
            queue[count] = index;
            count++;
          }
        }
      }
    }
    return count;
  }

  private shine(volume: Volume, index: number, nodes: readonly number[]): void {
    const { values } = this;
    const { glow, passesLight } = this.traits[nodes[index]!]!;
    const before = values[index]!;
    if (passesLight && before >> 4 >= glow) return;
    values[index] = Math.max(before & 15, glow) + 16 * glow;
    this.queue[0] = index;
    this.spread(volume, 1, 4);
    if (!passesLight) values[index] = OPAQUE;
  }

  /** Breadth first from the queue, in the day bank (`shift` 0) or, as lamps shine, in both (`shift` 4). */
  private spread(volume: Volume, queued: number, shift: number): void {
    const { values, queue } = this;
    const steps = [1, -1, volume.row, -volume.row, volume.slice, -volume.slice];
    const night = shift === 0 ? 0 : 16;
    let end = queued;
    // One flat loop over nodes and sides, which the JIT compiles far better than two nested ones.
    for (let visit = 0; visit < end * 6; visit++) {
      const head = Math.floor(visit / 6);
      const from = queue[head]!;
      const level = (values[from]! >> shift) - 1;
      const to = from + steps[visit - head * 6]!;
      const value = values[to]!;
      if (value >> shift < level) {
        values[to] = Math.max(value & 15, level) + night * level;
        queue[end] = to;
        end++;
      }
    }
  }
}
