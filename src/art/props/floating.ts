// Entities, centred on their origin.
import { bearingOf, box, drawn, fin, fraction, group, series, TAU, tube } from "../kit/mesh";
import type { Design, Shape, Vec3 } from "../kit/mesh";
import { navy } from "../items/colours";
import { step } from "../kit/paint";
import { amber, cyan, orange, slate, white } from "../lifepod/colours";
import { bevel, screen, trace } from "../lifepod/fittings";
import { DENSITY, enamel, glow, spun, zoned } from "./parts";

/** How far through one of `count` equal sectors about the y axis a point lies. */
const sector = (point: Vec3, count: number): number => fraction((bearingOf(point) / TAU) * count);

function handle(half: number, foot: number, top: number, girth: number): Shape {
  const path: Vec3[] = [
    [-half, foot, 0],
    [-half * 0.7, top, 0],
    [half * 0.7, top, 0],
    [half, foot, 0],
  ];
  return tube(path, girth, 4).paint(enamel(navy));
}

export function beacon(): Design {
  const keel = spun("0,-0.4 0.055,-0.36 0.035,-0.29 0.14,-0.17", 8).paint(enamel(navy, 0.15));
  const float = spun("0.13,-0.18 0.23,-0.17 0.265,-0.11 0.23,-0.05 0.12,-0.04", 12).paint(
    zoned((at) => enamel(sector(at, 4) < 0.33 ? white : orange)),
  );
  const tower = spun("0.135,-0.05 0.095,0.11 0.06,0.15 0,0.15", 8).paint(
    zoned((at) => {
      if (at[1] > 0.11) return enamel(orange);
      if (at[1] < 0.02 || at[1] > 0.075) return enamel(white, 0.1);
      return Math.abs(sector(at, 4) - 0.5) < 0.2 ? glow(cyan, 0.05, 0.04) : enamel(slate, -0.2);
    }),
  );
  const mast = spun("0.016,0.15 0.014,0.29 0.05,0.3", 5).paint(enamel(navy));
  const lamp = spun("0,0.295 0.048,0.3 0.056,0.35 0.035,0.39 0,0.4", 6).paint(glow(amber, 0.35, 0.045));
  const aerial = tube(
    [
      [0.09, 0.08, 0],
      [0.15, 0.15, 0],
      [0.16, 0.34, 0],
    ],
    [0.012, 0.011, 0.005],
    3,
  ).paint(zoned(([, y]) => enamel(y > 0.28 ? orange : white)));
  const vane = fin([
    [0, -0.17, 0],
    [0.19, -0.17, 0],
    [0.14, -0.31, 0],
    [0, -0.34, 0],
  ]).paint(enamel(white));
  const vanes = series(3, (i) => vane.rotate(0, i * 120, 0));
  return { shape: group(keel, float, tower, mast, lamp, aerial, vanes), density: DENSITY };
}

export function waterLocker(): Design {
  const hull = spun("0,-0.45 0.14,-0.43 0.24,-0.35 0.27,-0.25 0.27,0.25 0.24,0.35 0.14,0.43 0,0.45", 10)
    .rotate(0, 0, 90)
    .paint(
      zoned(([x, y]) => {
        if (Math.abs(x) > 0.435) return enamel(navy);
        if (Math.abs(x) > 0.25) return enamel(orange);
        if (Math.abs(y - 0.05) < 0.011) return enamel(slate, -0.2);
        return Math.abs(y + 0.15 + Math.sin(x * 45) * 0.014) < 0.015 ? enamel(cyan) : enamel(white, 0.08);
      }),
    );
  const hoop = spun("0.26,0.19 0.295,0.2 0.295,0.26 0.26,0.27", 10).rotate(0, 0, 90).paint(enamel(navy));
  const latch = box(0.2, 0.15, 0.05)
    .paint(
      drawn((face) => {
        bevel(face, [0, 0, face.width, face.height], navy, 2);
        if (face.width < 8 || face.height < 6) return;
        trace(screen(face, [1, 1, face.width - 2, face.height - 2]), [2, 2, face.width - 4, face.height - 4]);
      }),
    )
    .move(0, 0.03, 0.26);
  const shape = group(hull, hoop.mirrored(), latch, latch.rotate(0, 180, 0), handle(0.13, 0.24, 0.34, 0.022));
  return { shape, density: DENSITY };
}

export function gravTrap(): Design {
  const ball = spun("0.08,-0.2 0.16,-0.145 0.2,-0.08 0.215,0 0.2,0.08 0.16,0.145 0.08,0.2", 12).paint(
    zoned((at) => {
      const height = Math.abs(at[1]);
      if (height > 0.08) return Math.abs(sector(at, 6) - 0.5) < 0.06 ? enamel(navy) : enamel(white, 0.1);
      return height < 0.04 && sector(at, 6) < 0.5 ? glow(cyan, 0, 0.04) : enamel(navy, -0.25);
    }),
  );
  const pole = spun("0.095,0.185 0.075,0.245 0,0.255", 8).paint(
    zoned(([x, , z]) => (Math.hypot(x, z) < 0.04 ? () => step(cyan, 4) : enamel(orange))),
  );
  const ring = spun("0.265,0 0.3,-0.016 0.3,0.016 0.265,0", 14).paint(({ local }) =>
    step(cyan, 3 + sector(local, 3) * 2),
  );
  const rings = [ring.rotate(0, 0, 28), ring.scale(0.97).rotate(0, 0, -28)];
  return { shape: group(ball, pole, pole.scale(1, -1, 1), rings), density: DENSITY };
}

export function cache(): Design {
  const bag = spun("0,-0.35 0.14,-0.33 0.2,-0.26 0.185,-0.15 0.215,0 0.185,0.15 0.2,0.26 0.14,0.33 0,0.35", 8)
    .rotate(0, 0, 90)
    .paint(
      zoned(([x, y, z]) => {
        const along = Math.abs(x);
        if (along > 0.28 || Math.abs(along - 0.15) < 0.028) return enamel(navy, -0.05);
        if (y > 0 && Math.abs(z) < 0.018) return enamel(fraction(x * 28) < 0.5 ? white : slate);
        return along > 0.21 && along < 0.245 ? enamel(white, 0.2) : enamel(orange);
      }),
    )
    .warp(([x, y, z]) => [x, Math.max(y, -0.16) - 0.06, z]);
  const pocket = box(0.2, 0.14, 0.07)
    .paint(zoned(([x, y]) => enamel(Math.abs(x) < 0.022 && y > -0.02 ? white : navy, y > 0.02 ? 0.15 : -0.1)))
    .move(0, -0.08, -0.2);
  const strap = handle(0.15, 0.14, 0.3, 0.018);
  const straps = [-24, 24].map((lean) => strap.rotate(lean, 0, 0).move(0, -0.06, 0));
  const strobe = spun("0.035,0 0.035,0.09 0.05,0.1 0.05,0.17 0,0.2", 6)
    .paint(zoned(([, y]) => (y > 0.1 ? glow(cyan, 0.15, 0.06) : enamel(white))))
    .rotate(0, 0, -14)
    .move(0.24, 0.09, 0);
  return { shape: group(bag, pocket, pocket.rotate(0, 180, 0), straps, strobe), density: DENSITY };
}
