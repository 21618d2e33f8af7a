import { PNG } from "pngjs";
import { CLEAR, lerp, rgba, type Colour, type Rgba } from "./colour";

/** Gives the colour of a pixel, or nothing to leave it alone. */
export type Shader = (x: number, y: number) => Colour | undefined;

/** The remainder that is never negative. */
export const wrap = (value: number, period: number): number => value - Math.floor(value / period) * period;

export const NEIGHBOURS = [
  [0, -1],
  [-1, 0],
  [1, 0],
  [0, 1],
] as const;

/** An RGBA picture. `y` grows downwards. What is drawn past an edge is cut off, or comes round if it tiles. */
export class Canvas {
  readonly data: Uint8ClampedArray;

  constructor(
    readonly width: number,
    readonly height: number = width,
    readonly tiles: { readonly x?: boolean; readonly y?: boolean } = {},
  ) {
    this.data = new Uint8ClampedArray(width * height * 4);
  }

  /** A square that tiles both ways. */
  static seamless(size: number): Canvas {
    return new Canvas(size, size, { x: true, y: true });
  }

  static fromPng(bytes: Uint8Array): Canvas {
    const png = PNG.sync.read(Buffer.from(bytes));
    const canvas = new Canvas(png.width, png.height);
    canvas.data.set(png.data);
    return canvas;
  }

  private offset(x: number, y: number): number {
    const column = this.tiles.x ? wrap(Math.floor(x), this.width) : Math.floor(x);
    const row = this.tiles.y ? wrap(Math.floor(y), this.height) : Math.floor(y);
    const inside = column >= 0 && row >= 0 && column < this.width && row < this.height;
    return inside ? ((row * this.width + column) * 4) | 0 : -1;
  }

  get(x: number, y: number): Rgba {
    const at = this.offset(x, y);
    const { data } = this;
    return at < 0 ? CLEAR : [data[at]!, data[at + 1]!, data[at + 2]!, data[at + 3]!];
  }

  /** Whether anything is drawn on the pixel. */
  has(x: number, y: number): boolean {
    const at = this.offset(x, y);
    return at >= 0 && this.data[at + 3]! > 0;
  }

  /** Replaces a pixel, alpha too. */
  set(x: number, y: number, colour: Colour): this {
    const at = this.offset(x, y);
    if (at < 0) return this;
    const channels = rgba(colour);
    const { data } = this;
    data[at] = channels[0];
    data[at + 1] = channels[1];
    data[at + 2] = channels[2];
    data[at + 3] = channels[3];
    return this;
  }

  /** Lays a colour over a pixel. */
  dot(x: number, y: number, colour: Colour): this {
    const over = rgba(colour);
    if (over[3] >= 255) return this.set(x, y, over);
    if (over[3] <= 0) return this;
    const under = this.get(x, y);
    const showing = under[3] * (1 - over[3] / 255);
    const alpha = over[3] + showing;
    const share = over[3] / alpha;
    return this.set(x, y, [
      lerp(under[0], over[0], share),
      lerp(under[1], over[1], share),
      lerp(under[2], over[2], share),
      alpha,
    ]);
  }

  rect(left: number, top: number, width: number, height: number, paint: Colour | Shader): this {
    const shader = toShader(paint);
    for (let y = Math.floor(top); y < top + height; y++) {
      for (let x = Math.floor(left); x < left + width; x++) {
        const colour = shader(x, y);
        if (colour !== undefined) this.dot(x, y, colour);
      }
    }
    return this;
  }

  fill(paint: Colour | Shader): this {
    return this.rect(0, 0, this.width, this.height, paint);
  }

  /** Lays another picture over this one, each of its pixels `scale` wide. */
  draw(source: Canvas, left = 0, top = 0, scale = 1): this {
    return this.rect(left, top, source.width * scale, source.height * scale, (x, y) =>
      source.get((x - left) / scale, (y - top) / scale),
    );
  }

  /** Draws rows of letters, each in its colour from `legend`. Other letters are left clear. */
  stamp(left: number, top: number, rows: readonly string[], legend: Record<string, Colour>): this {
    const width = Math.max(...rows.map((row) => row.length));
    const [x0, y0] = [Math.floor(left), Math.floor(top)];
    return this.rect(x0, y0, width, rows.length, (x, y) => legend[rows[y - y0]!.charAt(x - x0)]);
  }

  clone(): Canvas {
    const copy = new Canvas(this.width, this.height, this.tiles);
    copy.data.set(this.data);
    return copy;
  }

  /** Clear pixels are saved with the nearest drawn colour, so that filtering gives no dark fringe. */
  png(): Uint8Array {
    const png = new PNG({ width: this.width, height: this.height });
    png.data.set(this.data);
    bleed(png.data, this.width, this.height);
    return PNG.sync.write(png, { deflateLevel: 6, deflateStrategy: 0, filterType: 0 });
  }
}

export function toShader(paint: Colour | Shader): Shader {
  if (typeof paint === "function") return paint;
  const colour = rgba(paint);
  return () => colour;
}

function bleed(data: Uint8Array, width: number, height: number): void {
  const pixels = width * height;
  const coloured = new Uint8Array(pixels);
  const queue = new Int32Array(pixels);
  let queued = 0;
  for (let pixel = 0; pixel < pixels; pixel++) {
    coloured[pixel] = data[pixel * 4 + 3]!;
    if (coloured[pixel]! > 0) queue[queued++] = pixel;
  }
  const spread = (from: number, to: number): void => {
    if (coloured[to]! > 0) return;
    coloured[to] = 1;
    for (let channel = 0; channel < 3; channel++) data[to * 4 + channel] = data[from * 4 + channel]!;
    queue[queued++] = to;
  };
  for (let next = 0; next < queued && queued < pixels; next++) {
    const pixel = queue[next]!;
    if (pixel >= width) spread(pixel, pixel - width);
    if (pixel % width > 0) spread(pixel, pixel - 1);
    if (pixel % width < width - 1) spread(pixel, pixel + 1);
    if (pixel < pixels - width) spread(pixel, pixel + width);
  }
}
