import { points } from "../items/figures";
import { navy } from "../items/colours";
import {
  bearingOf,
  blob,
  box,
  curve,
  cushion,
  drawn,
  fin,
  fraction,
  group,
  panel,
  series,
  TAU,
  tube,
} from "../kit/mesh";
import type { Painter, Shape, Vec3 } from "../kit/mesh";
import { ellipse, fade, gradient, line, mix, step, tone, type Canvas, type Ramp } from "../kit/paint";
import { amber, cyan, green, orange, slate, white } from "../lifepod/colours";
import { bevel, screen, trace } from "../lifepod/fittings";
import { enamel, spun, zoned } from "../props/parts";

/** Points written "x,y,z x,y,z". */
export const path = (text: string): Vec3[] =>
  text.split(" ").map((point) => point.split(",").map(Number) as [number, number, number]);

/** A smooth pipe through points. */
export const pipe = (through: string, girth: number, joints = 8, sides = 5): Shape =>
  tube(curve(path(through), joints), girth, sides);

/** A lathe about the z axis. Its profile is "radius,z", from the stern forwards along the outside. */
export const barrel = (profile: string, sides: number): Shape => spun(profile, sides).rotate(90, 0, 0);

/** How far through one of `count` equal sectors about the z axis a point lies. */
export const spoke = ([x, y]: Vec3, count: number): number => fraction((bearingOf([x, 0, y]) / TAU) * count);

/** For the inside of a cabin, which sees no sky and is shaded by which way it faces. */
export const indoors =
  (shades: Ramp, level: number): Painter =>
  ({ normal }) =>
    gradient(shades, level + 0.17 * normal[1] - 0.07 * normal[2]);

export const shining =
  (shades: Ramp, level: number): Painter =>
  () =>
    step(shades, level);

/**
 * Faces outwards only, so that it cannot be seen from the seat. It must be the first part of a model:
 * the engine draws the triangles last to first, and blends each over those already drawn.
 */
export const glass: Painter = ({ normal: [x, y, z] }) => {
  const glint = Math.max(0, 0.42 * Math.abs(x) + 0.8 * y + 0.43 * z);
  return fade(mix(step(cyan, 2), step(cyan, 4), glint ** 2), 0.3 + 0.12 * glint ** 4 + 0.3 * glint ** 40);
};

/** A lamp that faces +z. */
export function headlamp(radius: number): Shape {
  const housing = barrel("0,-1.5 0.75,-1 1.1,0 1.1,0.3 0.85,0.3", 8).paint(enamel(navy, 0.1));
  const lens = barrel("0.86,0.28 0.55,0.55 0,0.65", 8).paint(({ local: [x, y] }) =>
    Math.hypot(x, y) < 0.6 ? step(white, 5) : step(amber, 3),
  );
  return group(housing, lens).scale(radius).detail(1.5);
}

/** The ring round a propeller, one node in radius. */
export function duct(shell: Ramp, band: Ramp): Shape {
  const outside = barrel("0.84,-0.55 0.94,-0.55 1.06,0 1.06,0.35 0.97,0.55 0.86,0.45", 14).paint(
    zoned(([, , z]) => enamel(z > 0.18 ? band : z < -0.42 ? navy : shell, 0.08)),
  );
  const inside = barrel("0.86,0.45 0.84,-0.55", 14).paint(
    zoned(([, , z]) => (z < -0.3 ? shining(cyan, 3) : enamel(slate, 0.1))),
  );
  const hub = barrel("0,-0.6 0.2,-0.3 0.26,0.3 0,0.7", 6).paint(enamel(navy, 0.2));
  return group(outside, inside, hub);
}

export function propeller(blades: number): Shape {
  const blade = fin(path("0,0,0 -0.2,0.55,0.14 -0.1,0.8,0.1 0.24,0.76,-0.12 0.22,0.4,-0.12")).paint(
    enamel(white),
  );
  return group(series(blades, (index) => blade.rotate(0, 0, (360 * index) / blades)));
}

/** For a rider whose eyes are at the origin. */
export function chair(): Shape {
  const padding = zoned(([x]) => indoors(Math.abs(x) < 0.14 ? orange : navy, 0.55));
  return group(
    cushion(0.62, 0.14, 0.62, 0.05).move(0, -0.93, 0.08),
    cushion(0.62, 0.95, 0.12, 0.05).rotate(-6, 0, 0).move(0, -0.45, -0.42),
    cushion(0.34, 0.26, 0.1, 0.04).move(0, 0.12, -0.42),
  )
    .paint(padding)
    .detail(0.6);
}

type Display = (canvas: Canvas) => void;

function scope(canvas: Canvas): void {
  const { width, height } = canvas;
  const [centre, radius] = [[width / 2, height / 2] as const, height / 2 - 3];
  ellipse(canvas, centre, radius, radius, (u, v) => {
    const reach = Math.hypot(u, v);
    if (reach > 0.92 || Math.abs(reach - 0.5) < 0.04) return step(cyan, 3);
    return tone(cyan, 0.2 + 0.42 * fraction(Math.atan2(u, -v) / TAU - 0.12) ** 5);
  });
  for (const [u, v] of points("0.35,-0.6 -0.6,0.3 0.25,0.2"))
    canvas.rect(Math.round(centre[0] + u * radius), Math.round(centre[1] + v * radius), 2, 2, step(amber, 2));
  for (let y = 5; y < height - 5; y += 4)
    for (const x of [4, width - 9]) line(canvas, [x, y], [x + 2 + (y % 3), y], step(cyan, 3));
}

function bars(canvas: Canvas): void {
  const rows = [cyan, amber, green];
  const pitch = Math.floor((canvas.height - 8) / rows.length);
  rows.forEach((shades, row) => {
    for (let x = 5; x < canvas.width - 7; x += 4) {
      const isLit = x < canvas.width * (0.8 - 0.17 * row);
      canvas.rect(x, 5 + row * pitch, 3, pitch - 3, isLit ? step(shades, shades.length - 2) : step(slate, 2));
    }
  });
}

export const DISPLAYS = {
  scope,
  bars,
  echo: (canvas) => void trace(canvas, [4, 5, canvas.width - 8, canvas.height - 10]),
} satisfies Record<string, Display>;

/** A screen in a housing, facing -z. It is seen from an arm's length, so its pixels are fine. */
export function instrument(width: number, height: number, display: Display): Shape {
  const face = panel(width, height).paint(
    drawn((canvas) => {
      bevel(canvas, [0, 0, canvas.width, canvas.height], slate, 3);
      display(screen(canvas, [1, 1, canvas.width - 2, canvas.height - 2]));
    }),
  );
  const housing = cushion(width + 0.04, height + 0.04, 0.07, 0.02).paint(indoors(navy, 0.42));
  return group(housing.move(0, 0, 0.038), face.detail(6));
}

/** A row of lit keys, facing -z. */
export function keys(count: number): Shape {
  const colours = [amber, cyan, cyan, green, orange];
  return group(
    series(count, (index) => {
      const shades = colours[index % colours.length]!;
      return box(0.026, 0.018, 0.02)
        .paint(({ normal }) => step(shades, shades.length - (normal[2] < -0.5 ? 2 : 3)))
        .move((index - (count - 1) / 2) * 0.04, 0, 0);
    }),
  );
}

export const bulb = (radius: number, shades: Ramp): Shape =>
  blob(radius, 2).paint(({ normal }) => tone(shades, 0.8 + 0.2 * normal[1]));
