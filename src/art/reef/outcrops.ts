import { blob, box, fraction, group, lathe, lit, mottle, sheet, series, spotAt, tube } from "../kit/mesh";
import type { Design, Painter, Shape, Vec3 } from "../kit/mesh";
import { hash, palette, step, tone, type Ramp } from "../kit/paint";
import { GROUND, plant, roughen, type Footing } from "./growth";

const limestone = palette("#37364e", "#565264", "#7b7378", "#a1968a", "#c4b89f", "#e6dcbc");
const sandstone = palette("#4a2a3c", "#784234", "#a8663e", "#cf914e", "#eab96c", "#fbe09e");
const copper = palette("#8a3020", "#d95f24", "#ff9645", "#ffdca8");
const silver = palette("#66789c", "#aec2dc", "#e4f0fa", "#ffffff");
const gold = palette("#a86410", "#f0ac14", "#ffde3c", "#fffbc8");
const crystal = palette("#6a5cc8", "#7890ec", "#88c8fa", "#b4f0ff", "#e2fbff", "#ffffff");
const steel = palette("#20263c", "#39445c", "#5a6a80", "#8696a6", "#b7c4ca", "#e6eeec");
const rust = palette("#47202a", "#7a3426", "#b0522a", "#e67a2c", "#ffa646");

/** A lump of metal that breaks the outline, so that it is seen from afar. */
export function nugget(radius: number, metal: Ramp, [x, y, z]: Vec3): Shape {
  return lathe(
    [
      [0, -radius * 0.6],
      [radius, -radius * 0.2],
      [0, radius * 0.7],
    ],
    4,
  )
    .faceted()
    .paint(({ normal }) => tone(metal, 0.62 + normal[1] * 0.35 + normal[0] * 0.2))
    .rotate(x * 200, y * 300, z * 200)
    .move(x, y, z);
}

function withFlecks(metals: readonly Ramp[], rock: Painter): Painter {
  return (texel) => {
    const fleck = spotAt(texel, 6, 1.3);
    if (!fleck || fleck.id > 1 / 2) return rock(texel);
    return step(metals[Math.floor(fleck.id * 2 * metals.length)]!, 1.6 + fleck.rise * 1.5);
  };
}

function limestoneOutcrop(): Design {
  const rock = withFlecks([copper], (texel) => {
    const [x, y, z] = texel.position;
    const crust = (rise: number): boolean => mottle([x, (y + rise) * 1.6, z], 0.15, 3) > 0.48;
    return lit(limestone, texel, crust(0) ? (crust(0.025) ? 0.22 : 0.4) : crust(0.025) ? -0.14 : 0.04);
  });
  const lump = (radii: Vec3, cuts: number, [x, y, z]: Vec3): Shape =>
    blob(radii, cuts)
      .rotate(12, 30, 15)
      .move(x, y, z)
      .warp(roughen(0.06, 0.2, 1))
      .faceted();
  const lumps = group(
    lump([0.31, 0.36, 0.29], 2, [0, -0.25, 0]),
    lump([0.2, 0.17, 0.2], 2, [-0.25, -0.45, 0.1]),
    lump([0.2, 0.17, 0.19], 2, [0.24, -0.46, -0.15]),
  );
  const places: Vec3[] = [
    [-0.1, -0.08, -0.21],
    [0.15, 0, 0.1],
    [-0.19, -0.16, 0.17],
    [0.25, -0.31, -0.16],
  ];
  return {
    shape: group(
      lumps.without(([, y]) => y < -0.5).paint(rock),
      places.map((at) => nugget(0.1, copper, at)),
    ),
    density: 40,
  };
}

function sandstoneOutcrop(): Design {
  const rock = withFlecks([silver, gold], (texel) => {
    const bed = Math.floor(texel.local[1] * 20 + mottle(texel.position, 0.2) * 1.2);
    return lit(
      sandstone,
      texel,
      texel.normal[1] > 0.85 ? mottle(texel.position, 0.1) * 0.2 - 0.1 : hash(bed, 5) * 0.44 - 0.12,
    );
  });
  const slab = (radius: number, base: number, turn: number): Shape =>
    group(
      lathe(
        [
          [radius * 0.78, base],
          [radius, base + 0.13],
          [radius * 0.88, base + 0.21],
        ],
        6,
      ),
      lathe(
        [
          [radius * 0.88, base + 0.21],
          [0, base + 0.23],
        ],
        6,
      ).projected("y"),
    ).rotate(0, turn, 0);
  const stack = group(
    slab(0.42, -0.06, 0),
    slab(0.34, 0.13, 25).move(0.03, 0, 0),
    slab(0.24, 0.32, 50).move(-0.02, 0, 0.03),
  );
  return {
    shape: group(
      stack
        .faceted()
        .paint(rock)
        .warp(roughen(0.04, 0.2, 5))
        .rotate(6, 0, 9)
        .move(0, -0.5, 0),
      nugget(0.09, gold, [0.02, 0.05, -0.04]),
      nugget(0.1, silver, [-0.24, -0.2, -0.14]),
      nugget(0.09, silver, [0.21, -0.12, 0.18]),
      nugget(0.08, gold, [0.24, -0.26, -0.23]),
    ),
    density: 40,
  };
}

function prism(height: number, radius: number): Shape {
  const shoulder = height - radius * 1.5;
  return lathe(
    [
      [radius * 0.7, 0],
      [radius, shoulder],
      [0, height],
    ],
    5,
  )
    .faceted()
    .paint(({ u, v, x, y, local, width }) => {
      const edge = fraction(u * 5) * (width / 5) < 1 || Math.abs(local[1] - shoulder) < 0.014;
      const flash = (x + y) % 13 < 2 ? 0.18 : 0;
      return tone(crystal, 0.12 + v * 0.62 + (Math.floor(u * 5) % 2) * 0.16 + (edge ? 0.3 : flash));
    });
}

function quartzOutcrop(): Design {
  const prisms: readonly (readonly [height: number, radius: number, footing: Footing])[] = [
    [0.88, 0.15, [30, 0, 6]],
    [0.62, 0.115, [140, 0.08, 27]],
    [0.56, 0.11, [265, 0.08, 30]],
    [0.46, 0.09, [20, 0.12, 42]],
    [0.36, 0.075, [200, 0.16, 48]],
    [0.32, 0.07, [85, 0.17, 52]],
    [0.3, 0.065, [320, 0.17, 50]],
  ];
  const bed = lathe(
    [
      [0.36, 0],
      [0.25, 0.11],
      [0, 0.15],
    ],
    7,
  )
    .warp(roughen(0.04, 0.15, 2))
    .faceted()
    .move(0, GROUND, 0);
  return {
    shape: group(
      bed.paint((texel) => lit(limestone, texel, mottle(texel.position, 0.08) * 0.3 - 0.2)),
      prisms.map(([height, radius, footing]) => plant(prism(height, radius), footing)),
    ),
    density: 40,
  };
}

function salvage(): Design {
  const plating: Painter = (texel) => {
    const { x, y, u, v, position, width } = texel;
    const torn = Math.min(v, 1 - u) - mottle(position, 0.09, 2) * 0.2;
    if (torn < -0.02) return undefined;
    if (torn < 0.05) return step(torn < 0.015 ? steel : rust, 1);
    if (mottle(position, 0.14, 7) > 0.76) return lit(rust, texel, -0.25);
    if (y > 11 && y < 18) return (x + y) % 8 < 4 ? step(rust, 4) : step(steel, 1);
    const seam = x === Math.floor(width / 2) || x === 0 || y === 23;
    return lit(steel, texel, seam ? -0.3 : y % 4 === 1 && x % Math.floor(width / 2) === 2 ? -0.2 : 0.3);
  };
  const panel = sheet(
    series(5, (row) =>
      series(5, (column): Vec3 => {
        const [x, rise] = [column * 0.22 - 0.46, 1 - row / 4];
        return [
          x,
          GROUND + rise * (0.78 - 0.3 * x),
          -0.32 + rise * 0.42 + rise * rise * x * 0.7 + (column % 2) * 0.05,
        ];
      }),
    ),
  );
  const beam: Painter = (texel) => lit(mottle(texel.position, 0.12, 1) > 0.6 ? rust : steel, texel, -0.05);
  const web: Painter = (texel) =>
    Math.abs(texel.local[0]) < 0.04 && fraction(texel.local[1] * 5) < 0.45 ? undefined : beam(texel);
  const length = (from: number, span: number): Shape =>
    group(
      box(0.16, span, 0.02)
        .move(0, from + span / 2, 0)
        .paint(web),
      box(0.035, span, 0.15)
        .move(0.09, from + span / 2, 0)
        .mirrored()
        .paint(beam),
    );
  const girder = group(length(-0.7, 0.72), length(-0.02, 0.36).rotate(38, 12, 0))
    .rotate(-14, 0, -24)
    .move(0.3, 0.08, 0.16);
  const cable = tube(
    [
      [-0.25, 0, 0.03],
      [-0.38, -0.08, 0.25],
      [-0.3, -0.44, 0.34],
      [-0.05, -0.5, 0.44],
    ],
    0.03,
    3,
  );
  return {
    shape: group(
      panel.faceted().twoSided().paint(plating),
      girder,
      cable.paint((texel) => lit(rust, texel, 0.3)),
    ),
  };
}

export const outcrops = {
  limestone_outcrop: limestoneOutcrop,
  sandstone_outcrop: sandstoneOutcrop,
  quartz_outcrop: quartzOutcrop,
  salvage1: salvage,
};
