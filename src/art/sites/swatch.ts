// Places are too large to unwrap. Their parts share flat pictures instead, which are painted once.
import { panel, Shape, type Vec2, type Vec3 } from "../kit/mesh";
import { GUTTER, layOut, type Atlas } from "../kit/mesh/atlas";
import type { Patch } from "../kit/mesh/shape";
import { Canvas, clamp, CLEAR, type Colour } from "../kit/paint";

/** A pixel of a swatch: in nodes from its top left, and in pixels. */
export type Stain = (across: number, down: number, x: number, y: number) => Colour | undefined;

export interface SitePatch extends Patch {
  /** A patch with none is not drawn. */
  readonly swatch?: Swatch;
  readonly stopsDivers?: boolean;
}

const marked = ({ patches }: Shape, marks: Partial<SitePatch>): Shape =>
  new Shape(patches.map((patch) => ({ ...patch, ...marks })));

/** Each node that the shape passes through will be solid. */
export const solid = (shape: Shape): Shape => marked(shape, { stopsDivers: true });

export class Swatch {
  /** The size is in nodes, and the density in pixels to the node. */
  constructor(
    readonly width: number,
    readonly height: number,
    readonly density: number,
    readonly stain: Stain,
  ) {}

  /** Stretches the picture over each patch. */
  on(shape: Shape): Shape {
    return marked(shape, { swatch: this });
  }

  /** Pins the picture to the shape: `spotOf` gives a point's place on it, in nodes. */
  pinned(shape: Shape, spotOf: (position: Vec3, uv: Vec2) => Vec2): Shape {
    const patches = shape.patches.map((patch) => ({
      ...patch,
      points: patch.points.map((point) => {
        const [across, down] = spotOf(point.position, point.uv);
        return { ...point, uv: [clamp(across / this.width), clamp(down / this.height)] as const };
      }),
    }));
    return this.on(new Shape(patches));
  }
}

/** One texture that holds the swatches of some patches. */
export class SwatchBook {
  private readonly swatches: readonly Swatch[];
  private readonly atlas: Atlas;
  private painted?: Canvas;

  constructor(patches: readonly SitePatch[]) {
    this.swatches = [...new Set(patches.flatMap(({ swatch }) => swatch ?? []))];
    const pages = this.swatches.flatMap(
      ({ width, height, density }) => panel(width, height).detail(density).patches,
    );
    this.atlas = layOut(pages, 1);
  }

  atlasFor(patches: readonly SitePatch[]): Atlas {
    const regions = patches.map(({ swatch }) => this.atlas.regions[this.swatches.indexOf(swatch!)]!);
    return { ...this.atlas, regions };
  }

  texture(): Canvas {
    if (this.painted) return this.painted;
    // Opaque where it is unused, which saves the search for a colour to bleed into it.
    const canvas = (this.painted = new Canvas(this.atlas.width, this.atlas.height));
    new Uint32Array(canvas.data.buffer).fill(0xff000000);
    this.swatches.forEach(({ stain, density }, index) => {
      const { left, top, width, height } = this.atlas.regions[index]!;
      for (let row = -GUTTER; row < height + GUTTER; row++) {
        for (let column = -GUTTER; column < width + GUTTER; column++) {
          const x = clamp(column, 0, width - 1);
          const y = clamp(row, 0, height - 1);
          canvas.set(
            left + column,
            top + row,
            stain((x + 0.5) / density, (y + 0.5) / density, x, y) ?? CLEAR,
          );
        }
      }
    });
    return canvas;
  }
}
