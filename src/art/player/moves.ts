import { wave, type Bone, type BonePose, type Pose, type Rig, type Vec3 } from "../kit/mesh";

export type Side = "left" | "right";
export const SIDES: readonly Side[] = ["left", "right"];
export const outwards = (side: Side): number => (side === "right" ? 1 : -1);

function limb(side: Side, root: string, pivots: Record<string, Vec3>): Bone[] {
  const names = Object.keys(pivots).map((name) => `${name}_${side}`);
  return Object.values(pivots).map(([x, y, z], index) => ({
    name: names[index]!,
    parent: names[index - 1] ?? root,
    at: [x * outwards(side), y, z],
  }));
}

export const spine: readonly Bone[] = [
  { name: "hips", at: [0, 0.9, 0] },
  { name: "chest", parent: "hips", at: [0, 1.08, 0] },
  { name: "head", parent: "chest", at: [0, 1.44, 0] },
];
export const arm = (side: Side): Bone[] =>
  limb(side, "chest", { arm: [0.26, 1.33, 0], forearm: [0.3, 1.07, 0], hand: [0.31, 0.8, 0.02] });
export const leg = (side: Side): Bone[] =>
  limb(side, "hips", { thigh: [0.105, 0.86, 0], shin: [0.115, 0.48, 0.01], foot: [0.12, 0.09, 0] });

/** Degrees. A limb swings forwards, an elbow and a knee bend their own way, a foot points its toes. */
interface Limbs {
  readonly reach: number;
  readonly spread: number;
  readonly elbow: number;
  readonly stride: number;
  readonly knee: number;
  readonly toes: number;
}

/** Poses both sides alike; the left gets a `lag` of half a beat. */
function limbs(angles: (lag: number) => Limbs): Pose {
  const entries = SIDES.flatMap((side): [string, BonePose][] => {
    const { reach, spread, elbow, stride, knee, toes } = angles(side === "left" ? 0.5 : 0);
    return [
      [`arm_${side}`, { rotate: [-reach, 0, spread * outwards(side)] }],
      [`forearm_${side}`, { rotate: [-elbow, 0, 0] }],
      [`thigh_${side}`, { rotate: [-stride, 5 * outwards(side), 2 * outwards(side)] }],
      [`shin_${side}`, { rotate: [knee, 0, 0] }],
      [`foot_${side}`, { rotate: [toes, 0, 0] }],
    ];
  });
  return Object.fromEntries(entries);
}

const stand = (phase: number): Pose => ({
  chest: { rotate: [1.5 * wave(phase), 0, 0] },
  head: { rotate: [-1.5 * wave(phase, 0.1), 0, 0] },
  ...limbs(() => ({ reach: 0, spread: 4 + 1.5 * wave(phase), elbow: 12, stride: 0, knee: 0, toes: 0 })),
});

const walk = (phase: number): Pose => ({
  hips: { move: [0, -0.025 * wave(phase) ** 2, 0], rotate: [0, -5 * wave(phase), 0] },
  chest: { rotate: [4, 10 * wave(phase), 0] },
  ...limbs((lag) => {
    const lift = Math.max(0, wave(phase, lag - 0.25));
    const swing = wave(phase, lag);
    return {
      reach: -28 * swing,
      spread: 5,
      elbow: 24 - 12 * swing,
      stride: 26 * swing + 24 * lift,
      knee: 55 * lift,
      toes: 14 * swing - 36 * lift,
    };
  }),
});

const tread = (phase: number): Pose => ({
  hips: { move: [0, 0.03 * wave(phase * 2), 0], rotate: [8, 0, 0] },
  head: { rotate: [-8, 0, 0] },
  ...limbs((lag) => ({
    reach: 22 + 18 * wave(phase, 0.25),
    spread: 42 + 16 * wave(phase),
    elbow: 32 + 16 * wave(phase, 0.4),
    stride: 16 + 20 * wave(phase, lag),
    knee: 34 + 22 * wave(phase, lag + 0.15),
    toes: 48 + 18 * wave(phase, lag - 0.15),
  })),
});

const swim = (phase: number): Pose => ({
  hips: { move: [0, 0.1, 0], rotate: [88, 0, 2 * wave(phase)] },
  chest: { rotate: [-8, 6 * wave(phase), 0] },
  head: { rotate: [-48, 0, 0] },
  ...limbs((lag) => ({
    reach: 2 + 8 * wave(phase, lag + 0.5),
    spread: 13,
    elbow: 14,
    stride: 4 + 17 * wave(phase, lag),
    knee: 18 + 16 * wave(phase, lag - 0.25),
    toes: 72 + 16 * wave(phase, lag + 0.1),
  })),
});

/** The head stays where it is when standing, so that a seat is placed by the eyes. */
const sit = (phase: number): Pose => ({
  chest: { rotate: [wave(phase), 0, 0] },
  ...limbs(() => ({ reach: 22, spread: 2, elbow: 58, stride: 92, knee: 14, toes: 30 })),
});

export const rig: Rig = {
  bones: [...spine, ...SIDES.flatMap((side) => [...arm(side), ...leg(side)])],
  clips: {
    stand: { from: 0, to: 2, pose: stand },
    walk: { from: 2.5, to: 3.5, pose: walk },
    tread: { from: 4, to: 6, pose: tread },
    swim: { from: 6.5, to: 7.7, pose: swim },
    sit: { from: 8, to: 11, pose: sit },
  },
};
