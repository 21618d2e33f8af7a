import { box, cushion, drawn, group, lathe, lit, matte, panel, tube } from "../kit/mesh";
import type { Design, Painter, Shape } from "../kit/mesh";
import { ellipse, step, type Canvas } from "../kit/paint";
import { amber, cyan, green, orange, red, slate, white } from "./colours";
import { bevel, screen, trace } from "./fittings";

const WALL = 0.5;
export const DENSITY = 40;
export const enamel = matte(white, 0.25);

/** A rounded case on the wall, `depth` deep. Its back is pressed flat. */
export function casing(width: number, height: number, depth: number, radius: number): Shape {
  return cushion(width, height, depth + radius, radius)
    .move(0, 0, WALL - (depth - radius) / 2)
    .warp(([x, y, z]) => [x, y, Math.min(z, WALL - 0.002 + (z - WALL) / 100)]);
}

/** A picture of so many pixels, just in front of a case `depth` deep. */
export function face(columns: number, rows: number, depth: number, draw: (canvas: Canvas) => unknown): Shape {
  return panel(columns / DENSITY, rows / DENSITY)
    .paint(drawn(draw, enamel))
    .move(0, 0, WALL - depth - 0.006);
}

/** Enamel with an orange band between two heights. */
export function banded(low: number, high: number): Painter {
  return (texel) =>
    texel.position[1] > low && texel.position[1] < high ? lit(orange, texel, 0.12) : enamel(texel);
}

function fabricator(): Design {
  const chamber = face(22, 30, 0.16, (canvas) => {
    canvas.fill((x, y) =>
      x % 5 === 3 || y % 5 === 2 ? step(cyan, y > 15 ? 2 : 1) : step(cyan, y > 21 ? 1 : 0),
    );
    for (const x of [0, 21]) canvas.rect(x, 0, 1, 30, step(cyan, 4));
  });
  const display = face(18, 6, 0.36, (canvas) => {
    screen(canvas, [0, 0, 18, 6]).rect(2, 2, 9, 2, step(cyan, 4)).rect(14, 2, 2, 2, step(amber, 2));
  });
  const tray = lathe(
    [
      [0.12, -0.26],
      [0.36, -0.08],
      [0.4, 0],
      [0.34, 0.02],
    ],
    12,
  ).paint(banded(-0.27, -0.225));
  const bed = lathe(
    [
      [0.34, 0.02],
      [0, 0.02],
    ],
    12,
  )
    .projected("y")
    .paint(({ local: [x, , z] }) => {
      const radius = Math.hypot(x, z);
      return radius > 0.29 || Math.abs(radius - 0.15) < 0.015
        ? step(cyan, 4)
        : step(cyan, radius < 0.06 ? 3 : 1);
    });
  const arm = group(
    tube(
      [
        [0.34, 0.5, 0.32],
        [0.37, 0.42, 0.08],
        [0.25, 0.26, 0.06],
      ],
      [0.04, 0.04, 0.03],
      5,
    ).paint(matte(slate, 0.15)),
    tube(
      [
        [0.29, 0.32, 0.06],
        [0.27, 0.29, 0.06],
        [0.2, 0.19, 0.08],
        [0.13, 0.09, 0.1],
      ],
      [0, 0.06, 0.05, 0],
      6,
    ).paint((texel) => (texel.v > 0.62 ? step(cyan, 4) : texel.v > 0.48 ? step(orange, 3) : enamel(texel))),
  );
  return {
    shape: group(
      casing(0.8, 1.34, 0.16, 0.1).move(0, 0.18, 0).paint(enamel),
      casing(0.86, 0.36, 0.36, 0.1).move(0, 0.71, 0).paint(banded(0.5, 0.6)),
      chamber.move(0, 0.16, 0),
      display.move(0, 0.71, 0),
      group(tray, bed).scale(1, 1, 0.74).move(0, -0.2, 0.2),
      arm.mirrored(),
    ),
    density: DENSITY,
  };
}

function medkitFabricator(): Design {
  const door = face(20, 24, 0.26, (canvas) => {
    bevel(canvas.fill(step(white, 2)), [1, 1, 18, 17], white, 4);
    canvas.rect(8, 4, 4, 12, step(green, 0)).rect(4, 8, 12, 4, step(green, 0));
    canvas.rect(8, 3, 4, 12, step(green, 1)).rect(4, 7, 12, 4, step(green, 1));
    canvas
      .rect(8, 3, 4, 1, step(green, 2))
      .rect(4, 7, 4, 1, step(green, 2))
      .rect(12, 7, 4, 1, step(green, 2));
    screen(canvas, [1, 19, 18, 4]).rect(2, 20, 15, 2, (x) => (x % 3 === 1 ? undefined : step(green, 2)));
  });
  const vial = lathe(
    [
      [0, -0.2],
      [0.05, -0.18],
      [0.05, 0.18],
      [0, 0.2],
    ],
    6,
  ).paint((texel) =>
    Math.abs(texel.local[1]) > 0.12 ? lit(slate, texel, 0.1) : step(green, texel.local[1] > 0.06 ? 3 : 2),
  );
  return {
    shape: group(casing(0.64, 0.76, 0.26, 0.07).paint(enamel), door, vial.move(0.35, 0, 0.4).mirrored()),
    density: DENSITY,
  };
}

function locker(): Design {
  const door = face(28, 32, 0.36, (canvas) => {
    bevel(canvas.fill(step(slate, 2)), [1, 1, 26, 30], white, 4);
    screen(canvas, [4, 4, 14, 6]).rect(6, 6, 10, 2, (x) => (x === 12 ? undefined : step(cyan, 3)));
    canvas.rect(1, 13, 26, 6, (x, y) =>
      (x + y) % 26 > 22 || (x + y) % 26 === 20 ? undefined : step(orange, y === 18 ? 2 : 3),
    );
    for (const y of [22, 24, 26]) canvas.rect(4, y, 14, 1, step(white, 1));
    canvas.rect(22, 5, 2, 2, step(green, 2));
  });
  const handle = tube(
    [
      [0.24, 0.13, 0.14],
      [0.24, 0.1, 0.07],
      [0.24, -0.16, 0.07],
      [0.24, -0.19, 0.14],
    ],
    0.026,
    4,
  );
  const hinges = [-0.24, 0.24].map((y) => box(0.05, 0.13, 0.04).move(-0.35, y, 0.13));
  return {
    shape: group(
      casing(0.84, 0.94, 0.36, 0.06).paint(enamel),
      door,
      group(handle, hinges).paint(matte(slate, 0.1)),
    ),
    density: DENSITY,
  };
}

function radio(): Design {
  const front = face(26, 16, 0.24, (canvas) => {
    bevel(canvas, [0, 0, 26, 16], slate, 2);
    trace(screen(canvas, [1, 1, 15, 9]), [2, 2, 13, 7]);
    ellipse(canvas, [21, 6], 4, 4.5, (_u, _v, _x, y) => step(slate, y % 2 ? 0 : 4));
    canvas.rect(19, 12, 2, 2, step(red, 2)).rect(22, 12, 2, 2, step(green, 2));
  });
  const knob = lathe(
    [
      [0.05, 0],
      [0.04, 0.05],
      [0, 0.05],
    ],
    6,
  )
    .paint(matte(orange, 0.2))
    .rotate(-90, 0, 0);
  const aerial = lathe(
    [
      [0.045, 0],
      [0.018, 0.08],
      [0.012, 0.28],
      [0.035, 0.31],
      [0, 0.35],
    ],
    4,
  ).paint((texel) => (texel.v > 0.74 ? step(red, 2) : lit(slate, texel, 0.1)));
  const handset = box(0.09, 0.24, 0.1)
    .move(-0.43, 0, 0.38)
    .paint((texel) => lit(orange, texel, texel.y < 5 && texel.y % 2 ? -0.3 : 0.1));
  const cord = tube(
    [
      [-0.43, -0.12, 0.38],
      [-0.42, -0.38, 0.38],
      [-0.28, -0.44, 0.4],
      [-0.18, -0.3, 0.4],
    ],
    0.016,
    3,
  );
  return {
    shape: group(
      group(casing(0.78, 0.52, 0.24, 0.06).paint(enamel), front).move(0, -0.06, 0),
      [-0.22, -0.06].map((x) => knob.move(x, -0.18, 0.255)),
      aerial.move(0.25, 0.18, 0.4),
      handset,
      cord.paint(matte(slate)),
    ),
    density: DENSITY,
  };
}

export const machines = { fabricator, medkit_fabricator: medkitFabricator, locker, radio };
