import { ballLight, Canvas, clamp, mix, NEIGHBOURS, shade, step, tone } from "../kit/paint";
import type { Colour, Ramp, Shader } from "../kit/paint";
import { points, poly, turned, type Shape } from "./figures";

const SIZE = 32;
const INK = "#090b20";

/** A 32-pixel drawing, built up from back to front out of parts that are lit from the upper left. */
export class Icon {
  private readonly canvas = new Canvas(SIZE);

  /** With `slant`, shapes are drawn about the centre, and their x axis points to the upper right. */
  constructor(private readonly slant = false) {}

  private placed(shape: Shape): Shape {
    const onPage = this.slant ? turned(shape, -45) : shape;
    return (x, y) => onPage(x + 0.5, y + 0.5) - 0.001;
  }

  /** Paints a part, which shadows what lies just below and to the right of it. */
  private part(shape: Shape, paint: Shader): this {
    this.canvas.fill((x, y) => {
      if (shape(x, y) < 0) return paint(x, y);
      const shadowed = this.canvas.has(x, y) && (shape(x - 1, y) < 0 || shape(x, y - 1) < 0);
      return shadowed ? shade(this.canvas.get(x, y), -0.4) : undefined;
    });
    return this;
  }

  /** A part that curves away over `radius` pixels from its edge. */
  round(outline: Shape, shades: Ramp, radius: number, lift = 0): this {
    const shape = this.placed(outline);
    return this.part(shape, (x, y) => {
      const [dx, dy] = [shape(x + 0.7, y) - shape(x - 0.7, y), shape(x, y + 0.7) - shape(x, y - 0.7)];
      const lean = clamp(1 + shape(x, y) / radius) / Math.max(1, Math.hypot(dx, dy));
      return tone(shades, ballLight(dx * lean * 1.15, dy * lean * 0.9) * 1.08 - 0.06 + lift);
    });
  }

  /** A flat part of the shade `level`, with a bevelled edge. */
  plate(outline: Shape, shades: Ramp, level: number): this {
    const shape = this.placed(outline);
    return this.part(shape, (x, y) => {
      if (shape(x, y - 1) >= 0 || shape(x - 1, y) >= 0) return step(shades, level + 1);
      return step(shades, shape(x, y + 1) >= 0 || shape(x + 1, y) >= 0 ? level - 1 : level);
    });
  }

  /** Plain colour, with no shading and no shadow. */
  flat(outline: Shape, shades: Ramp, level: number): this {
    const shape = this.placed(outline);
    this.canvas.fill((x, y) => (shape(x, y) < 0 ? step(shades, level) : undefined));
    return this;
  }

  /** The faces of a crystal or a box: each is a shade and its corners. */
  facets(shades: Ramp, ...faces: (readonly [level: number, corners: string])[]): this {
    for (const [level, corners] of faces) this.flat(poly(corners), shades, level);
    return this;
  }

  private recolour(outline: Shape, change: (colour: Colour) => Colour): this {
    const shape = this.placed(outline);
    this.canvas.fill((x, y) =>
      this.canvas.has(x, y) && shape(x, y) < 0 ? change(this.canvas.get(x, y)) : undefined,
    );
    return this;
  }

  /** Moves what is drawn in `from` to the same shade of `to`, or `by` shades lighter: stripes and grooves. */
  dye(area: Shape, from: Ramp, to: Ramp, by = 0): this {
    return this.recolour(area, (colour) => {
      const level = from.findIndex((own) => own.join() === String(colour));
      return level < 0 ? colour : step(to, level + by);
    });
  }

  /** Lightens or darkens what is drawn in one material. */
  carve(area: Shape, shades: Ramp, by: number): this {
    return this.dye(area, shades, shades, by);
  }

  /** Single pixels. These ignore the slant. */
  dots(places: string, shades: Ramp, level: number): this {
    for (const [x, y] of points(places)) this.canvas.set(x, y, step(shades, level));
    return this;
  }

  /** A four-pointed sparkle. It ignores the slant. */
  glint(x: number, y: number, shades: Ramp): this {
    for (const [dx, dy] of NEIGHBOURS) this.canvas.set(x + dx, y + dy, step(shades, shades.length - 1));
    this.canvas.set(x, y, "#ffffff");
    return this;
  }

  /** The picture, ringed with ink that takes a little of the colour it touches. */
  outlined(): Canvas {
    const { canvas } = this;
    return canvas.clone().fill((x, y) => {
      const beside = !canvas.has(x, y) && NEIGHBOURS.find(([dx, dy]) => canvas.has(x + dx, y + dy));
      return beside ? mix(INK, canvas.get(x + beside[0], y + beside[1]), 0.13) : undefined;
    });
  }
}

export type Drawings = Record<string, () => Icon>;
