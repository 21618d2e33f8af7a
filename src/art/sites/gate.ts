// The ruins' ring and the pylons that bow toward it. The game lays the dais, whose lowest step is at y = 0.
import { around, group, lathe, series, sheet, TAU, type Shape, type Vec2, type Vec3 } from "../kit/mesh";
import { dither, lerp, step, tone, type Canvas, type Colour } from "../kit/paint";
import { basalt, light, ruins } from "../places/ruins";
import { spaced } from "./loft";
import { blots } from "./plating";
import type { Site } from "./site";
import { solid, Swatch } from "./swatch";

const RING_HEIGHT = 15;
const PYLON_CIRCLE = 25;
/** Of each pylon: its full height, and the share of it that still stands. */
// prettier-ignore
const PYLONS: readonly Vec2[] = [[23, 1], [20, 1], [22, 0.45], [24, 1], [21, 1], [23, 1], [19, 1], [22, 0.3]];

const grain = blots("grain", 1.4);
let glyphs: Canvas | undefined;

/** Stone with a channel of glyphs 32 pixels wide. `aside` is in pixels from its middle. */
function carved(aside: number, along: number, brightness: number): Colour {
  const out = Math.abs(aside + 0.5);
  if (out < 16) return (glyphs ??= ruins.ruin_glyphs()).get(aside + 16 + 32 * (along >> 7), along);
  if (out < 19) return step(basalt, out < 17 ? 0 : 5);
  const groove = (along + out * 0.8) % 48;
  const cut = groove < 2 ? -0.35 : groove < 3 ? 0.2 : 0;
  return dither(basalt, brightness + cut + grain(aside / 18 + 9, along / 18) * 0.2, aside, along);
}

const RING_FACE = new Swatch(16, 3.2, 20, (_across, down, x, y) => carved(y - 32, x, 0.35 + down * 0.12));
const STONE = new Swatch(3.6, 18, 18, (across, down, x, y) =>
  Math.abs(across - 1.8) > 1.72 ? step(basalt, 4) : carved(x - 32, y, 0.18 + down / 45),
);
const BEVEL = new Swatch(16, 1, 8, (_across, down, x, y) =>
  dither(basalt, x % 16 === 0 ? 0 : 0.6 - down * 0.35, x, y),
);
const COLD_FIRE = new Swatch(16, 1, 8, (_across, down, x) =>
  tone(light, (x % 8 === 0 ? 0.6 : 1) - Math.abs(down - 0.5) * 0.7),
);
const FACETS = new Swatch(6, 4, 6, (across, down) =>
  tone(light, 0.3 + (Math.floor(across) % 3) * 0.16 + 0.42 * (1 - Math.abs(down - 2) / 2)),
);

const crystal = (radius: number, height: number): Shape =>
  solid(
    FACETS.on(
      lathe(
        [
          [0, -height],
          [radius, 0],
          [0, height],
        ],
        6,
      ),
    ),
  );

/** A block with four carved faces, along a path. */
function obelisk(path: readonly Vec3[], halves: readonly number[]): Shape {
  const corner = (index: number, side: number): Vec3 => {
    const [x, , z] = around((side + 0.5) * (TAU / 4), halves[index]! * Math.SQRT2, 0);
    return [path[index]![0] + x, path[index]![1], path[index]![2] + z];
  };
  return solid(
    STONE.on(
      group(
        series(4, (side) => sheet(path.map((_, index) => [corner(index, side), corner(index, side + 1)]))),
      ),
    ),
  );
}

function ring(): Shape {
  const band = (swatch: Swatch, ...profile: Vec2[]): Shape =>
    swatch.on(
      sheet(
        profile.map(([radius, y]) => spaced(0, TAU / 4, 10).map((bearing) => around(bearing, radius, y))),
      ),
    );
  const half = group(
    band(BEVEL, [12.7, 0], [12.2, 1.5]),
    band(RING_FACE, [12.2, 1.5], [9.3, 1.7]),
    band(COLD_FIRE, [9.3, 1.7], [8.5, 0.9], [8.5, 0]),
  );
  const quarter = group(half, half.scale(1, -1, 1));
  const wheel = solid(group(series(4, (turn) => quarter.rotate(0, 90 * turn, 0)))).rotate(90, 0, 0);
  const keystone = (length: number): Shape =>
    STONE.pinned(
      obelisk(
        [9.6, 9.6, 13, 13 + length].map((y): Vec3 => [0, y, 0]),
        [0, 0.8, 1.35, 0],
      ).scale(1, 1, 2.1),
      ([, y], [share]) => [share * STONE.width, 6 + (y - 9.6) * 1.3],
    );
  return group(
    wheel,
    series(7, (index) => keystone(index === 3 ? 6.5 : 3.4).rotate(0, 0, 225 + 45 * index)),
    crystal(1.8, 4.4),
  );
}

function pylon([height, standing]: Vec2): Shape {
  const spine = (y: number): Vec3 => [0, y, PYLON_CIRCLE - 5 * (Math.max(0, y) / height) ** 2.5];
  const top = (height - 5) * standing;
  const heights = spaced(-1, top, 6);
  const halves = heights.map((y) => lerp(0.9, 2.5, (1 - y / (height - 5)) ** 1.7));
  const shaft = STONE.pinned(obelisk([...heights, top + 1].map(spine), [...halves, 0]), ([, y], [share]) => [
    share * STONE.width,
    (y + 1) * 0.85,
  ]);
  if (standing === 1) return group(shaft, crystal(1.1, 2.3).move(...spine(height - 1)));
  const fallen = obelisk(
    [0, 0.6, 10, 11].map((y): Vec3 => [0, y, 0]),
    [0, 1.4, 0.9, 0],
  );
  return group(shaft, fallen.rotate(0, 20, 84).move(-3, 0.4, PYLON_CIRCLE + 1));
}

export function gate(): Site {
  const bearings = PYLONS.map((_, index) => ((index + 0.5) * TAU) / PYLONS.length);
  const pylons = PYLONS.map((figures, index) => pylon(figures).rotate(0, (bearings[index]! * 360) / TAU, 0));
  const inPylons = bearings.map((bearing): Vec3 => {
    const [x, y, z] = around(bearing, PYLON_CIRCLE, 4);
    return [Math.round(x), y, Math.round(z)];
  });
  return {
    shape: group(ring().move(0, RING_HEIGHT, 0), pylons),
    carriers: [[0, RING_HEIGHT, 0], ...inPylons],
    light: 14,
  };
}
