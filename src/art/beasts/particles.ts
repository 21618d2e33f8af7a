import { Canvas, clamp, curve, ellipse, fade, noise, step, stroke, tone, type Ramp } from "../kit/paint";
import { acid, amber, coral, lime, sand } from "./colours";

const SIZE = 16;

/** Soft billows lit from above, each `[x, y, radius]`. */
function cloud(
  shades: Ramp,
  opacity: number,
  billows: readonly (readonly [number, number, number])[],
  detail = 1,
): Canvas {
  const canvas = new Canvas(SIZE * detail);
  for (const [x, y, radius] of billows) {
    ellipse(canvas, [x * detail, y * detail], radius * detail, radius * detail, (u, v) =>
      fade(tone(shades, 0.55 - 0.3 * v - 0.1 * u), opacity * clamp(1.6 - 1.6 * Math.hypot(u, v))),
    );
  }
  return canvas;
}

function blood(): Canvas {
  const canvas = cloud(lime, 0.5, [
    [6, 10, 5],
    [10, 6, 4],
  ]);
  stroke(canvas, curve([4, 12], [15, 12], [2, 3], [13, 2.5]), [4.4, 1], ({ t, side }) =>
    fade(step(acid, 3 - Math.abs(side) * 2), 0.9 - 0.4 * t),
  );
  return canvas;
}

const gas = (): Canvas =>
  cloud(
    acid,
    0.65,
    [
      [8, 5, 4.6],
      [4.6, 9, 4.4],
      [11.4, 9, 4.4],
      [8, 11, 4.4],
    ],
    4,
  );

function sandPuff(): Canvas {
  const canvas = cloud(sand, 0.7, [
    [9, 7, 5],
    [5, 10, 4],
    [11, 11, 3.6],
  ]);
  for (const [x, y] of [
    [2, 4],
    [13, 2],
    [14, 7],
    [7, 9],
    [10, 6],
    [4, 14],
    [11, 12],
    [6, 1],
  ] as const) {
    canvas.set(x, y, step(sand, x % 2 ? 1 : 4));
  }
  return canvas;
}

function blast(): Canvas {
  const flicker = noise("blast", SIZE, 5);
  return new Canvas(SIZE).fill((x, y) => {
    const [dx, dy] = [x - 7.5, y - 7.5];
    const reach = Math.hypot(dx, dy) / (5.4 + 1.5 * Math.cos(7 * Math.atan2(dy, dx)) + flicker(x, y));
    if (reach > 1) return undefined;
    return reach < 0.3 ? "#ffffff" : reach < 0.7 ? step(amber, 6.5 - reach * 5) : fade(step(coral, 3), 0.85);
  });
}

export const particles = { blood, gas, sand: sandPuff, blast };
