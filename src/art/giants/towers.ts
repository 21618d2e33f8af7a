// Stony and spongy giants.
import {
  around,
  bearingOf,
  fraction,
  group,
  lathe,
  lit,
  mottle,
  radiusOf,
  series,
  spotAt,
  tube,
} from "../kit/mesh";
import { add, subtract, times, type Design, type Painter, type Shape, type Vec3 } from "../kit/mesh";
import { dither, Random, step, type Ramp } from "../kit/paint";
import { bow } from "../reef/growth";
import { CREAM, GOLD, LAGOON, SALMON, VIOLET } from "./colours";
import { boughs, frill, lifted, limb, ROOT, standing } from "./parts";

/** A shelf with growth rings above and gills below, on a neck at the origin. */
function shelf(radius: number, sides: number, top: Ramp, under: Ramp, start: number): Shape {
  const rise = radius * 0.3;
  const rings: Painter = ({ local, x, y }) => {
    const out = radiusOf(local) / radius;
    if (out > 0.9) return step(top, 6);
    const ring = fraction(out * 4.5 + mottle(local, 0.7) * 0.7);
    const ray = fraction(bearingOf(local) * radius * 2.2) < 0.3 ? -0.07 : 0;
    return dither(top, 0.16 + out * 0.5 + ring * 0.2 + ray, x, y);
  };
  const gills: Painter = ({ local, x, y }) => {
    const out = radiusOf(local) / radius;
    if (out > 0.86) return step(top, 6);
    return dither(under, 0.25 + out * 0.6 - (fraction(bearingOf(local) * 3.5) < 0.4 ? 0.2 : 0), x, y);
  };
  // prettier-ignore
  return group(
    lathe([[0, -rise * 0.5], [radius * 0.45, rise * 0.5], [radius, rise]], sides).projected("y").paint(gills).detail(0.7),
    lathe([[radius, rise], [radius * 0.8, rise + 0.2], [0, rise]], sides).projected("y").paint(rings),
  ).warp(frill(radius, 4, radius * 0.07, start));
}

const streaked =
  (shades: Ramp, lift = 0): Painter =>
  (texel) => {
    const [x, y, z] = texel.position;
    return lit(shades, texel, lift + (mottle([x, y * 0.15, z], 0.16) - 0.5) * 0.4);
  };

function parasolCoral(): Design {
  const tiers: readonly (readonly [radius: number, neck: Vec3, tilt: number])[] = [
    [3.1, [0.4, 4.4, 0.2], 6],
    [2.1, [-2, 2.6, 0.7], -13],
    [1.5, [1.3, 1.3, -1.5], 12],
  ];
  const parts = tiers.flatMap(([radius, neck, tilt], tier) => [
    limb(
      [[0, ROOT, 0], [neck[0] * 0.15, neck[1] * 0.3, neck[2] * 0.15], neck],
      0.4 + radius * 0.2,
      0.3,
      4,
    ).paint(streaked(SALMON, 0.05)),
    shelf(radius, 20 - tier * 4, SALMON, SALMON, tier * 2)
      .rotate(0, 0, -tilt)
      .move(...neck),
  ]);
  return lifted(18, parts);
}

/** Shelves that wind up a spire. */
function pagodaTree(): Design {
  const spire = limb(
    [
      [0, ROOT, 0],
      [0.5, 5, 0],
      [-0.3, 10, 0.3],
      [0, 15, 0],
    ],
    1.6,
    0.3,
    7,
    7,
  );
  const shelves = series(6, (tier) => {
    const radius = tier === 5 ? 2.2 : 4 - tier * 0.35;
    return shelf(radius, 16, LAGOON, CREAM, tier)
      .rotate(tier === 5 ? 0 : 8, 0, 0)
      .move(0, 4.5 + tier * 2.1, tier === 5 ? 0 : radius * 0.3)
      .rotate(0, tier * 137, 0);
  });
  return standing(12, spire.paint(streaked(CREAM, -0.08)), shelves);
}

function organPipes(): Design {
  const pipes = [6.4, 5, 4.1, 3.2, 2.4, 1.6].map((height, index) => {
    const radius = 0.3 + height * 0.05;
    // prettier-ignore
    const wall = lathe([[radius * 0.7, ROOT], [radius * 0.8, height * 0.2], [radius * 1.1, height * 0.65], [radius * 0.85, height - 0.5], [radius * 1.25, height]], 7)
      .paint((texel) => {
        const fromLip = height - texel.local[1] + mottle(texel.local, 0.2) * 0.3;
        if (fromLip < 0.6) return step(LAGOON, 6.6 - fromLip * 5);
        const pore = spotAt(texel, 7, 1.4);
        if (pore !== undefined && pore.id < texel.v - 0.25) return step(LAGOON, 5);
        return dither(VIOLET, texel.v * texel.v * 0.62 + 0.14 - (texel.x % 5 === 0 ? 0.14 : 0), texel.x, texel.y);
      });
    // prettier-ignore
    const throat = lathe([[radius * 1.25, height], [0, height - 0.9]], 7).paint(({ v }) => step(LAGOON, 6 - v * 7));
    return group(wall, throat)
      .warp(bow(0.012 + index * 0.008))
      .rotate(index * 2.5, 0, 0)
      .move(0, 0, index === 0 ? 0 : 0.75)
      .rotate(0, index * 137, 0);
  });
  return standing(18, pipes);
}

function elkhorn(): Design {
  const random = new Random("elkhorn");
  const antlers = series(4, (index) =>
    boughs(random, [0, -0.8, 0], around(index * 2.1, index < 3 ? 1.1 : 0.1, 1), index < 3 ? 2.2 : 2.7, 2),
  )
    .flat()
    .map(({ from, knee, to, forks }) => {
      const girth = 0.24 + forks * 0.07;
      const end = add(to, times(subtract(to, knee), 0.25));
      return tube([from, knee, to, end], [girth + 0.08, girth, girth * 0.9, 0], 4).paint((texel) => {
        if (forks === 0 && texel.v > 0.72) return step(GOLD, texel.v > 0.82 ? 6 : 5);
        return lit(GOLD, texel, texel.local[1] * 0.06 - 0.08 + (spotAt(texel, 4, 0.9) ? 0.22 : 0));
      });
    });
  return lifted(18, antlers);
}

export const towers = {
  parasol_coral: parasolCoral,
  pagoda_tree: pagodaTree,
  organ_pipes: organPipes,
  elkhorn,
};
