import type { Vector, Vector2 } from "../vector";
import { UNITS_PER_NODE } from "./commands";

/** Reads the engine's big-endian values, one after another. */
export class Reader {
  private offset = 0;

  constructor(private readonly data: Buffer) {}

  get remaining(): number {
    return this.data.length - this.offset;
  }

  raw(length = this.remaining): Buffer {
    if (length > this.remaining) {
      throw new RangeError(`the packet ends early: ${length} bytes wanted, ${this.remaining} left`);
    }
    return this.data.subarray(this.offset, (this.offset += length));
  }

  skip(length: number): this {
    this.raw(length);
    return this;
  }

  bool(): boolean {
    return this.u8() !== 0;
  }

  u8(): number {
    return this.raw(1).readUInt8();
  }

  s8(): number {
    return this.raw(1).readInt8();
  }

  u16(): number {
    return this.raw(2).readUInt16BE();
  }

  s16(): number {
    return this.raw(2).readInt16BE();
  }

  u32(): number {
    return this.raw(4).readUInt32BE();
  }

  s32(): number {
    return this.raw(4).readInt32BE();
  }

  /** The shortest decimal that is this 32-bit float, so that a mod's 0.3 is read as 0.3. */
  f32(): number {
    const exact = this.raw(4).readFloatBE();
    if (Number.isInteger(exact)) return exact;
    for (let digits = 6; digits <= 9; digits++) {
      const short = Number(exact.toPrecision(digits));
      if (Math.fround(short) === exact) return short;
    }
    return exact;
  }

  v2f(): Vector2 {
    return { x: this.f32(), y: this.f32() };
  }

  v2s32(): Vector2 {
    return { x: this.s32(), y: this.s32() };
  }

  v3f(): Vector {
    return { x: this.f32(), y: this.f32(), z: this.f32() };
  }

  v3s16(): Vector {
    return { x: this.s16(), y: this.s16(), z: this.s16() };
  }

  /** A position or velocity, converted to nodes. */
  nodes(): Vector {
    const { x, y, z } = this.v3f();
    return { x: x / UNITS_PER_NODE, y: y / UNITS_PER_NODE, z: z / UNITS_PER_NODE };
  }

  /** `#rrggbb`, or `#rrggbbaa` when it is not opaque. */
  color(): string {
    const alpha = this.raw(1).toString("hex");
    return `#${this.raw(3).toString("hex")}${alpha === "ff" ? "" : alpha}`;
  }

  bytes(): Buffer {
    return this.raw(this.u16());
  }

  longBytes(): Buffer {
    return this.raw(this.u32());
  }

  string(): string {
    return this.bytes().toString();
  }

  longString(): string {
    return this.longBytes().toString();
  }

  wideString(): string {
    return Buffer.from(this.raw(this.u16() * 2))
      .swap16()
      .toString("utf16le");
  }

  /** A 16-bit count, and that many values. */
  list<T>(readOne: () => T): T[] {
    return Array.from({ length: this.u16() }, readOne);
  }
}
