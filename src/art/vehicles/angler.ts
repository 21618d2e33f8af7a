// A deep-sea angler fish: the window is its mouth, and the searchlight its lure. The origin is at the pilot's eyes.
import { gold, navy, steel } from "../items/colours";
import { blob, curve, fin, fraction, group, series, tube } from "../kit/mesh";
import type { Design, Pose, Rig, Shape, Vec3 } from "../kit/mesh";
import { amber, cyan, orange, slate, white } from "../lifepod/colours";
import { enamel, spun, zoned } from "../props/parts";
import {
  barrel,
  bulb,
  chair,
  DISPLAYS,
  duct,
  glass,
  headlamp,
  indoors,
  instrument,
  keys,
  path,
  pipe,
} from "./parts";
import { propeller, shining, spoke } from "./parts";

const SCREW: Vec3 = [0, 0.35, -2.65];
const DRILL: Vec3 = [0, -0.95, 1.9];
/** The height of the window's middle, and of the lookout's eyes. */
const WINDOW = -0.1;
const LOOKOUT = 1.95;

const livery = zoned(([x, y, z]) => {
  const belly = -0.5 + 0.12 * Math.max(0, -z) ** 2;
  if (y < belly) return enamel(navy, 0.22);
  if (y < belly + 0.07) return enamel(white, 0.3);
  // A row of lights along the flank, as deep fish have.
  const light = Math.hypot((fraction(z / 0.36) - 0.5) * 0.36, y - belly - 0.26);
  if (z < 0.36 && light < 0.095) return light < 0.06 ? shining(cyan, 4) : enamel(navy);
  for (const seam of [0.38, -0.74, -1.8]) {
    if (Math.abs(z - seam) < 0.02) return enamel(gold, -0.25);
    if (Math.abs(z - seam - 0.09) < 0.025 && spoke([x, y, z], 36) < 0.25) return enamel(gold, -0.22);
  }
  if (z < -2.05) return enamel(navy, 0.1);
  const chevron = fraction((z + 0.5 * y) / 0.4);
  return z < -0.9 && z > -1.65 && y > 0.75 && chevron < 0.5 ? enamel(navy, -0.1) : enamel(gold, -0.04);
});

function body(): Shape {
  const ribs = 15;
  const spine = curve(
    path("0,0.35,-2.5 0,0.3,-2.1 0,0.2,-1.5 0,0.1,-0.8 0,0.05,-0.1 0,0,0.5 0,-0.1,0.95"),
    ribs,
  );
  const girths = curve(
    path("0.1,0.1,0 0.56,0.68,0 1,1.12,0 1.3,1.42,0 1.38,1.48,0 1.3,1.36,0 1.1,1.1,0"),
    ribs,
  );
  const hull = tube(
    spine,
    girths.map(([width, height]) => [width, height]),
    20,
  ).paint(livery);
  const brow = blob([0.62, 0.46, 0.9], 4)
    .move(0, 1.12, 0.35)
    .without(([, y]) => y < 0.85)
    .paint(zoned(([x]) => enamel(Math.abs(x) < 0.16 ? navy : gold, -0.04)));
  const dorsal = fin(
    path("0,1.1,-1.2 0,1.5,-0.7 0,1.95,-1.25 0,1.6,-1.4 0,1.72,-1.8 0,1.3,-1.85 0,1.35,-2.2 0,0.85,-2.15"),
  );
  return group(
    hull,
    brow,
    dorsal.paint(zoned(([, y, z]) => enamel(y - 0.35 * z > 2.02 ? orange : navy, 0.2))),
  );
}

function mouth(): Shape {
  const lips = barrel("1.1,0.82 1.2,0.88 1.2,1.04 1.1,1.12 0.98,1.1 0.95,0.9", 24).paint(
    zoned((at) => {
      const reach = Math.hypot(at[0], at[1]);
      if (reach < 0.99) return indoors(navy, 0.5);
      return at[2] > 1.05 && reach > 1.05 && reach < 1.13 && spoke(at, 24) < 0.25
        ? enamel(steel, 0.3)
        : enamel(navy, 0.15);
    }),
  );
  // They guard the glass, and stay out of the middle of the view.
  const teeth = [-58, -36, 36, 58, -152, -128, 128, 152].map((angle, index) => {
    const reach = index < 4 ? 0.8 : 0.7;
    return tube(path(`0,1.04,1.08 0,0.97,1.34 0,${reach},1.52`), [0.07, 0.05, 0], 5)
      .rotate(0, 0, angle)
      .paint(indoors(white, 0.78));
  });
  return group(lips, teeth).move(0, WINDOW, 0);
}

function lure(): Shape {
  return group(
    pipe("0,1.25,1 0,1.42,1.45 0,1.47,1.95 0,1.42,2.3 0,1.28,2.42", 0.035, 12).paint(enamel(navy, 0.25)),
    spun("0.2,0 0.17,0.1 0,0.17", 8).paint(enamel(orange, 0.1)).move(0, 1.17, 2.42),
    blob(0.19, 3)
      .paint(({ normal }) => (normal[1] < 0.1 && normal[1] > -0.75 ? cyan[4] : cyan[5]))
      .move(0, 1.1, 2.42),
  );
}

function flank(): Shape {
  return group(
    headlamp(0.2).rotate(0, 12, 0).move(0.98, 0.88, 0.72),
    duct(navy, orange).scale(0.4).move(1.5, -0.5, -0.7),
    propeller(4).scale(0.4).move(1.5, -0.5, -0.7),
    barrel("0,-1.3 0.17,-1.2 0.23,-1 0.23,0.4 0.17,0.6 0,0.7", 8)
      .paint(zoned(([, , z]) => enamel(Math.abs(Math.abs(z + 0.3) - 0.5) < 0.06 ? navy : orange, 0.25)))
      .move(0.85, -1.25, 0),
    pipe("0.6,-1.2,0.5 0.45,-1.3,1.1 0.15,-1.08,1.55", 0.075, 5).paint(enamel(steel, 0.1)),
    fin(path("0.3,0.35,-2 1.15,0.35,-2.3 1.35,0.35,-2.85 0.7,0.35,-2.7")).paint(
      zoned(([x]) => enamel(x > 1.05 ? orange : navy, 0.1)),
    ),
  );
}

function drill(): Shape {
  const motor = barrel("0,-0.5 0.13,-0.46 0.17,-0.35 0.17,-0.03 0.1,0", 10).paint(
    zoned((at) => enamel(fraction(spoke(at, 5) + at[2] * 3) < 0.5 ? gold : slate, 0.05)),
  );
  const cone = series(9, (ring) => `${(0.3 * (1 - ring / 8)).toFixed(3)},${ring / 8}`).join(" ");
  const thread = (at: Vec3): number => fraction(spoke(at, 2) + at[2] * 4);
  const bit = barrel(`0,0 ${cone}`, 12)
    .paint(zoned((at) => (thread(at) < 0.35 ? enamel(slate, -0.05) : enamel(steel, 0.3 * thread(at) - 0.1))))
    .detail(1.6);
  return group(motor, bit.bind("drill")).move(...DRILL);
}

function cabin(): Shape {
  const lining = barrel("0,-0.7 0.85,-0.65 1.02,-0.3 1.02,0.6 0.95,0.9", 24)
    .insideOut()
    .paint(
      zoned((at) => indoors(slate, spoke(at, 24) < 0.15 || Math.abs(at[2] - 0.78) < 0.025 ? 0.18 : 0.42)),
    )
    .detail(0.9);
  const glow = barrel("0.955,0.89 0.935,0.9 0.95,0.92", 24).insideOut().twoSided().paint(shining(amber, 2));
  const desk = (display: keyof typeof DISPLAYS, bearing: number): Shape =>
    group(
      instrument(0.3, 0.19, DISPLAYS[display]),
      keys(5).move(0, 0.128, 0.02),
      pipe("0,0,0.08 0,-0.2,0.12 0,-0.45,0", 0.03, 4).paint(indoors(slate, 0.5)),
    )
      .rotate(25, 0, 0)
      .move(0, -0.42, 0.88)
      .rotate(0, bearing, 0);
  const overhead = instrument(0.24, 0.11, DISPLAYS.echo).rotate(-28, 0, 0).move(0, 0.48, 0.92);
  return group(
    group(lining, glow).move(0, WINDOW, 0),
    chair(),
    desk("scope", -22),
    desk("bars", 22),
    [-33, 33].map((bearing) => overhead.rotate(0, bearing, 0)),
  );
}

function turret(): Shape {
  const collar = spun("0.72,1.25 0.72,1.58 0.66,1.66 0.58,1.66 0.56,1.6 0,1.6", 16).paint(
    zoned(([x, y, z]) =>
      y > 1.65 && Math.hypot(x, z) < 0.62
        ? shining(amber, 2)
        : y > 1.59
          ? indoors(slate, 0.3)
          : enamel(navy, 0.05),
    ),
  );
  const hoop = pipe(
    "0.62,1.64,0 0.58,2.02,0 0.35,2.31,0 0,2.4,0 -0.35,2.31,0 -0.58,2.02,0 -0.62,1.64,0",
    0.025,
    15,
  );
  return group(
    collar,
    hoop.paint(enamel(white, 0.1)),
    instrument(0.2, 0.13, DISPLAYS.scope)
      .detail(9)
      .rotate(30, 0, 0)
      .move(0, LOOKOUT - 0.25, 0.5)
      .rotate(0, -26, 0),
    keys(5).rotate(50, 0, 0).move(0, 1.67, 0.54).rotate(0, 24, 0),
    bulb(0.06, orange).move(0, 2.44, 0),
  );
}

const spin = (phase: number): Pose[string] => ({ rotate: [0, 0, 360 * phase] });

const rig: Rig = {
  bones: [
    { name: "hull", at: [0, 0, 0] },
    { name: "screw", parent: "hull", at: SCREW },
    { name: "drill", parent: "hull", at: DRILL },
  ],
  clips: {
    cruise: { from: 0, to: 1, pose: (phase) => ({ screw: spin(phase) }) },
    drill: { from: 1.5, to: 2.5, pose: (phase) => ({ drill: spin(phase) }) },
  },
};

export function angler(): Design {
  const shape = group(
    spun("0.61,1.66 0.6,1.9 0.52,2.12 0.33,2.3 0,2.38", 16).paint(glass).detail(0.7),
    barrel("0.99,1.1 0.88,1.3 0.66,1.48 0.36,1.6 0,1.64", 20).move(0, WINDOW, 0).paint(glass).detail(0.7),
    cabin(),
    body(),
    mouth(),
    lure(),
    flank().mirrored(),
    drill(),
    turret(),
    group(duct(gold, navy), propeller(5).bind("screw"))
      .scale(0.78)
      .move(...SCREW),
  );
  return { shape, rig, density: 26 };
}
