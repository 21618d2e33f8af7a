// Node meshes: the floor is at y = -0.5, and a wall at z = 0.5.
import { box, drawn, lit, matte, panel, tube, type Painter, type Shape, type Vec3 } from "../kit/mesh";
import { step, type Canvas, type Ramp } from "../kit/paint";
import { cyan, slate } from "../lifepod/colours";
import { screen } from "../lifepod/fittings";
import { DENSITY } from "../lifepod/machines";

export const dark = matte(slate, 0.15);
export const vented: Painter = (texel) => lit(slate, texel, texel.y % 3 ? 0.3 : 0);

export const shining =
  (shades: Ramp, level: number): Painter =>
  () =>
    step(shades, level);

/** A pipe or strut through points written "x,y,z x,y,z". */
export function rod(path: string, radius: number, sides = 6): Shape {
  const points = path.split(" ").map((point) => point.split(",").map(Number) as unknown as Vec3);
  return tube(points, radius, sides);
}

/** A screen of so many pixels in a dark case, facing -z. */
export function monitor(columns: number, rows: number, draw: (canvas: Canvas) => unknown): Shape[] {
  const [width, height] = [columns / DENSITY, rows / DENSITY];
  return [
    box(width + 0.04, height + 0.04, 0.05).paint(dark),
    panel(width, height)
      .paint(drawn((canvas) => draw(screen(canvas, [0, 0, columns, rows]))))
      .move(0, 0, -0.031),
  ];
}

/** Rising bars, as on a meter. */
export function bars(shades: Ramp): (canvas: Canvas) => unknown {
  return (canvas) =>
    canvas.rect(2, 2, canvas.width - 4, canvas.height - 4, (x, y) =>
      x % 3 !== 1 && (canvas.height - 2 - y) / (canvas.height - 4) <= (x + 2) / (canvas.width - 3)
        ? step(shades, shades.length - 2)
        : undefined,
    );
}

/** A lit disc with rings, for a lathe's top that is projected along y. */
export function target(radius: number): Painter {
  return ({ local: [x, , z] }) => {
    const out = Math.hypot(x, z) / radius;
    if (out > 0.86) return step(cyan, 4);
    const isLine = Math.abs(out - 0.5) < 0.04 || Math.min(Math.abs(x), Math.abs(z)) < 0.012;
    return step(cyan, isLine ? 3 : 1);
  };
}
