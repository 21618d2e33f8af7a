// The sunken lifepods share one mesh. Each has a texture of its own, with its number and its hole.
import type { Asset } from "../asset";
import { bearingOf, fraction, group, isModel, lathe, models, mottle, Shape } from "../kit/mesh";
import type { Design, Painter, Vec3 } from "../kit/mesh";
import { mix, palette, step, tone } from "../kit/paint";
import { cyan, orange, slate, white } from "../lifepod/colours";
import { topsides } from "../lifepod/hull";
import type { Numeral } from "../lifepod/numerals";

const WEED = palette("#14403c", "#1e6444", "#3c8c44", "#74b44c");
/** The model's node, above the floor's. */
const NODE_HEIGHT = 5;

interface Fate {
  readonly number: Numeral;
  /** An ellipsoid, from the middle of the floor's node. `places/lifepod.ts` in the game opens the same one. */
  readonly hole: readonly [middle: Vec3, radii: Vec3];
  /** How far soot reaches from the hole, and weed from the ground. */
  readonly soot: number;
  readonly weed: number;
}

// prettier-ignore
const FATES: readonly Fate[] = [
  { number: 2, hole: [[-1.5, 4, -5], [2.6, 2.3, 3]], soot: 0.15, weed: 2 },
  { number: 3, hole: [[-1, 8.5, -2], [5.5, 3.6, 5.5]], soot: 0.1, weed: 2.6 },
  { number: 7, hole: [[-1.5, 3.5, -4.6], [2.2, 2.4, 3]], soot: 1.3, weed: 1.2 },
  { number: 8, hole: [[0, 7, -2], [1.7, 5.8, 9]], soot: 0.2, weed: 3 },
  { number: 11, hole: [[0, 2, -5], [2.2, 2.2, 3]], soot: 0.1, weed: 5.5 },
];

function lining(): Shape {
  // prettier-ignore
  return lathe([[0, 5.5], [3.3, 5.4], [3.72, 4.6], [3.72, 0.9], [3.6, -0.4]], 24)
    .paint(({ local }) => {
      const [panel, fromWindow] = [fraction((bearingOf(local) * 8) / Math.PI), Math.min(Math.abs(local[0]), Math.abs(local[2]))];
      if (Math.hypot(fromWindow, local[1] - 3) < 0.5 && local[2] < 3) return undefined;
      if (Math.abs(local[1] - 4.3) < 0.08) return step(cyan, 2);
      if (Math.abs(local[1] - 1.5) < 0.2) return step(orange, 2);
      return step(white, panel < 0.1 ? 0 : local[1] < 1.5 ? 1 : 2);
    })
    .detail(0.6);
}

function weathered(paint: Painter, { number, hole: [middle, radii], soot, weed }: Fate): Painter {
  return (texel) => {
    const [x, y, z] = [texel.position[0], texel.position[1] + NODE_HEIGHT, texel.position[2]];
    const inHole = Math.hypot(
      (x - middle[0]) / radii[0],
      (y - middle[1]) / radii[1],
      (z - middle[2]) / radii[2],
    );
    // The torn edge only ever juts inwards, so no opening is drawn where the game has a wall.
    const fromHole = inHole - 1 + mottle([x, y, z], 0.45, number) * 0.22;
    const colour = fromHole < 0 ? undefined : paint(texel);
    if (colour === undefined) return undefined;
    if (fromHole < 0.04) return step(slate, 5);
    const streak = mottle([x, y * 0.2, z], 0.3, number);
    if (fromHole < soot * (0.4 + streak)) return step(slate, 0.5 + (fromHole / soot) * 1.5);
    const grown = weed * (streak + 3 * mottle([x, y, z], 1.6, number) - 1.35) - y;
    return grown > 0
      ? tone(WEED, texel.light * 0.7 + streak * 0.5 - 0.1)
      : mix(colour, step(WEED, 1), grown > -0.7 ? 0.3 : 0);
  };
}

function sunken(fate: Fate): Design {
  const { patches } = group(topsides(fate.number), lining())
    .scale(1.2, 1.25, 1.2)
    .move(0, 0.6 - NODE_HEIGHT, 0);
  return {
    shape: new Shape(patches.map((patch) => ({ ...patch, painter: weathered(patch.painter!, fate) }))),
    density: 11,
  };
}

export const lifepods: Asset[] = FATES.flatMap((fate, index) =>
  models("sub_story", { [`lifepod_${fate.number}`]: () => sunken(fate) }).filter(
    (asset) => index === 0 || !isModel(asset),
  ),
);
