import type { Vector } from "../vector";

/** Builds a packet of the engine's big-endian values. A value that does not fit throws. */
export class Writer {
  private readonly parts: Buffer[] = [];

  raw(data: Buffer): this {
    this.parts.push(data);
    return this;
  }

  u8(value: number): this {
    return this.integer(value, 1, false);
  }

  u16(value: number): this {
    return this.integer(value, 2, false);
  }

  s16(value: number): this {
    return this.integer(value, 2, true);
  }

  u32(value: number): this {
    return this.integer(value, 4, false);
  }

  s32(value: number): this {
    return this.integer(value, 4, true);
  }

  f32(value: number): this {
    const data = Buffer.alloc(4);
    data.writeFloatBE(value);
    return this.raw(data);
  }

  v3s16({ x, y, z }: Vector): this {
    return this.s16(x).s16(y).s16(z);
  }

  v3s32({ x, y, z }: Vector): this {
    return this.s32(x).s32(y).s32(z);
  }

  bytes(data: Buffer): this {
    return this.u16(data.length).raw(data);
  }

  longBytes(data: Buffer): this {
    return this.u32(data.length).raw(data);
  }

  string(text: string): this {
    return this.bytes(Buffer.from(text));
  }

  longString(text: string): this {
    return this.longBytes(Buffer.from(text));
  }

  wideString(text: string): this {
    return this.u16(text.length).raw(Buffer.from(text, "utf16le").swap16());
  }

  finish(): Buffer {
    return Buffer.concat(this.parts);
  }

  private integer(value: number, size: number, signed: boolean): this {
    if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be sent as an integer`);
    const data = Buffer.alloc(size);
    if (signed) data.writeIntBE(Math.round(value), 0, size);
    else data.writeUIntBE(Math.round(value), 0, size);
    return this.raw(data);
  }
}
