import { add, group, lathe, lit, matte, series, tube, type Design, type Shape, type Vec3 } from "../kit/mesh";
import { step, tone } from "../kit/paint";
import { amber, orange, red, slate, white } from "./colours";
import { hull, outline } from "./hull";

/** The shell is drawn about the sea's surface, but its node sits above the roof. */
const NODE_HEIGHT = 6;

function rungs(): Shape {
  const path: Vec3[] = [...outline(0.16, 8), [0, 6.05, 3.25], [0, 5.68, 3]];
  const rail = tube(
    path.map((point) => add(point, [0.42, 0, 0])),
    0.055,
    4,
  ).paint(matte(slate, 0.05));
  const steps = series(10, (index) => {
    const y = 1 + index * 0.48;
    const above = path.findIndex((point) => point[1] > y);
    const [low, high] = [path[above - 1]!, path[above]!];
    const z = low[2] + ((y - low[1]) / (high[1] - low[1])) * (high[2] - low[2]);
    return tube(
      [
        [-0.42, y, z],
        [0.42, y, z],
      ],
      0.05,
      4,
    );
  });
  return group(rail.mirrored(), group(steps).paint(matte(white, 0.3)));
}

function antenna(): Shape {
  const foot = lathe(
    [
      [0.34, 0],
      [0.28, 0.2],
      [0.09, 0.32],
    ],
    8,
  ).paint(matte(slate));
  const mast = lathe(
    [
      [0.07, 0.3],
      [0.05, 1.5],
      [0.025, 2.6],
    ],
    4,
  ).paint((texel) => lit(texel.y % 22 < 11 ? white : orange, texel, 0.2));
  const tip = lathe(
    [
      [0, 2.56],
      [0.09, 2.66],
      [0, 2.78],
    ],
    4,
  ).paint(() => step(red, 2));
  const dish = lathe(
    [
      [0, 0],
      [0.3, 0.06],
      [0.48, 0.2],
    ],
    8,
  )
    .twoSided()
    .paint((texel) => lit(texel.v > 0.82 ? orange : white, texel, 0.12));
  const horn = lathe(
    [
      [0.05, 0],
      [0, 0.42],
    ],
    4,
  ).paint(matte(slate));
  return group(foot, mast, tip, group(dish, horn).rotate(-60, -35, 0).move(0.04, 1.05, -0.06));
}

function beacon(): Shape {
  const base = lathe(
    [
      [0.42, 0],
      [0.38, 0.22],
      [0.27, 0.26],
    ],
    8,
  ).paint(matte(slate));
  const lamp = lathe(
    [
      [0.27, 0.26],
      [0.26, 0.58],
      [0.16, 0.74],
      [0, 0.78],
    ],
    8,
  ).paint(({ v, y }) => (Math.abs(v - 0.27) < 0.1 ? step(amber, 3) : tone(red, y % 3 ? 0.66 : 0.33)));
  return group(base, lamp);
}

export function shell(): Design {
  const shape = group(hull(), rungs(), antenna().move(-2.35, 5.68, 0.7), beacon().move(2.35, 5.7, 0.7));
  return { shape: shape.move(0, -NODE_HEIGHT, 0), density: 24 };
}
