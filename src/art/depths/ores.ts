// What each deep biome gives: as it lies on the floor, and as an icon.
import { circle, curves, lines, oval } from "../items/figures";
import { Icon } from "../items/icon";
import { blob, group, lathe, matte, mottle, type Design, type Shape } from "../kit/mesh";
import { palette, step, tone, type Canvas } from "../kit/paint";
import { plant, roughen } from "../reef/growth";
import { nugget } from "../reef/outcrops";
import { PLUM, SOOT } from "./colours";

const IRON = palette("#14182c", "#262e48", "#3e4c68", "#647894", "#9cb4c8", "#e4f4fc");
const FIELD = palette("#b86c1c", "#f0a030", "#ffd060", "#fff0b0");
const RUBY = palette("#5c0c38", "#9c1444", "#dc2450", "#ff5468", "#ff9c98", "#ffe8dc");
const NICKEL = palette("#3c3440", "#6c6058", "#a89878", "#d8cca0", "#f4f0d4", "#ffffff");

const base = (shades: typeof SOOT): Shape =>
  blob([0.44, 0.17, 0.4], 2)
    .warp(roughen(0.05, 0.2, 3))
    .move(0, -0.48, 0)
    .faceted()
    .paint(matte(shades, -0.1));

/** Black octahedra with bright edges, which stand out among soft violet things. */
function magnetiteOutcrop(): Design {
  const octahedron = (size: number): Shape =>
    // prettier-ignore
    lathe([[0, -size * 1.15], [size, 0], [0, size * 1.15]], 4)
      .faceted()
      .paint(({ local: [x, y, z], normal }) => {
        const onEdge = Math.min(Math.abs(x), Math.abs(y), Math.abs(z)) < 0.018;
        return onEdge ? step(FIELD, 2) : tone(IRON, 0.36 + normal[1] * 0.25 + normal[0] * 0.25);
      });
  return {
    shape: group(
      base(PLUM),
      octahedron(0.36).rotate(14, 20, 10).move(0, -0.05, 0.03),
      octahedron(0.21).rotate(-25, 50, 30).move(-0.28, -0.28, -0.16),
      octahedron(0.17).rotate(30, 0, -25).move(0.3, -0.3, -0.14),
    ),
    density: 40,
  };
}

function crystalOutcrop(): Design {
  const shard = (height: number, radius: number): Shape =>
    // prettier-ignore
    lathe([[radius * 0.4, 0], [radius, height * 0.55], [0, height]], 4)
      .scale(1, 1, 0.65)
      .faceted()
      .paint(({ v, normal, local: [x, , z] }) =>
        Math.min(Math.abs(x), Math.abs(z)) < 0.01 ? step(RUBY, 4 + v) : tone(RUBY, 0.15 + v * 0.55 + normal[0] * 0.18),
      );
  return {
    shape: group(
      base(SOOT),
      plant(shard(1.1, 0.22), [0, 0, 5]),
      [70, 150, 220, 310].map((bearing, i) => plant(shard(0.55 + (i % 2) * 0.2, 0.15), [bearing, 0.1, 34])),
    ),
    density: 40,
  };
}

/** Polished nodules, heaped like grapes. */
function nickelOutcrop(): Design {
  const nodule = (radius: number, x: number, y: number, z: number): Shape =>
    blob(radius, 2)
      .paint(({ normal: [, up], local }) => {
        // A mirror shows a dark horizon with light above and below it.
        const rise = up + (mottle(local, 0.12) - 0.5) * 0.3;
        return step(NICKEL, rise > 0.15 ? 2.6 + rise * 2.6 : 0.4 + (0.15 - rise) * 2.6);
      })
      .move(x, y, z);
  return {
    shape: group(
      base(SOOT),
      nodule(0.24, -0.12, -0.24, 0.1),
      nodule(0.19, 0.22, -0.28, 0),
      nodule(0.17, 0.04, 0.02, 0.02),
      nodule(0.15, -0.04, -0.32, -0.24),
      nugget(0.1, NICKEL, [0.2, -0.38, 0.3]),
    ),
    density: 40,
  };
}

export const oreModels = {
  magnetite_outcrop: magnetiteOutcrop,
  crystal_outcrop: crystalOutcrop,
  nickel_outcrop: nickelOutcrop,
};

export const oreIcons: Record<string, () => Canvas> = {
  magnetite: () =>
    new Icon()
      .flat(curves(1.2, "11,4 -2,4 -2,28 11,28", "21,4 34,4 34,28 21,28"), FIELD, 1)
      .facets(
        IRON,
        [4, "16,2 6,16 14,19"],
        [2, "16,2 14,19 26,16"],
        [2, "6,16 16,30 14,19"],
        [1, "14,19 16,30 26,16"],
      )
      .flat(lines(1, "15.6,4 13.8,18.5 7.5,16.3"), IRON, 5)
      .flat(lines(1, "15,18.6 24.5,16.3"), IRON, 3)
      .glint(13, 18, IRON)
      .outlined(),
  crystal: () =>
    new Icon()
      .facets(RUBY, [3, "2,12 5,23 13,30 9,20"], [1, "2,12 9,20 13,30 12,18"])
      .facets(RUBY, [2, "30,14 21,20 17,30 24,23"], [1, "30,14 24,23 17,30 27,25"])
      .facets(
        RUBY,
        [4, "19,1 10,14 16,16"],
        [3, "19,1 16,16 24,15"],
        [2, "10,14 14,30 16,16"],
        [1, "16,16 14,30 17,30 24,15"],
      )
      .flat(lines(1, "18.4,3 15.6,15.5 14.4,25"), RUBY, 5)
      .glint(15, 15, RUBY)
      .outlined(),
  nickel: () =>
    new Icon()
      .round(circle(17, 10, 7), NICKEL, 7)
      .round(oval(23, 19, 7, 7), NICKEL, 7, -0.05)
      .round(circle(10, 19, 8), NICKEL, 8)
      .round(circle(18, 26, 4.4), NICKEL, 4.4, 0.05)
      .carve(curves(2, "3,20 10,24 17,19", "19,20 24,22 29,18", "13,11 18,13 23,9"), NICKEL, -2)
      .carve(curves(1.6, "5,24 9,27 13,25", "23,24.5 26,25 28,22"), NICKEL, 2)
      .glint(7, 15, NICKEL)
      .outlined(),
};
