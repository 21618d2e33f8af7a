import {
  bearingOf,
  curve,
  fraction,
  group,
  lathe,
  lit,
  mottle,
  series,
  spotAt,
  TAU,
  tube,
} from "../kit/mesh";
import type { Design, Shape } from "../kit/mesh";
import { palette, step, tone } from "../kit/paint";
import { bow, GROUND, plant, roughen, type Footing } from "./growth";

const amber = palette("#5e2230", "#9c3c26", "#d4651f", "#f39221", "#ffbe33", "#ffe066", "#fff7b8");
const rose = palette("#3f1650", "#712260", "#a83570", "#d65480", "#f47f94", "#ffb0ae", "#ffe2d2");
const magenta = palette("#3a1560", "#69207f", "#a02c94", "#d843a0", "#fb6fae", "#ffa5c2");
const mint = palette("#39c9c0", "#7df7d8", "#e4fff0");

function pipe(height: number, radius: number): Shape {
  const sides = height > 0.7 ? 6 : 5;
  const wall = lathe(
    [
      [radius * 0.6, 0],
      [radius * 1.1, height * 0.55],
      [radius * 0.88, height - 0.1],
      [radius * 1.12, height],
    ],
    sides,
  ).paint((texel) => {
    if (texel.y >= texel.height - 2) return step(amber, 6);
    const pore = spotAt(texel, 6, 1.3);
    const ripening = texel.v * 0.34 - 0.02 + (mottle(texel.position, 0.13) - 0.5) * 0.16;
    return lit(amber, texel, ripening + (pore && pore.id < 0.7 ? (pore.rise < 0 ? -0.3 : -0.14) : 0));
  });
  const mouth = lathe(
    [
      [radius * 1.12, height],
      [0, height - radius],
    ],
    sides,
  ).paint(({ y }) => step(amber, [6, 5, 2, 1][y] ?? 0));
  return group(wall, mouth);
}

function tubeSponge(): Design {
  const pipes: readonly (readonly [height: number, radius: number, footing: Footing])[] = [
    [1.5, 0.155, [10, 0.06, -2]],
    [1.15, 0.14, [125, 0.14, 5]],
    [0.88, 0.135, [245, 0.15, 8]],
    [0.6, 0.115, [55, 0.24, 14]],
  ];
  return {
    shape: group(
      pipes.map(([height, radius, footing]) => plant(pipe(height, radius).warp(bow(0.07)), footing)),
    ),
  };
}

function barrelSponge(): Design {
  const RIBS = 9;
  const wall = lathe(
    [
      [0.27, 0],
      [0.5, 0.36],
      [0.57, 0.82],
      [0.48, 1.2],
      [0.56, 1.38],
    ],
    RIBS * 2,
  ).paint((texel) => {
    if (texel.y >= texel.height - 2 - (texel.x % 5 < 2 ? 1 : 0)) return step(rose, 6);
    const crest = Math.abs(fraction(texel.u * RIBS + (mottle(texel.local, 0.16) - 0.5) * 0.25) - 0.5) * 2;
    const pore = crest < 0.6 && spotAt(texel, 5, 1) ? -0.2 : 0;
    return lit(rose, texel, texel.v * 0.2 + pore + (crest > 0.76 ? 0.2 : crest > 0.3 ? 0.02 : -0.18));
  });
  const throat = lathe(
    [
      [0.56, 1.38],
      [0.38, 1.3],
      [0, 0.6],
    ],
    RIBS * 2,
  ).paint(({ x, y, v }) =>
    y < 5 ? step(rose, y < 3 ? 6 : 5) : tone(rose, 0.62 - v * 0.9 - (x % 6 < 3 ? 0.14 : 0)),
  );
  const ribbed = group(wall, throat).warp((position) => {
    const rib = Math.cos(bearingOf(position) * RIBS);
    return [position[0] * (1 + rib * 0.07), position[1] * (1 + rib * 0.02), position[2] * (1 + rib * 0.07)];
  });
  return { shape: ribbed.warp(roughen(0.05, 0.5, 2)).move(0, GROUND, 0) };
}

function tentacle(reach: number, height: number, sway: number): Shape {
  const path = curve(
    [
      [0, 0, 0],
      [0, height * 0.4, reach * 0.85],
      [sway, height, reach],
    ],
    3,
  );
  const tip = path[2]!;
  return tube([...path, [tip[0] * 1.3, tip[1] + 0.06, tip[2]]], [0.07, 0.058, 0.08, 0], 4).paint((texel) => {
    const fromTip = texel.height - texel.y;
    if (fromTip < 9) return step(mint, fromTip < 5 ? 2 : fromTip < 8 ? 1 : 0);
    return lit(magenta, texel, texel.v * 0.4 + (fromTip % 5 === 0 ? 0.25 : 0));
  });
}

function anemone(): Design {
  const foot = lathe(
    [
      [0.3, 0],
      [0.2, 0.13],
      [0.27, 0.26],
      [0, 0.3],
    ],
    6,
  ).paint((texel) => lit(amber, texel, texel.x % 4 < 2 ? 0.2 : 0));
  const outer = series(7, (index) =>
    tentacle(0.34, 0.24 + 0.08 * Math.sin(index * 2.4), 0.07)
      .move(0, 0.22, 0.15)
      .rotate(0, (index * 360) / 7, 0),
  );
  const inner = series(4, (index) =>
    tentacle(0.16, 0.56 + 0.08 * Math.cos(index * TAU * 0.4), -0.06)
      .move(0, 0.24, 0.06)
      .rotate(0, 20 + index * 90, 0),
  );
  return { shape: group(foot, outer, inner).move(0, GROUND, 0), density: 40 };
}

export const sponges = { tube_sponge: tubeSponge, barrel_sponge: barrelSponge, anemone };
