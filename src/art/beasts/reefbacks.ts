import { creature, dotted, eye, flap, glow, hide, horn, rayed, shifted, stripe, swell } from "../kit/anatomy";
import { trail, trunk, web, wing, type Limb } from "../kit/anatomy";
import { group, lathe, mottle, series, type Design, type Shape, type Vec3 } from "../kit/mesh";
import { step, type Ramp } from "../kit/paint";
import { amber, cobalt, coral, indigo, lime, moss, neon, orchid, pearl, sand, teal, violet } from "./colours";

function pod(at: Vec3, radius: number, light: Ramp, lag: number): Limb {
  const shape = lathe(
    [
      [0, -1],
      [0.66, -0.76],
      [1, -0.1],
      [0.75, 0.8],
    ],
    8,
  )
    .paint(
      hide(({ y, texel }) =>
        stripe(texel.u + 0.02, 1 / 8, 0.25) ? glow(light, 2) : glow(light, y < -0.5 ? 5 : 4),
      ),
    )
    .scale(radius, radius, radius * 1.2)
    .move(...at);
  return {
    shape,
    joints: at.join(),
    move: ({ pulse, strike }) => ({ scale: swell(0.06 * pulse(lag) + 0.25 * strike) }),
    paired: true,
  };
}

function tentacle(x: number, from: number, to: number, radius: number, skin: Ramp, light: Ramp): Limb {
  const along = series(4, (joint) => [
    x * (1 + joint * 0.2),
    [-2, -6, -8, -6][joint],
    from + ((to - from) * joint) / 3.6,
  ]);
  const joints = along.join(" ");
  return {
    shape: horn(`${joints} ${x * 1.7},-1,${to}`, radius, 5, 10).paint(
      hide(({ z }) => (z < from - 8 && stripe(z, 8, 0.2) ? glow(light, 3) : skin)),
    ),
    joints,
    move: trail(9, x / 30),
    paired: x !== 0,
  };
}

const tubeCoral = (shades: Ramp): Shape =>
  group(
    [0, 130, 240].map((bearing, tube) =>
      lathe(
        [
          [0.7, -1],
          [1.3, 6.5 - tube * 1.5],
          [0, 5.5 - tube * 1.5],
        ],
        4,
      )
        .paint(
          hide(
            ({ texel: { v } }) => (v > 0.86 ? shifted(shades, -3) : v > 0.68 ? glow(shades, 5) : shades),
            0.2,
          ),
        )
        .rotate(16, 0, 0)
        .move(0, 0, 1)
        .rotate(0, bearing, 0),
    ),
  );

const tableCoral = (shades: Ramp): Shape =>
  lathe(
    [
      [0.9, -1],
      [0.9, 2],
      [4.4, 3.6],
      [0, 3.9],
    ],
    6,
  ).paint(hide(({ x, y, z }) => (y > 3 && stripe(Math.hypot(x, z), 1.8, 0.4) ? glow(shades, 5) : shades), 0));

const seaFan = (shades: Ramp): Shape =>
  web("0,-1,0 -4.5,4,0 -3,8,0.6 1,9,0 4.5,6,0.6 4.5,3,0", rayed(shades, shades, 0.45, 1));

const weed = (shades: Ramp): Shape =>
  group(
    [20, 110].map((bearing) =>
      web("0,-1,0 -3,8,-1 0,12,-3 3,9,-1", (reach, ray) =>
        reach > 0.3 && !stripe(ray + 0.17, 0.66, 0.55) ? undefined : step(shades, 1 + reach * 3.5),
      ).rotate(0, bearing, 0),
    ),
  );

type Growth = readonly [make: (shades: Ramp) => Shape, shades: Ramp, at: Vec3, size: number];

const garden: readonly Growth[] = [
  [tubeCoral, orchid, [5, 12, 24], 1.1],
  [tubeCoral, amber, [-12, 9.5, 10], 1],
  [tubeCoral, neon, [9, 9, 0], 0.8],
  [tableCoral, coral, [-4, 12.5, 17], 1.3],
  [tableCoral, amber, [15, 8.5, 16], 0.9],
  [tableCoral, orchid, [-9, 8.5, 33], 0.8],
  [seaFan, coral, [8, 8, 36], 0.9],
  [seaFan, orchid, [-3, 10, 1], 1],
  [seaFan, amber, [-17, 7.5, 21], 0.8],
  [weed, lime, [3, 12, 10], 1],
  [weed, lime, [-3, 11, 30], 0.8],
  [weed, teal, [18, 6.5, 7], 0.7],
  [weed, lime, [13, 8.5, 27], 0.65],
];

export function reefback(): Design {
  const shell = trunk(
    "48,1,0,0 45,1,11,4 36,1,20,8.5 24,1,25,11.5 12,1,26,12 0,1,21,9.5 -8,1,13,5.5 -12,1,0,0",
    12,
  ).paint(
    hide(({ x, y, z, texel }) => {
      if (y < 0) return stripe(z, 4, 0.25) ? shifted(indigo, -1) : indigo;
      if (y < 3.2) return stripe(z - x * 0.5, 4.5, 0.4) && y > 1 ? glow(neon, 3) : shifted(indigo, -1);
      const growth = mottle(texel.local, 5) + (y - 8.5) * 0.07;
      if (growth > 0.5) return growth < 0.58 ? sand : mottle(texel.local, 2, 3) > 0.72 ? lime : moss;
      return dotted(x, z, 9) > 4.1 ? shifted(indigo, -1) : shifted(indigo, 1);
    }, 0),
  );
  const head = trunk(
    "55,-4,0,0 53,-4,6,3 46,-3.5,11,5.5 32,-4,14,6 8,-4,13,6 -10,-2,9,4 -14,-2,0,0",
    8,
  ).paint(
    hide(({ x, y, z, rise }) => {
      if (z > 47 && Math.abs(y + 5.6 - x * x * 0.008) < 0.5) return glow(indigo, 0);
      return rise < -0.4 ? (stripe(x, 2.4, 0.3) ? indigo : shifted(indigo, 2)) : indigo;
    }),
  );
  const flipper = wing("20,0,32,6,2.4 29,-1,27,3,1.8 37,-3,16,-2,1 42,-5,-8,-8,0").paint(
    hide(({ x, z }) => (x - z * 0.3 > 34 ? glow(neon, 2) : dotted(x, z, 5) < 1 ? glow(neon, 3) : indigo), 0),
  );
  return creature({
    size: 26,
    density: 10,
    spine: { joints: [18], sway: [1, 1], upright: true },
    body: [
      shell,
      head,
      eye({
        at: [8.2, -2.2, 49],
        radius: 2.4,
        iris: amber,
        lid: indigo,
        turn: 52,
        pupil: [0.55, 0.35],
        detail: 2,
      }).mirrored(),
      ...garden.map(([make, shades, at, size]) =>
        make(shades)
          .scale(size)
          .rotate(0, at[2] * 9, -at[0])
          .move(...at),
      ),
    ],
    limbs: {
      flipper: { shape: flipper, joints: "22,0,16 32,-2,16", move: flap(8), paired: true },
      forePod: pod([14, -6, 31], 4.4, amber, 0),
      pod: pod([17, -7, 18], 5.6, amber, 0.2),
      hindPod: pod([14, -6, 4], 4.6, amber, 0.4),
      tail: tentacle(0, -8, -58, 3, indigo, neon),
      tentacle: tentacle(9, -5, -48, 2.4, indigo, neon),
    },
    carriage: ({ strike }) => ({ rotate: [-4 * strike, 0, 0] }),
  });
}

export function reefbackBaby(): Design {
  const shell = trunk("36,5,0,0 32,5,14,8 21,5,23,15 6,5,25,17 -8,4,19,12 -17,2,9,5 -20,2,0,0", 10).paint(
    hide(({ x, y, z }) => {
      if (y < 3) return violet;
      if (y < 7) return stripe(z - x * 0.5, 7, 0.45) ? glow(neon, 3) : shifted(cobalt, -1);
      const scute = dotted(x + 7, z, 14);
      return scute > 6.2 ? shifted(cobalt, -1) : scute < 2.2 ? pearl : shifted(cobalt, 1);
    }, -0.05),
  );
  const head = trunk("52,-4,0,0 49,-4,9,7 41,-3,15,12 28,-4,16,12 4,-5,15,9 -14,-2,8,5 -18,-2,0,0", 8).paint(
    hide(({ x, y, z, rise }) => {
      if (z > 44 && Math.abs(y + 8 - x * x * 0.025) < 0.8) return glow(indigo, 0);
      return rise < -0.45 ? pearl : shifted(indigo, 1);
    }),
  );
  const flipper = wing("18,-2,25,7,3 29,-3,24,4,2.2 38,-5,16,3,1.3 42,-6,5,4,0").paint(
    hide(({ x }) => (x > 35 ? glow(neon, 2) : shifted(indigo, 1)), 0),
  );
  return creature({
    size: 7,
    density: 14,
    spine: { joints: [12], sway: [3, 3], upright: true },
    body: [
      shell,
      head,
      eye({
        at: [11.5, 0, 43],
        radius: 5.6,
        iris: amber,
        lid: indigo,
        turn: 54,
        pupil: [0.52, 0.52],
        sides: 8,
      }).mirrored(),
    ],
    limbs: {
      flipper: { shape: flipper, joints: "20,-2,15 31,-3,15", move: flap(18), paired: true },
      pod: pod([14, -9, 6], 7, amber, 0),
      tail: tentacle(0, -13, -52, 4.4, violet, neon),
      tentacle: tentacle(8, -10, -42, 3.6, violet, neon),
    },
    carriage: ({ strike }) => ({ rotate: [-12 * strike, 0, 14 * strike] }),
  });
}
