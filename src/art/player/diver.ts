import { alongBones, blob, box, group, lathe, lit, matte, tube } from "../kit/mesh";
import type { Design, Painter, Shape, Texel } from "../kit/mesh";
import { step, tone, type Colour } from "../kit/paint";
import { arm, leg, outwards, rig, SIDES, spine, type Side } from "./moves";
import { amber, cyan, navy, orange, rubber, white } from "./suit";

const within = (value: number, low: number, high: number): boolean => value > low && value < high;

/** Orange where `into` is positive, edged with white piping. */
function panelled(texel: Texel, into: number): Colour {
  if (into > 0) return lit(orange, texel, 0.16);
  return into > -0.022 ? lit(white, texel, 0.25) : lit(navy, texel, 0.16);
}

function torso(): Shape {
  const heights = [0.76, 0.82, 0.94, 1.06, 1.26, 1.38, 1.43, 1.5];
  const body = tube(
    heights.map((y) => [0, y, 0]),
    [0, [0.19, 0.12], [0.2, 0.135], [0.175, 0.125], [0.235, 0.16], [0.23, 0.12], 0.085, 0.075],
    10,
  ).paint((texel) => {
    const [x, y, z] = texel.local;
    if (y > 1.41) return lit(rubber, texel, 0.2);
    if (within(y, 0.92, 0.99)) return Math.abs(x) < 0.04 && z > 0 ? step(white, 4) : lit(rubber, texel, 0.05);
    if (y > 0.99 && within(Math.abs(x), 0.1, 0.15))
      return within(y, 1.16, 1.2) ? step(white, 3) : lit(rubber, texel, 0);
    return panelled(texel, y - 1.17 - Math.abs(x) * 0.45);
  });
  const gauge = box(0.1, 0.07, 0.04)
    .move(0, 1.29, 0.155)
    .paint(({ normal }) => (normal[2] > 0.9 ? step(cyan, 3) : step(rubber, 2)));
  return group(body.bind(alongBones(spine, 0.14)), gauge.bind("chest"));
}

function helmet(): Shape {
  const shell = blob([0.165, 0.17, 0.175], 3)
    .move(0, 1.58, 0)
    .paint((texel) => {
      const [x, y] = texel.local;
      if (y < 1.5) return lit(rubber, texel, 0.2);
      return lit(Math.abs(x) < 0.045 ? orange : white, texel, 0.2);
    });
  const visor = blob([0.15, 0.115, 0.13], 3)
    .without(([, , z]) => z < 0)
    .paint(({ local: [x, y, z] }) => {
      if (z < 0.045) return step(rubber, 1);
      return y > 0 && within(x + y * 0.7, 0.06, 0.095) ? step(cyan, 5) : tone(cyan, 0.5 + y * 3.2);
    });
  const regulator = lathe(
    [
      [0.055, 0],
      [0.045, 0.07],
      [0, 0.075],
    ],
    6,
  ).paint((texel) => lit(texel.v > 0.6 ? amber : rubber, texel, 0.15));
  const lamp = lathe(
    [
      [0, -0.02],
      [0.055, 0],
      [0.045, 0.035],
      [0, 0.04],
    ],
    6,
  ).paint((texel) => lit(orange, texel, 0.2));
  const hose = tube(
    [
      [0.03, 1.47, 0.17],
      [0.15, 1.44, 0.13],
      [0.19, 1.46, -0.04],
      [0.05, 1.47, -0.2],
    ],
    0.02,
    4,
  ).paint(matte(amber, 0.1));
  return group(
    group(
      shell,
      visor.move(0, 1.595, 0.085),
      regulator.rotate(105, 0, 0).move(0, 1.48, 0.13),
      lamp.rotate(0, 0, -90).move(0.15, 1.58, -0.01).mirrored(),
    ).bind("head"),
    hose.bind(([, , z]) => ({ [z > 0 ? "head" : "chest"]: 1 })),
  );
}

function tank(): Shape {
  const bottle = lathe(
    [
      [0, 0.88],
      [0.1, 0.91],
      [0.115, 0.97],
      [0.115, 1.32],
      [0.08, 1.4],
      [0.03, 1.42],
      [0.035, 1.48],
      [0, 1.49],
    ],
    8,
  ).paint((texel) => {
    const y = texel.local[1];
    if (y > 1.41 || y < 0.96 || within(y, 1.2, 1.25)) return lit(rubber, texel, 0.15);
    return lit(y > 1.3 ? white : amber, texel, 0.2);
  });
  return bottle.move(0, 0, -0.24).bind("chest");
}

function sleeve(side: Side): Shape {
  const cloth: Painter = (texel) => {
    const [x, y] = texel.local;
    if (within(y, 0.9, 0.97) && x > 0.33) return step(cyan, 3);
    if (within(y, 0.87, 0.99)) return lit(white, texel, 0.2);
    return panelled(texel, y - 1.23);
  };
  const limb = tube(
    [
      [0.2, 1.42, 0],
      [0.25, 1.37, 0],
      [0.28, 1.24, 0],
      [0.3, 1.07, 0],
      [0.305, 0.97, 0.01],
      [0.31, 0.83, 0.02],
    ],
    [0, 0.085, 0.08, 0.062, 0.072, 0.05],
    6,
  ).paint(cloth);
  const glove = group(
    blob([0.052, 0.085, 0.068]).move(0.31, 0.77, 0.025),
    tube(
      [
        [0.3, 0.81, 0.05],
        [0.28, 0.76, 0.1],
        [0.275, 0.72, 0.11],
      ],
      [0.03, 0.026, 0],
      4,
    ),
  );
  return group(
    limb.bind(alongBones(arm(side), 0.1)),
    glove.paint(matte(rubber, 0.2)).bind(`hand_${side}`),
  ).scale(outwards(side), 1, 1);
}

function legging(side: Side): Shape {
  const cloth: Painter = (texel) => {
    const [x, y, z] = texel.local;
    if (y < 0.2 || (within(y, 0.42, 0.55) && z > 0.035))
      return lit(rubber, texel, y % 0.05 < 0.025 ? 0.3 : 0.15);
    return panelled(texel, x > 0.12 ? 0.028 - Math.abs(z) : -1);
  };
  const limb = tube(
    [
      [0.095, 0.9, 0],
      [0.11, 0.72, 0.005],
      [0.115, 0.48, 0.01],
      [0.118, 0.35, -0.005],
      [0.12, 0.08, 0],
    ],
    [0.1, 0.108, 0.078, 0.086, 0.056],
    7,
  ).paint(cloth);
  const boot = tube(
    [
      [0, 0.05, -0.09],
      [0, 0.06, -0.06],
      [0, 0.06, 0.06],
      [0, 0.03, 0.2],
    ],
    [0, 0.06, [0.07, 0.06], [0.05, 0.01]],
    6,
  ).paint(matte(rubber, 0.1));
  const blade = tube(
    [
      [0, 0.025, 0.06],
      [0, 0.02, 0.28],
      [0, 0.012, 0.5],
    ],
    [
      [0.075, 0.025],
      [0.11, 0.02],
      [0.125, 0],
    ],
    4,
  ).paint((texel) => {
    const [x, , z] = texel.local;
    if (z > 0.44 + Math.abs(x) * 0.6) return undefined;
    return within(Math.abs(x) / z, 0.08, 0.14)
      ? step(rubber, 2)
      : step(orange, z > 0.38 + Math.abs(x) * 0.6 ? 4 : 3);
  });
  return group(
    limb.bind(alongBones(leg(side), 0.12)),
    group(boot, blade).move(0.12, 0, 0).bind(`foot_${side}`),
  ).scale(outwards(side), 1, 1);
}

export function diver(): Design {
  return { shape: group(torso(), helmet(), tank(), SIDES.map(sleeve), SIDES.map(legging)), density: 48, rig };
}
