import { clamp, smoothstep } from "../../maths";
import { BOTTOMLESS } from "./landform";
import { Lattice, STEP } from "./lattice";
import { Noise } from "./noise";
import { mix } from "./random";

/** No reef grows higher. Only the island does. */
export const HIGHEST_REEF = -4;

const SMUSH_RISE = 18;
const SMUSH_ENDS = -100;
const CAVE_DEPTH = 36;
const CAVE_RADIUS = 0.17;
/** How much deeper than caves the great hollows in a cliff go. */
const CLIFF_DEPTH = 56;
/** The wall of the Void, below this height, is plain rock. */
const DETAIL_ENDS = -470;

/** The detail of the rock near the sea floor: smush, caves, and the overhangs and arches of cliffs. */
export class Crust {
  private readonly caveCountry: Noise;
  private readonly smush: Lattice;
  /** A tunnel runs where both of these are near 0. */
  private readonly caveA: Lattice;
  private readonly caveB: Lattice;
  private readonly undercut: Lattice;
  private base = 0;
  private hasCliff = false;

  constructor(seed: number) {
    this.caveCountry = new Noise(mix(seed, 4));
    const smush = new Noise(mix(seed, 5));
    const caveA = new Noise(mix(seed, 6));
    const caveB = new Noise(mix(seed, 7));
    const undercut = new Noise(mix(seed, 10));
    this.smush = new Lattice(
      (x, y, z) => smush.at3(x / 22, y / 24, z / 22) + 0.45 * smush.at3(z / 9, y / 11 + 50, x / 9),
    );
    this.caveA = new Lattice((x, y, z) => caveA.at3(x / 44, y / 26, z / 44));
    this.caveB = new Lattice((x, y, z) => caveB.at3(x / 44, y / 26, z / 44));
    this.undercut = new Lattice((x, y, z) => undercut.at3(x / 42, y / 34, z / 42));
  }

  /** Samples the noises for a tile whose floor lies between two heights. */
  prepare(left: number, front: number, lowest: number, highest: number, hasCliff: boolean): void {
    if (highest <= DETAIL_ENDS) return;
    this.hasCliff = hasCliff;
    this.base =
      Math.floor((Math.max(lowest, DETAIL_ENDS) - CAVE_DEPTH - (hasCliff ? CLIFF_DEPTH : 0)) / STEP) * STEP;
    const levels = Math.floor((highest + SMUSH_RISE - this.base) / STEP) + 2;
    this.smush.sample(left, front, this.base, levels);
    this.caveA.sample(left, front, this.base, levels);
    this.caveB.sample(left, front, this.base, levels);
    if (hasCliff) this.undercut.sample(left, front, this.base, levels);
  }

  /** Appends the spans of one column of that tile. With a `roughness` of 0 it is plain rock. */
  carve(spans: number[], x: number, z: number, floor: number, roughness: number, cliff: number): void {
    if (floor <= BOTTOMLESS) return;
    if (floor <= DETAIL_ENDS || roughness <= 0) {
      spans.push(Math.floor(floor), BOTTOMLESS);
      return;
    }
    const { base } = this;
    // The water under the lifepod is kept clear.
    const strength =
      roughness *
      clamp(1 - floor / SMUSH_ENDS, 0, 1) *
      (0.35 + 0.65 * smoothstep(6, 22, Math.sqrt(x * x + z * z)));
    // Reefs level off short of the surface rather than being sliced flat.
    const rise = clamp(HIGHEST_REEF - floor, 0, SMUSH_RISE * strength);
    const radius = roughness * CAVE_RADIUS * smoothstep(-0.25, 0.15, this.caveCountry.at2(x / 130, z / 130));
    const high = Math.floor(floor + rise);
    const low = Math.floor(floor - (radius > 0 ? CAVE_DEPTH : 8) - CLIFF_DEPTH * cliff);
    const lowLevel = (low - base) >> 2;
    const highLevel = ((high - base) >> 2) + 1;
    this.smush.readColumn(x & 15, z & 15, lowLevel, highLevel);
    this.caveA.readColumn(x & 15, z & 15, lowLevel, highLevel);
    this.caveB.readColumn(x & 15, z & 15, lowLevel, highLevel);
    if (this.hasCliff) this.undercut.readColumn(x & 15, z & 15, lowLevel, highLevel);
    const smushes = this.smush.column;
    const cavesA = this.caveA.column;
    const cavesB = this.caveB.column;
    // Away from cliffs it counts for nothing, so any column of numbers will do.
    const undercuts = this.hasCliff ? this.undercut.column : smushes;
    const undercutting = cliff * roughness;
    let inRock = false;
    for (let y = high; y > low; y--) {
      const level = (y - base) >> 2;
      const up = ((y - base) & 3) / STEP;
      const smush = smushes[level]! * (1 - up) + smushes[level + 1]! * up;
      const bulge = Math.max(0, smush - 0.12) * 2.2;
      const pit = Math.min(Math.max(0, -smush - 0.5) * 14, 7) * strength;
      const surface = floor + (rise * bulge) / Math.sqrt(1 + bulge * bulge) - pit;
      const a = cavesA[level]! * (1 - up) + cavesA[level + 1]! * up;
      const b = cavesB[level]! * (1 - up) + cavesB[level + 1]! * up;
      const bore = radius * Math.min(1, (y - low) / 6, Math.max(0.6, (floor - y) / 8));
      // It fades out under the floor, which is left as the lip of an overhang or the span of an arch.
      const bite = undercutting * Math.min(1, (y - low) / 10, Math.max(0, floor - y) / 9);
      const undercut = (undercuts[level]! * (1 - up) + undercuts[level + 1]! * up + 0.8) * bite;
      const rock = Math.min(surface - y, a * a + b * b - bore * bore, 1 - undercut) >= 0;
      if (rock !== inRock) {
        spans.push(rock ? y : y + 1);
        inRock = rock;
      }
    }
    if (!inRock) spans.push(low);
    spans.push(BOTTOMLESS);
  }
}
