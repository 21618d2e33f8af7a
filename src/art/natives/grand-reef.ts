import {
  creature,
  eye,
  glow,
  hide,
  horn,
  path,
  shifted,
  stripe,
  trunk,
  web,
  type Limb,
} from "../kit/anatomy";
import {
  around,
  curve,
  group,
  lathe,
  series,
  TAU,
  tube,
  type Design,
  type Shape,
  type Vec3,
} from "../kit/mesh";
import { step } from "../kit/paint";
import { amber, cobalt, coral, indigo, ink, mist, neon, orchid, pearl } from "./colours";
import { lamp } from "./parts";

const COIL_RINGS = 20;

export function glimwhorl(): Design {
  // From the mouth of the shell inwards: back under the body, up, and over.
  const coil = series(COIL_RINGS, (ring) => ({ angle: ring * 0.52, size: Math.exp(-ring * 0.085) }));
  const shell = tube(
    coil.map(({ angle, size }): Vec3 => [0, 12 - 29 * size * Math.cos(angle), -29 * size * Math.sin(angle)]),
    coil.map(({ size }, ring) => (ring === COIL_RINGS - 1 ? 0 : [15 * size ** 0.6, 15 * size])),
    6,
  ).paint(
    hide(({ rise, texel: { v } }) => {
      if (v < 0.025) return pearl;
      const pane = stripe(v - 0.04, 0.075, 0.62);
      if (pane && Math.abs(rise) < 0.6) return glow(neon, Math.abs(rise) < 0.3 ? 4 : 1);
      return Math.abs(rise) > 0.93 && pane ? glow(amber) : shifted(indigo, -1);
    }, 0.15),
  );
  const flesh = hide(
    ({ z }) => (z > 40 ? glow(amber) : z > 22 && stripe(z, 7, 0.35) ? shifted(coral, 2) : coral),
    0.25,
  );
  const arm = (x: number, y: number, lag: number): Limb => ({
    shape: horn(
      `${x},${y - 17},18 ${x * 1.8},${y * 1.7 - 18},31 ${x * 1.7},${y * 1.6 - 20},42 ${x * 2.6},${y * 2.6 - 17},51`,
      3.6,
      3,
      5,
    ).paint(flesh),
    joints: `${x},${y - 17},18 ${x * 1.8},${y * 1.7 - 18},33`,
    move: ({ pulse, strike, haste }) => {
      const spread = 1.8 * pulse(lag) + 4 * strike - haste;
      return { rotate: [-y * spread, x * spread, 0] };
    },
    paired: true,
  });
  return creature({
    size: 0.7,
    density: 62,
    spine: { joints: [0], sway: [0, 0] },
    body: [
      shell,
      trunk("25,-17,0,0 20,-17,9,10 8,-17,12.5,13 -3,-17,12,12", 6).paint(flesh),
      eye({
        at: [10.5, -14, 11],
        radius: 8.5,
        iris: amber,
        lid: coral,
        turn: 68,
        pupil: [0.58, 0.26],
      }).mirrored(),
    ],
    limbs: { upper: arm(3, 5, 0), middle: arm(6, 0, 0.15), lower: arm(3, -5, 0.3) },
    carriage: ({ pulse, swing }) => ({ rotate: [9 * swing(0.2), 0, 0], move: [0, 0, 3 * pulse(0.3)] }),
  });
}

const BRANCHES = 6;

export function chandelier(): Design {
  const bell = lathe(
    [
      [0, 24],
      [30, 15],
      [36, 16],
      [33, 28],
      [23, 41],
      [9, 48],
      [0, 58],
    ],
    12,
  ).paint(
    hide(({ y, texel: { u, v } }) => {
      if (v < 0.34) return glow(orchid, stripe(u, 1 / 24) ? 1 : 3);
      if (y < 18.5 || y > 50) return glow(neon, 3);
      if (stripe(u + 0.008, 1 / BRANCHES, 0.09)) return glow(neon, 2);
      return y > 33 && stripe(y + 40 * Math.abs(((u * BRANCHES) % 1) - 0.5) * 0.3, 7, 0.25)
        ? shifted(cobalt, 1)
        : indigo;
    }, 0.1),
  );
  const round = (part: Shape, offset: number): Shape =>
    group(series(BRANCHES, (index) => part.rotate(0, ((index + offset) * 360) / BRANCHES, 0)));
  const watcher = eye({
    at: [0, 26, 33.2],
    radius: 5.5,
    iris: amber,
    lid: ink,
    turn: 0,
    tilt: 14,
    pupil: [0.2, 0.6],
    sides: 5,
    detail: 2.4,
  });
  const branch = (index: number): [string, Limb] => {
    const bearing = (TAU * index) / BRANCHES;
    const stem = tube(curve(path("0,20,8 0,-6,16 0,-18,32 0,-12,45 0,-4,47"), 7), 1.6, 3).paint(
      hide(({ texel }) => (stripe(texel.v, 0.12, 0.3) ? glow(neon) : cobalt), 0.25),
    );
    const drop = web("0,-17,32 0,-34,35 0,-42,32 0,-34,29", (reach) => step(neon, 1 + 4 * reach));
    return [
      `branch_${index}_`,
      {
        shape: group(stem, lamp(5.5, amber).move(0, 0, 47), drop).rotate(0, (bearing * 360) / TAU, 0),
        joints: around(bearing, 8, 20).join(),
        move: ({ pulse, strike, haste }) => {
          const droop = 7 * pulse(0.2 + index / 30) + 14 * haste + 36 * strike;
          return { rotate: [droop * Math.cos(bearing), 0, -droop * Math.sin(bearing)] };
        },
      },
    ];
  };
  const sting = group(
    horn("0,24,0 0,0,0 0,-30,0 0,-62,0", 5, 5, 6).paint(
      hide(({ y }) => (stripe(y, 8, 0.35) ? glow(mist) : orchid), 0.35),
    ),
    [-14, -34, -52].map((y, tier) => lamp(7.5 - tier * 1.7, orchid).move(0, y, 0)),
  );
  return creature({
    size: 4.5,
    density: 19,
    spine: { joints: [0], sway: [0, 0] },
    body: [],
    limbs: {
      bell: {
        shape: group(bell, round(watcher, 0.5)),
        joints: "0,30,0",
        move: ({ swing }) => ({ scale: [1 + 0.09 * swing(), 1 - 0.08 * swing(), 1 + 0.09 * swing()] }),
      },
      sting: {
        shape: sting,
        joints: "0,20,0 0,-5,0 0,-30,0",
        move: ({ swing, strike }, joint) => ({
          rotate: [6 * swing(joint * 0.2) - 32 * strike, 0, 6 * swing(0.25 + joint * 0.2)],
        }),
      },
      ...Object.fromEntries(series(BRANCHES, branch)),
    },
    carriage: ({ swing }) => ({ move: [0, 3 * swing(0.3), 0] }),
  });
}
