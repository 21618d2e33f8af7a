// The abandoned base: a hub and three domes on legs, in the colours of a seabase. Its floors are the nodes at y = 0.
import { around, group, lathe, series, sheet, TAU, type Shape, type Vec2, type Vec3 } from "../kit/mesh";
import { Random } from "../kit/paint";
import { strands, tuft } from "./growth";
import { hoop, lofted, spaced, type Section } from "./loft";
import { BAND, bulb, CABLES, COLD_LAMP, GIRDER, mast, PIPES, strut } from "./machinery";
import { WEED } from "./plating";
import {
  type Room,
  HUB,
  DOME,
  HUB_WALL,
  DOME_WALL,
  PLATED_ROOF,
  GLASS_ROOF,
  FLOOR,
  PASSAGE_WALL,
  BRACKET,
  fromAbove,
} from "./outpost-plating";
import type { Site } from "./site";
import { solid, Swatch } from "./swatch";

const [ARM, LEGS, SIDES] = [16, 4, 24];
const PASSAGE: Section = { middle: 2, halfHeight: 2.8, halfWidth: 2.8, squareness: 4 };

const VINES = strands(WEED);
/** Shelves of fungus, one over another on a wall. */
function brackets(radius: number, bearing: number, height: number, random: Random): Shape[] {
  const shelf = fromAbove(
    BRACKET,
    lathe(
      [
        [0, -0.3],
        [1, 0],
        [0, 0.25],
      ],
      7,
    ),
  );
  return series(3, (index) =>
    shelf
      .scale(1.25 - index * 0.3)
      .move(...around(bearing + random.range(-0.16, 0.16), radius, height + index * 0.6)),
  );
}

type Roof = "glass" | "plated" | "fallen in";

function roofOf({ radius, eaves }: Room, kind: Roof): Shape {
  const profile = spaced(0, TAU / 4, 6).map((angle): Vec2 => [
    (radius - 0.5) * Math.cos(angle),
    eaves + 0.5 + radius * 0.72 * Math.sin(angle),
  ]);
  const meridian = (bearing: number): Vec3[] => profile.map(([out, y]) => around(bearing, out, y));
  const bearings = series(8, (gore) => (gore * TAU) / 8);
  const isGone = ([x, y, z]: Vec3): boolean => kind === "fallen in" && y > eaves + 0.4 && x + z > -2.5;
  const ribs = bearings.map((bearing) => {
    const whole = meridian(bearing).filter((_, point) => point % 2 === 0);
    return strut(
      kind === "glass" ? PIPES[0] : GIRDER,
      0.2,
      ...(isGone(whole[1]!) ? whole.slice(0, 2 + (Math.round(bearing * 4) % 2)) : whole),
    );
  });
  const gore = GLASS_ROOF.on(
    sheet(profile.map(([out, y]) => spaced(0, TAU / 8, 3).map((bearing) => around(bearing, out, y)))),
  );
  const cover =
    kind === "glass"
      ? group(bearings.map((_, index) => gore.rotate(0, 45 * index, 0)))
      : fromAbove(PLATED_ROOF, lathe(profile, SIDES));
  const cap = fromAbove(
    PLATED_ROOF,
    lathe(
      [
        [1.3, -0.3],
        [1.1, 0.25],
        [0, 0.35],
      ],
      8,
    ),
  ).move(0, profile.at(-1)![1], 0);
  return group(solid(cover.without(isGone)), ribs, kind === "fallen in" ? [] : cap);
}

function room(size: Room, wall: Swatch, roof: Roof, random: Random): Shape {
  const { radius, eaves } = size;
  // prettier-ignore
  const profile: Vec2[] = [[0, -2], [radius - 2, -1.7], [radius - 0.8, -1], [radius - 0.1, 0], [radius + 0.2, 1.4], [radius + 0.2, eaves - 1.2], [radius - 0.05, eaves], [radius - 0.5, eaves + 0.5]];
  const foot = radius * 0.8;
  const leg = group(
    solid(strut(GIRDER, 0.42, [0, -1, foot - 1], [0, -LEGS - 0.5, foot + 0.6])),
    strut(PIPES[1], 0.16, [0, -1.6, 1.5], [0, -LEGS + 0.4, foot + 0.3]),
    fromAbove(
      FLOOR,
      lathe(
        [
          [1.3, -0.6],
          [1.1, -0.1],
          [0, 0.2],
        ],
        8,
      ),
    ).move(0, -LEGS, foot + 0.5),
  );
  const vines = series(Math.round(radius * 3), (index) => {
    const [out, y] = index % 2 === 0 ? [radius + 0.3, eaves - 0.6] : [radius - 0.7, -0.7];
    return tuft(VINES, around(random.range(0, TAU), out, y), -random.range(1.4, 3));
  });
  return group(
    solid(wall.pinned(lathe(profile, SIDES), ([, y], [share]) => [share * wall.width, eaves + 0.5 - y])),
    solid(
      fromAbove(
        FLOOR,
        lathe(
          [
            [radius, 0.47],
            [0, 0.47],
          ],
          SIDES,
        ),
      ),
    ),
    roofOf(size, roof),
    series(4, (turn) => leg.rotate(0, 45 + 90 * turn, 0)),
    series(3, (index) =>
      brackets(radius + 0.1, ((index * 3 + 0.5) * TAU) / 4, random.pick([-0.2, eaves - 1.4]), random),
    ).flat(),
    vines,
  );
}

/** Along +x out of the hub, with a collar at each end. */
function passage(to: number): Shape {
  const tube = PASSAGE_WALL.pinned(
    lofted(() => PASSAGE, [6.3, to], 10),
    ([x], [, turn]) => [x - 6, turn * 11],
  );
  const floor = sheet([2.6, -2.6].map((z) => [6.3, to].map((x): Vec3 => [x, 0.42, z])));
  return group(
    solid(tube),
    solid(FLOOR.pinned(floor, ([x, , z]) => [x - 6, z + 3])),
    [7, 11.2].map((x) => BAND.on(hoop(PASSAGE, x, 1.1, 0.45, 10))),
    strut(CABLES[2], 0.1, [7, 6.5, 1], [9, 5.2, 1.4], [12, 5.6, 1]),
  );
}

function gallery(): Shape {
  const posts = series(8, (index) =>
    strut(GIRDER, 0.06, around((index * TAU) / 8, 2.9, 5.4), around((index * TAU) / 8, 2.9, 6.5)),
  );
  const rail = PIPES[1].on(
    lathe(
      [
        [2.9, 6.42],
        [3, 6.5],
        [2.9, 6.58],
        [2.8, 6.5],
        [2.9, 6.42],
      ],
      16,
    ),
  );
  return group(
    solid(
      fromAbove(
        FLOOR,
        lathe(
          [
            [HUB.radius, 5.44],
            [2.8, 5.44],
            [2.8, 5],
          ],
          SIDES,
        ),
      ),
    ),
    posts,
    rail,
  );
}

export function outpost(): Site {
  const random = new Random("outpost");
  const roofs: Roof[] = ["fallen in", "glass", "plated"];
  const arms = roofs.map((roof, turn) =>
    group(room(DOME, DOME_WALL, roof, random).move(ARM, 0, 0), passage(12)).rotate(0, 90 * (turn + 2), 0),
  );
  const porch = group(
    passage(11.6),
    bulb([11.4, 5.5, 0], 0.4),
    [-1, 1].map((side) => strut(GIRDER, 0.3, [10.6, -0.5, 2 * side], [11, -LEGS - 0.6, 2.8 * side])),
  );
  const lampPost = group(
    strut(GIRDER, 0.14, [0, -0.6, 0], [0, 3.4, 0], [0.5, 4.3, 0], [1.3, 4.2, 0]),
    bulb([1.3, 3.9, 0], 0.42, COLD_LAMP),
  );
  return {
    shape: group(
      room(HUB, HUB_WALL, "glass", random),
      gallery(),
      mast(5).move(0, 21, 0),
      bulb([0, 21, 0], 0.35),
      arms,
      porch.rotate(0, 90, 0),
      series(4, (turn) =>
        lampPost
          .rotate(0, 135, 0)
          .move(13, -LEGS, 13)
          .rotate(0, 90 * turn, 0),
      ),
    ),
    carriers: [
      [0, 16, 0],
      [-ARM + 2, 9, 2],
      [0, 9, ARM],
      [ARM, 9, 0],
    ],
    light: 12,
  };
}
