import { glow, hide, shifted, stripe } from "../kit/anatomy";
import { blob, box, group, lathe, lit, mottle, series, sheet, TAU } from "../kit/mesh";
import type { Design, Painter, Shape, Vec2, Vec3 } from "../kit/mesh";
import { palette, step } from "../kit/paint";
import { GROUND, plant, roughen, type Footing } from "../reef/growth";
import { amber, blood, coral, umber } from "./colours";

const PETALS = 5;
const sulfur = palette("#8c6410", "#c09814", "#e8c81c", "#fce83c", "#fff880", "#ffffd0");
const brine = palette("#7c7098", "#a89cbc", "#d0c8dc", "#ece8f0", "#faf8f8", "#ffffff");

const leather = hide(({ texel: { u, v } }) => {
  if (v > 0.86) return coral;
  if (Math.abs(u - 0.5) > 0.43) return glow(amber, 2);
  return stripe(v + Math.abs(u - 0.5) * 0.4, 0.17, 0.35) ? shifted(blood, -2) : umber;
}, -0.1);

/** A ring of petals that follow `[radius, y, half width]` points from the root to the tip. */
function petals(profile: readonly Vec3[], lining?: Painter): Shape {
  const petal = sheet(
    profile.map(([radius, y, half]): Vec3[] => [
      [-half, y, radius * 0.8],
      [0, y, radius],
      [half, y, radius * 0.8],
    ]),
  );
  const both = group(petal.paint(leather), lining ? [petal.insideOut().paint(lining)] : []);
  return group(series(PETALS, (index) => both.rotate(0, (360 * index) / PETALS, 0))).move(0, GROUND, 0);
}

function holdfast(): Shape {
  const profile: Vec2[] = [
    [0.4, 0],
    [0.26, 0.09],
    [0, 0.14],
  ];
  return lathe(profile, 10)
    .paint(hide(({ texel }) => (stripe(texel.u * TAU, TAU / 10) ? umber : shifted(umber, -1))))
    .warp(roughen(0.03, 0.15, 4))
    .move(0, GROUND, 0);
}

export function sulfurPlant(): Design {
  const bud = petals(
    [
      [0.2, 0.05, 0.12],
      [0.38, 0.24, 0.225],
      [0.38, 0.45, 0.225],
      [0.2, 0.7, 0.12],
      [0.06, 0.82, 0.036],
      [0.13, 0.95, 0],
    ],
    hide(coral),
  );
  return { shape: group(holdfast(), bud), density: 36 };
}

export function sulfurPlantOpen(): Design {
  const lining = hide(
    ({ texel: { u, v } }) => (Math.abs(u - 0.5) < 0.1 || v > 0.85 ? amber : v < 0.4 ? blood : coral),
    0,
  );
  const flower = petals(
    [
      [0.18, 0.06, 0.11],
      [0.33, 0.18, 0.19],
      [0.42, 0.36, 0.18],
      [0.53, 0.46, 0.1],
      [0.6, 0.4, 0],
    ],
    lining,
  );
  const lump = (radius: number, ...at: Vec3): Shape =>
    blob(radius, 2)
      .warp(roughen(0.04, 0.1, 2))
      .faceted()
      .paint((texel) => lit(sulfur, texel, mottle(texel.position, 0.06) > 0.7 ? 0.4 : 0.05))
      .move(...at);
  return {
    shape: group(
      holdfast(),
      flower,
      lump(0.2, 0, -0.26, 0),
      lump(0.12, 0.07, -0.07, 0.03),
      lump(0.1, -0.12, -0.12, -0.06),
    ),
    density: 36,
  };
}

/** Salt grows fastest along its edges, which leaves stepped hollows in the faces. */
const hopper: Painter = (texel) => {
  const { x, y, width, height } = texel;
  const inset = Math.min(x, y, width - 1 - x, height - 1 - y);
  return inset === 0 ? step(brine, 5) : lit(brine, texel, inset % 3 === 2 ? 0.02 : 0.28);
};

export function saltOutcrop(): Design {
  const crystals: readonly (readonly [size: number, height: number, footing: Footing])[] = [
    [0.44, 0.18, [20, 0, 4]],
    [0.3, 0.5, [65, -0.12, 16]],
    [0.19, 0.72, [200, 0.08, -12]],
    [0.27, 0.1, [130, 0.26, 18]],
    [0.23, 0.09, [250, 0.28, 22]],
    [0.17, 0.06, [350, 0.34, 14]],
    [0.16, 0.4, [290, 0.08, 20]],
  ];
  return {
    shape: group(
      crystals.map(([size, height, footing]) =>
        plant(
          box(size, size, size)
            .paint(hopper)
            .rotate(0, size * 200, 0)
            .move(0, height, 0),
          footing,
        ),
      ),
    ),
    density: 36,
  };
}
