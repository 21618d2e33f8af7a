// The skins of the great mushrooms. The game fills them with nodes, so `structures/lampcap.ts` has the same figures.
import { ICE, LILAC, ORCHID } from "../depths/colours";
import { bearingOf, fraction, group, lathe, mottle, radiusOf, series, spotAt } from "../kit/mesh";
import type { Design, Vec2 } from "../kit/mesh";
import { dither, step, type Ramp } from "../kit/paint";
import { frill } from "./parts";

/** The origin is level with the eaves, which are `stalk` above the ground. */
function lampcap(
  radius: number,
  dome: number,
  stalk: number,
  density: number,
  flesh: Ramp,
  spots: Ramp,
): Design {
  const girth = 0.85 + radius * 0.04;
  const hollow = radius * 0.1;
  const sides = radius > 5 ? 28 : 18;
  // prettier-ignore
  const stem = lathe([[girth * 2.6, -stalk - 3], [girth * 1.7, -stalk + 0.6], [girth * 1.1, -stalk * 0.65], [girth, -stalk * 0.3], [girth * 1.15, -1], [girth * 2, hollow]], 10)
    .paint(({ local, v, x, y }) => {
      const fibre = mottle([local[0], local[1] * 0.08, local[2]], 0.25);
      return fibre > 0.78 ? step(flesh, 3 + v * 2) : dither(LILAC, v * 0.7 + fibre * 0.35 + 0.08, x, y);
    });
  // prettier-ignore
  const veil = lathe([[girth * 2.1, -stalk * 0.36], [girth * 1.5, -stalk * 0.27], [girth, -stalk * 0.23]], 15)
    .twoSided()
    .paint(({ v, x }) => (v < 0.2 ? step(spots, 4) : step(flesh, 4 - v * 2 + (x % 3 === 0 ? -1 : 0))))
    .warp(frill(girth * 2.1, 5, 0.15));
  // prettier-ignore
  const gills = lathe([[0, hollow], [radius * 0.7, hollow * 0.6], [radius, -0.2]], sides)
    .projected("y")
    .paint(({ local, x, y }) => {
      const out = radiusOf(local) / radius;
      const blade = Math.abs(Math.sin(bearingOf(local) * Math.round(radius * 2 + 6)));
      return out > 0.93 ? step(flesh, 5) : dither(flesh, 0.15 + out * 0.35 + blade * 0.42, x, y);
    });
  const profile = series(6, (ring): Vec2 => {
    const angle = (ring / 5) * (Math.PI / 2);
    return [radius * Math.cos(angle), ring === 0 ? -0.2 : dome * Math.sin(angle)];
  });
  const cap = lathe(profile, sides).paint((texel) => {
    const { local, v, x, y } = texel;
    const fromRim = local[1] - Math.abs(fraction(bearingOf(local) * 2.55) - 0.5) * 0.8;
    if (fromRim < 0.35) return step(flesh, fromRim < 0.05 ? 5 : 4);
    const spot = v < 0.72 ? spotAt(texel, 15, 3.6) : undefined;
    if (spot !== undefined && spot.reach < 0.45 + spot.id * 0.55) return step(spots, 5.4 - spot.reach * 2.6);
    return dither(flesh, 0.5 - v * 0.62 + mottle(local, 1.2) * 0.16, x, y);
  });
  return { shape: group(stem, veil, group(gills, cap).warp(frill(radius, 7, 0.16))), density };
}

export const lampcaps = {
  broad_lampcap: () => lampcap(10, 4.6, 14, 9, ORCHID, ICE),
  tall_lampcap: () => lampcap(6.5, 5, 12, 10, ORCHID, ICE),
  bell_lampcap: () => lampcap(3.6, 4, 5, 13, ICE, ORCHID),
};
