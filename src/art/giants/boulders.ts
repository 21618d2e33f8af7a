// The coral heads of the shallows.
import { blob, fraction, lathe, lit, mottle, series, spotAt, type Design, type Shape } from "../kit/mesh";
import { dither, step } from "../kit/paint";
import { roughen } from "../reef/growth";
import { GOLD, JADE, PEONY } from "./colours";
import { frill, labyrinth, ROOT, standing } from "./parts";

function mazeDome(): Design {
  const maze = labyrinth("maze dome", 0.42);
  const dome = blob([1.95, 1.85, 1.85], 4)
    .move(0, 0.35, 0)
    .warp(roughen(0.22, 1.3, 3))
    .paint((texel) => {
      const ridge = maze(texel.position);
      if (ridge < -0.2) return lit(JADE, texel, -0.42 + ridge * 0.1);
      return lit(JADE, texel, 0.08 + ridge * 0.2);
    });
  return standing(24, dome);
}

function honeycombKnoll(): Design {
  const knob = (radius: number, height: number, x: number, z: number): Shape =>
    blob([radius, height, radius], radius > 1 ? 3 : 2)
      .paint((texel) => {
        const cup = spotAt(texel, 8, 3.1);
        if (cup === undefined) return lit(GOLD, texel, 0.2);
        return cup.reach < 0.35 ? step(JADE, 4) : lit(GOLD, texel, cup.rise > 0 ? -0.42 : -0.2);
      })
      .move(x, height * 0.3, z);
  return standing(22, knob(1.15, 2.3, 0.2, 0.3), knob(1.05, 1.5, -0.9, -0.4), knob(0.85, 1.1, 0.8, -0.9));
}

/** Ruffled cups, one inside another. */
function roseWhorl(): Design {
  const cups = series(4, (ring) => {
    const [radius, height] = [2.3 - ring * 0.55, 0.9 + ring * 0.55];
    // prettier-ignore
    return lathe([[0.7 - ring * 0.15, ring === 0 ? ROOT / 2 : 0], [radius * 0.62, height * 0.62], [radius, height]], 20 - ring * 3)
      .twoSided()
      .paint(({ u, v, x, y, height: rows, local }) => {
        if (y > rows - 3) return step(PEONY, 6);
        const rib = fraction(u * (40 - ring * 8) + mottle(local, 0.5)) < 0.35 ? -0.12 : 0;
        return dither(PEONY, 0.05 + v * v * 0.75 + rib, x, y);
      })
      .warp(frill(radius, 5 - (ring >> 1), 0.24, ring * 1.9));
  });
  return standing(18, cups);
}

export const boulders = { maze_dome: mazeDome, honeycomb_knoll: honeycombKnoll, rose_whorl: roseWhorl };
