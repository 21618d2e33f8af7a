import { Canvas, dither, hash, line, noise, palette, Random, step } from "../../kit/paint";
import { ellipse, wrap } from "../../kit/paint";
import { spots } from "../../world/ground/patterns";
import { HALF_SHEET } from "../sheets";

export const TURF = palette("#14504c", "#1a6c50", "#288c54", "#44ac58", "#78c860", "#b8e478");
export const BLOSSOM = palette("#6c1c54", "#a02860", "#d43c68", "#f86470", "#ff9884", "#ffcca8");
export const BARK = palette("#443048", "#684c5c", "#8c6c70", "#b09088", "#d4b8a4");
const LOAM = palette("#4c4040", "#6c5448", "#8c6c54", "#a88864");

export function islandTurf(): Canvas {
  const random = new Random("island turf");
  const swell = noise("island swell", HALF_SHEET, 5);
  const turf = Canvas.seamless(HALF_SHEET).fill((x, y) => dither(TURF, 0.38 + swell(x, y) * 0.25, x, y));
  for (const [x, y] of spots(random, 420, 4, HALF_SHEET)) {
    const level = 2.7 + swell(x, y) * 1.6;
    line(turf, [x - 1, y + 1], [x + 1, y + 1], step(TURF, level - 2));
    for (const lean of [-2, 0, 2])
      line(turf, [x, y], [x + lean, y - 4 + Math.abs(lean) / 2], step(TURF, level));
  }
  for (const [x, y] of spots(random, 14, 20, HALF_SHEET)) {
    turf.stamp(x, y, [".a.", "aba", ".a."], { a: random.pick(["#ff9884", "#c8a8ff"]), b: "#fff6c0" });
  }
  return turf;
}

/** Turf that hangs over the soil, at the top of each node. */
export function islandTurfSide(): Canvas {
  const fringe = noise("turf fringe", HALF_SHEET, 26, 4);
  const clods = noise("clods", HALF_SHEET, 20, 32);
  return Canvas.seamless(HALF_SHEET).fill((x, y) => {
    const [row, v] = [y >> 5, y % 32];
    const reach = 17 + fringe(x, row * 32) * 12 + hash(x, row, 1) * 4;
    if (v < reach) return step(TURF, 4.4 - (v / reach) * 1.7 + hash(x, (y + x * 3) >> 2, 2) * 0.9 - 0.5);
    return v < reach + 2 ? step(LOAM, 0) : dither(LOAM, 0.3 + clods(x, y) * 0.7, x, y);
  });
}

/** Twisted cords of wood. */
export function lanternBark(): Canvas {
  const twist = noise("bark twist", HALF_SHEET, 6, 4);
  return Canvas.seamless(HALF_SHEET).fill((x, y) => {
    const across = wrap(x + y / 4 + twist(x, y) * 14, 32 / 3) / (32 / 3);
    return dither(BARK, across < 0.12 ? 0.05 : 1 - across * 0.65 - hash(x, y >> 2, 3) * 0.14, x, y);
  });
}

/** Round leaves that overlap, with gaps for the sky. */
export function lanternLeaves(): Canvas {
  const random = new Random("foliage");
  const leaves = Canvas.seamless(HALF_SHEET / 2);
  for (const lift of [0.4, 1.7]) {
    for (const centre of spots(random, 52, 7, leaves.width).reverse()) {
      const level = lift + random.range(0, 1.2);
      ellipse(leaves, centre, 4, 5, (u, v) => {
        if (Math.abs(u) > 1.25 - v) return undefined;
        return step(BLOSSOM, level + (u * u + v * v > 0.62 && v > 0 ? 1.6 : u < 0 ? 0.8 : 0));
      });
    }
  }
  return leaves;
}
