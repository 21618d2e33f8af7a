import { lerp } from "../../maths";
import { Random } from "./random";

function ease(t: number): number {
  return t * t * t * (t * (t * 6 - 15) + 10);
}

/**
 * Perlin noise, mostly within ±1. It is ours and not the engine's so that the terrain is the same in
 * every engine version, can be asked for outside the engine, and compiles to machine code in LuaJIT.
 */
export class Noise {
  private readonly shuffled: number[] = [];
  private readonly slopeX: number[] = [];
  private readonly slopeY: number[] = [];
  private readonly slopeZ: number[] = [];
  /** Moves the origin off the lattice, where every seed would give 0. */
  private readonly shift: number;

  constructor(seed: number) {
    const random = new Random(seed);
    const { shuffled } = this;
    for (let i = 0; i < 256; i++) {
      const other = random.integer(0, i);
      shuffled[i] = shuffled[other] ?? i;
      shuffled[other] = i;
    }
    for (let i = 0; i < 256; i++) shuffled[i + 256] = shuffled[i]!;
    for (let i = 0; i < 512; i++) {
      const repeat = i >= 256;
      this.slopeX[i] = repeat ? this.slopeX[i - 256]! : random.between(-2.2, 2.2);
      this.slopeY[i] = repeat ? this.slopeY[i - 256]! : random.between(-2.2, 2.2);
      this.slopeZ[i] = repeat ? this.slopeZ[i - 256]! : random.between(-2.2, 2.2);
    }
    this.shift = random.between(0, 256);
  }

  at2(pointX: number, pointZ: number): number {
    const { shuffled, slopeX, slopeZ } = this;
    const cellX = Math.floor(pointX + this.shift);
    const cellZ = Math.floor(pointZ - this.shift * 0.7);
    const x = pointX + this.shift - cellX;
    const z = pointZ - this.shift * 0.7 - cellZ;
    const a = shuffled[cellX & 255]! + (cellZ & 255);
    const b = shuffled[(cellX & 255) + 1]! + (cellZ & 255);
    const alongX = ease(x);
    const near = lerp(slopeX[a]! * x + slopeZ[a]! * z, slopeX[b]! * (x - 1) + slopeZ[b]! * z, alongX);
    const far = lerp(
      slopeX[a + 1]! * x + slopeZ[a + 1]! * (z - 1),
      slopeX[b + 1]! * (x - 1) + slopeZ[b + 1]! * (z - 1),
      alongX,
    );
    return lerp(near, far, ease(z));
  }

  /** Four octaves, each half as wide and half as strong. Written out, as a loop this short defeats the JIT. */
  rough2(x: number, z: number): number {
    return (
      this.at2(x, z) +
      this.at2(z * 2 + 31.4, x * 2) / 2 +
      this.at2(x * 4 + 77.7, z * 4) / 4 +
      this.at2(z * 8 + 151.3, x * 8) / 8
    );
  }

  at3(pointX: number, pointY: number, pointZ: number): number {
    const { shuffled } = this;
    const cellX = Math.floor(pointX + this.shift);
    const cellY = Math.floor(pointY + this.shift * 0.3);
    const cellZ = Math.floor(pointZ - this.shift * 0.7);
    const x = pointX + this.shift - cellX;
    const y = pointY + this.shift * 0.3 - cellY;
    const z = pointZ - this.shift * 0.7 - cellZ;
    const a = shuffled[cellX & 255]! + (cellY & 255);
    const b = shuffled[(cellX & 255) + 1]! + (cellY & 255);
    const depth = cellZ & 255;
    const low = lerp(
      this.edge(shuffled[a]! + depth, x, y, z),
      this.edge(shuffled[b]! + depth, x - 1, y, z),
      ease(x),
    );
    const high = lerp(
      this.edge(shuffled[a + 1]! + depth, x, y - 1, z),
      this.edge(shuffled[b + 1]! + depth, x - 1, y - 1, z),
      ease(x),
    );
    return lerp(low, high, ease(y));
  }

  /** The value along one z edge of a lattice cell. */
  private edge(corner: number, x: number, y: number, z: number): number {
    const { slopeX, slopeY, slopeZ } = this;
    const near = slopeX[corner]! * x + slopeY[corner]! * y + slopeZ[corner]! * z;
    const far = slopeX[corner + 1]! * x + slopeY[corner + 1]! * y + slopeZ[corner + 1]! * (z - 1);
    return lerp(near, far, ease(z));
  }
}
