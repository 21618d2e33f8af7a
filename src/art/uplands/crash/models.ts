import { box, curve, group, lathe, lit, mottle, spotAt, tube } from "../../kit/mesh";
import type { Design, Painter, Shape } from "../../kit/mesh";
import { palette, step, tone } from "../../kit/paint";
import { bow, plant, roughen, type Footing } from "../../reef/growth";
import { GLASS, RUST } from "./ground";
import { BILE } from "./plants";

export const ALLOY = palette("#1c2c54", "#2c5088", "#4884b8", "#7cbcdc", "#bce8f4", "#ffffff");
const TAR = palette("#1c1626", "#32243a", "#4c3648", "#6c4c54", "#8e6c60");

/** A splash of molten sand that set before it fell. */
function glassSplash(): Design {
  // prettier-ignore
  const tongues: readonly (readonly [number, Footing])[] = [
    [1.5, [20, 0.08, 6]], [1, [100, 0.16, 16]], [1.15, [190, 0.14, 14]], [0.7, [260, 0.2, 26]], [0.6, [325, 0.2, 30]],
  ];
  const tongue = (height: number): Shape =>
    // prettier-ignore
    lathe([[0.19, 0], [0.09, height * 0.35], [0.035, height * 0.8], [0.08, height * 0.92], [0, height]], 4)
      .faceted()
      .paint(({ u, v, x, y }) =>
        tone(GLASS, 0.26 + v * 0.66 + (Math.floor(u * 4) % 2) * 0.14 + ((x + y) % 11 === 0 ? 0.25 : 0)),
      )
      .warp(bow(0.16));
  return { shape: group(tongues.map(([height, footing]) => plant(tongue(height), footing))) };
}

/** Black gourds that split to show what glows inside. */
function tarPod(): Design {
  const rind: Painter = (texel) => {
    const split = Math.abs(((texel.u * 5) % 1) - 0.5) - (texel.v - 0.3) * 0.42;
    if (split < 0) return step(BILE, 1 - split * 16);
    return lit(TAR, texel, spotAt(texel, 5, 1) ? 0.35 : 0.1);
  };
  // prettier-ignore
  const pod = lathe([[0.1, 0], [0.27, 0.18], [0.25, 0.42], [0.1, 0.62], [0, 0.8]], 5).paint(rind);
  return {
    shape: group(
      plant(pod.scale(1.15), [0, 0.1, 5]),
      plant(pod.scale(0.75), [130, 0.24, 22]),
      plant(pod.scale(0.55), [245, 0.26, 28]),
    ),
  };
}

/** Armour that the fire did not mark: a honeycombed slab with its bracket, stuck in the sand. */
function hullAlloyScrap(): Design {
  const armour: Painter = (texel) => {
    const { x, y, width, height } = texel;
    if (Math.min(x, y, width - 1 - x, height - 1 - y) < 2) return step(ALLOY, 5);
    if (y < 8) return (x + y) % 8 < 4 ? step(RUST, 5) : step(ALLOY, 0);
    const wall = y % 5 === 3 || (x + Math.floor((y + 2) / 5) * 3) % 6 === 0;
    return step(ALLOY, wall ? 2 : 3 + ((x + y) % 22 < 6 ? 1 : 0));
  };
  // prettier-ignore
  const cable = curve([[0.1, -0.1, 0.1], [0.45, 0, 0.3], [0.3, -0.52, 0.42]], 4);
  return {
    shape: group(
      box(0.66, 0.9, 0.12).paint(armour).rotate(18, 0, 16).move(-0.04, -0.16, 0),
      box(0.4, 0.5, 0.1).paint(armour).rotate(-35, 60, -10).move(0.22, -0.38, -0.22),
      box(0.1, 0.7, 0.1)
        .paint((texel) => lit(RUST, texel, mottle(texel.position, 0.1) * 0.3 - 0.2))
        .rotate(-40, 0, 10)
        .move(-0.1, -0.3, 0.3)
        .warp(roughen(0.02, 0.2, 1)),
      tube(cable, 0.03, 3).paint((texel) => lit(RUST, texel, 0.3)),
    ),
    density: 36,
  };
}

export const crashModels = { glass_splash: glassSplash, tar_pod: tarPod, hull_alloy_scrap: hullAlloyScrap };
