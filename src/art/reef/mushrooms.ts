import {
  bearingOf,
  radiusOf,
  fraction,
  group,
  lathe,
  lit,
  spotAt,
  type Design,
  type Shape,
} from "../kit/mesh";
import { palette, step, type Ramp } from "../kit/paint";
import { bow, plant, type Footing } from "./growth";

interface Colours {
  readonly flesh: Ramp;
  readonly glow: Ramp;
}

const violet: Colours = {
  flesh: palette("#2c1a66", "#46258f", "#6a35b8", "#9150d8", "#b877ee", "#dcabfb"),
  glow: palette("#c23ec4", "#ff66d4", "#ffa6e8", "#ffeafb"),
};
const pink: Colours = {
  flesh: palette("#431a6b", "#70248c", "#a332a4", "#d24cb4", "#f278c6", "#ffb0dc"),
  glow: palette("#7a78f0", "#74c4ff", "#a8f4ff", "#efffff"),
};

/** A stalk that swells into a cup. */
function cup(height: number, radius: number, { flesh, glow }: Colours): Shape {
  const sides = radius > 0.2 ? 7 : radius > 0.13 ? 5 : 4;
  const neck = Math.max(height * 0.25, height - radius * 1.5);
  const outside = lathe(
    [
      [0, -0.25],
      [radius * 0.3, neck + radius * 0.4],
      [radius, height],
    ],
    sides,
  ).paint((texel) => {
    const belowRim = texel.height - 1 - texel.y;
    const scallop = texel.x % 4 < 2 ? 1 : 0;
    if (belowRim < 2 + scallop) return step(glow, 3 - belowRim);
    const onCup = texel.local[1] > neck + radius * 0.35;
    if (onCup && spotAt(texel, 5, 1)) return step(glow, 1);
    return lit(flesh, texel, onCup ? 0.2 : 0.42 - (texel.x % 4 < 2 ? 0.2 : 0));
  });
  const inside = lathe(
    [
      [radius, height],
      [0, height - radius * 0.55],
    ],
    sides,
  )
    .projected("y")
    .paint(({ local }) => {
      const out = 1 - (height - local[1]) / (radius * 0.55);
      if (out > 0.84) return step(glow, 3);
      if (out > 0.7) return step(glow, 1);
      if (radiusOf(local) < radius * 0.2) return step(glow, 2);
      const gill = fraction((bearingOf(local) * sides) / (2 * Math.PI)) < 0.5 ? 1 : 0;
      return step(flesh, out * 3 + gill);
    });
  return group(outside, inside);
}

type Cup = readonly [height: number, radius: number, footing: Footing];

function cluster(colours: Colours, cups: readonly Cup[]): () => Design {
  return () => ({
    shape: group(
      cups.map(([height, radius, footing]) => plant(cup(height, radius, colours).warp(bow(0.12)), footing)),
    ),
    density: 40,
  });
}

export const mushrooms = {
  acidshroom1: cluster(violet, [
    [0.8, 0.26, [20, 0.06, 2]],
    [0.5, 0.19, [150, 0.16, 18]],
    [0.4, 0.16, [260, 0.18, 22]],
    [0.24, 0.11, [70, 0.28, 20]],
  ]),
  acidshroom2: cluster(pink, [
    [0.52, 0.33, [200, 0.08, 5]],
    [0.34, 0.17, [40, 0.24, 22]],
    [0.24, 0.12, [320, 0.28, 22]],
    [0.2, 0.1, [110, 0.32, 25]],
  ]),
  acidshroom3: cluster(pink, [
    [0.98, 0.19, [300, 0.08, 1]],
    [0.74, 0.18, [80, 0.1, 9]],
    [0.5, 0.16, [190, 0.14, 16]],
    [0.3, 0.12, [0, 0.22, 22]],
  ]),
  acidshroom4: cluster(violet, [
    [0.5, 0.2, [0, 0.16, 10]],
    [0.4, 0.18, [130, 0.2, 16]],
    [0.32, 0.13, [230, 0.2, 18]],
    [0.24, 0.12, [295, 0.3, 24]],
  ]),
};
