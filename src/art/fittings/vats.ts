// Upright tanks, two nodes tall.
import { bearingOf, blob, box, cushion, fraction, group, lit, matte, mottle, series, TAU } from "../kit/mesh";
import type { Design, Painter, Shape } from "../kit/mesh";
import { gold, ice, leaf, water } from "../items/colours";
import { dither, hash, palette, step, type Ramp } from "../kit/paint";
import { cyan, green, orange, red } from "../lifepod/colours";
import { banded, DENSITY, enamel } from "../lifepod/machines";
import { spun } from "../props/parts";
import { bars, dark, monitor, rod, shining, vented } from "./parts";

const broth = palette("#123c2c", "#1c6a34", "#3fa23a", "#86d444", "#d4f678");
const lagoon = palette("#0d4f8c", "#1277b0", "#1aa3cc", "#3ccce0", "#8cf0f0");

/** Liquid between two heights, brighter towards the top, with bubbles in it. */
function liquid(shades: Ramp, low: number, high: number): Painter {
  return ({ local, x, y }) =>
    hash(x, y, 3) > 0.982
      ? step(shades, shades.length)
      : dither(shades, 0.1 + (0.6 * (local[1] - low)) / (high - low) + 0.25 * mottle(local, 0.2), x, y);
}

const ring = (count: number, part: Shape, from = 0): Shape[] =>
  series(count, (index) => part.rotate(0, from + (360 * index) / count, 0));

export function waterFilter(): Design {
  const column = group(
    spun("0.15,0.42 0.15,1.12", 10).paint(liquid(water, 0.2, 1.1)),
    [0.4, 0.76, 1.12].map((y) => spun("0,-0.03 0.17,-0.03 0.17,0.03 0,0.03", 10).move(0, y, 0).paint(dark)),
  );
  const alcove = box(0.44, 0.42, 0.02).paint(({ y }) => step(cyan, y > 12 ? 2 : y > 6 ? 1 : 0));
  return {
    shape: group(
      cushion(0.9, 1.9, 0.3, 0.08).move(0, 0.45, 0.34).paint(enamel),
      cushion(0.9, 0.3, 0.74, 0.07).move(0, -0.35, 0.1).paint(banded(-0.36, -0.28)),
      box(0.5, 0.02, 0.34).move(0, -0.195, -0.03).paint(vented),
      alcove.move(0, 0.02, 0.18),
      cushion(0.9, 0.2, 0.68, 0.06).move(0, 0.3, 0.13).paint(enamel),
      cushion(0.9, 0.26, 0.68, 0.08).move(0, 1.27, 0.13).paint(banded(1.18, 1.26)),
      column.move(0.22, 0, 0).mirrored(),
      rod("0,0.22,-0.04 0,0.12,-0.04", 0.035).paint(matte(orange, 0.2)),
      rod("0.38,-0.22,0 0.38,0.22,0", 0.04).mirrored().paint(dark),
      group(monitor(14, 6, bars(cyan))).move(0, 0.3, -0.21),
    ),
    density: DENSITY,
  };
}

export function bioreactor(): Design {
  const hopper = cushion(0.36, 0.22, 0.2, 0.04).paint(matte(orange, 0.15)).rotate(-20, 0, 0);
  return {
    shape: group(
      spun("0.44,-0.5 0.44,-0.38", 14).paint(vented),
      spun("0.44,-0.38 0.49,-0.34 0.49,0.02 0.42,0.12 0.36,0.12", 14).paint(banded(-0.3, -0.22)),
      spun("0.36,0.12 0.4,0.3 0.4,0.75 0.36,0.95", 14).paint(liquid(broth, 0.1, 0.95)),
      spun("0.36,0.95 0.45,0.95 0.45,1.08 0.32,1.24 0.14,1.3 0,1.3", 14).paint(banded(0.98, 1.05)),
      spun("0.12,1.29 0.12,1.4 0.16,1.4 0.16,1.46 0,1.46", 8).paint(vented),
      ring(4, rod("0,0.06,0.43 0,0.3,0.46 0,0.75,0.46 0,0.98,0.41", 0.035).paint(dark), 45),
      hopper.move(0, 1.13, -0.34),
      group(monitor(14, 8, bars(green))).move(0, -0.07, -0.48),
    ),
    density: DENSITY,
  };
}

/** Only the far side of the water is drawn, so the fish are seen against it from anywhere. */
export function aquarium(): Design {
  const glints: Painter = ({ local }) => {
    const round = fraction((bearingOf(local) / TAU) * 3 + local[1] * 0.04);
    return round < 0.018 && local[1] > 0.6 && local[1] < 1.1 ? step(ice, 4) : undefined;
  };
  const weed = (height: number): Shape =>
    rod(`0,0,0 0.03,${height * 0.35},0.01 -0.03,${height * 0.7},0 0.02,${height},0.01`, 0.02, 3).paint(
      (texel) => lit(leaf, texel, 0.1 + texel.v * 0.4),
    );
  const coral = ring(4, rod("0,0,0 0,0.08,0.05 0,0.2,0.08", 0.022, 4).paint(matte(red, 0.25)));
  return {
    shape: group(
      spun("0.43,-0.5 0.43,-0.4", 16).paint(vented),
      spun("0.43,-0.4 0.5,-0.36 0.5,-0.12 0.47,-0.1", 16).paint(banded(-0.3, -0.24)),
      spun("0.47,-0.1 0.2,-0.06 0,-0.04", 16)
        .projected("y")
        .paint(({ local, x, y }) => dither(gold, 0.72 + 0.3 * mottle(local, 0.08), x, y)),
      spun("0.47,-0.1 0.47,1.25", 16)
        .insideOut()
        .paint(liquid(lagoon, -0.1, 1.25)),
      spun("0.475,-0.1 0.475,1.25", 16).paint(glints),
      spun("0,1.25 0.47,1.25", 16).paint(shining(cyan, 4)),
      spun("0.47,1.25 0.5,1.26 0.5,1.38 0.4,1.47 0,1.49", 16).paint(banded(1.29, 1.34)),
      [
        weed(0.9).move(0.02, -0.06, 0.03),
        weed(0.6).move(-0.05, -0.06, -0.02),
        weed(0.35).move(0.3, -0.1, 0.2),
      ],
      group(coral).move(-0.24, -0.09, -0.16),
      blob([0.11, 0.07, 0.09]).move(0.2, -0.06, -0.2).paint(matte(ice, -0.1)),
    ),
    density: DENSITY,
  };
}
