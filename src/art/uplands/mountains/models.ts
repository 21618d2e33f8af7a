import { fraction, group, lathe, lit, type Design, type Shape } from "../../kit/mesh";
import { palette, step, tone } from "../../kit/paint";
import { bow, GROUND, plant, type Footing } from "../../reef/growth";
import { BASALT } from "./ground";
import { FROST } from "./plants";

export const LITHIUM = palette("#5c2470", "#94389c", "#cc5cbc", "#f08cd4", "#ffc4ec", "#ffffff");

/** Trumpets woven from threads of glass. */
function glassVase(): Design {
  const trumpet = (height: number): Shape =>
    // prettier-ignore
    lathe([[0.06, 0], [0.08, 0.3], [0.17, 0.7], [0.16, 0.88], [0.25, 1]], 6)
      .scale(0.6 + height * 0.35, height, 0.6 + height * 0.35)
      .twoSided()
      .paint(({ x, y, v, height: rows }) => {
        if (y >= rows - 3) return step(FROST, 5);
        const thread = (x + y) % 5 === 0 || (x + 4 * y) % 5 === 0;
        return tone(FROST, v * 0.55 + (thread ? 0.42 : 0.05));
      })
      .warp(bow(0.1));
  return {
    shape: group(
      plant(trumpet(1.5), [0, 0.05, 0]),
      plant(trumpet(1), [130, 0.12, 12]),
      plant(trumpet(0.65), [250, 0.14, 20]),
    ),
  };
}

/** A six-sided column with a flat end. */
function drum(radius: number, height: number, paint: (light: number) => ReturnType<typeof tone>): Shape {
  // prettier-ignore
  return lathe([[radius, 0], [radius, height], [0, height + radius * 0.25]], 6)
    .faceted()
    .paint(({ u, local }) => {
      if (local[1] > height - 0.02) return paint(local[1] < height + 0.012 ? 1 : 0.78);
      return paint(0.2 + (local[1] / height) * 0.4 + (fraction(u * 6) < 0.2 ? 0.3 : (Math.floor(u * 6) % 2) * 0.14));
    });
}

function lithiumOutcrop(): Design {
  // prettier-ignore
  const crystals: readonly (readonly [radius: number, height: number, footing: Footing])[] = [
    [0.16, 0.8, [10, 0.02, 10]], [0.13, 0.6, [130, 0.08, 32]], [0.12, 0.52, [240, 0.08, 38]], [0.09, 0.42, [320, 0.14, 50]],
  ];
  // prettier-ignore
  const bed = lathe([[0.42, 0], [0.3, 0.17], [0, 0.22]], 6).faceted().move(0, GROUND, 0);
  return {
    shape: group(
      bed.paint((texel) => lit(BASALT, texel, -0.2)),
      crystals.map(([radius, height, footing]) =>
        plant(
          drum(radius, height, (light) => tone(LITHIUM, light)),
          footing,
        ),
      ),
    ),
    density: 40,
  };
}

export const mountainModels = { glass_vase: glassVase, lithium_outcrop: lithiumOutcrop };
