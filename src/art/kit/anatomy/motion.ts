import { series, wave, type BonePose, type Clip, type Pose, type Vec3 } from "../mesh";
import { lerp, smoothstep } from "../paint";

/** One moment of an animal's movement. */
export interface Beat {
  /** The stroke from -1 to 1, `lag` of a stroke late, at full size whatever the effort. */
  readonly pulse: (lag?: number) => number;
  /** The same, smaller at rest and larger in flight. */
  readonly swing: (lag?: number) => number;
  /** 1 when fleeing or chasing, else 0. */
  readonly haste: number;
  /** In an attack, rises to 1, holds, and snaps back to 0. */
  readonly strike: number;
}

/** How a joint moves; `joint` counts from the root of its limb. */
export type Movement = (beat: Beat, joint: number) => BonePose;

const GAITS = {
  idle: { from: 0, to: 2, effort: 0.45 },
  swim: { from: 2.5, to: 3.5, effort: 1 },
  fast: { from: 4, to: 4.5, effort: 1.3 },
  attack: { from: 5, to: 6, effort: 0.9 },
};

/** The four looping clips that every animal has. */
export function clips(pose: (beat: Beat) => Pose): Record<string, Clip> {
  const entries = Object.entries(GAITS).map(([name, { from, to, effort }]): [string, Clip] => {
    const beat = (phase: number): Beat => ({
      pulse: (lag) => wave(phase, lag),
      swing: (lag) => effort * wave(phase, lag),
      haste: name === "fast" ? 1 : 0,
      strike: name === "attack" ? smoothstep(0, 0.3, phase) - smoothstep(0.55, 0.75, phase) : 0,
    });
    return [name, { from, to, pose: (phase) => pose(beat(phase)) }];
  });
  return Object.fromEntries(entries);
}

export interface Spine {
  /** The z of each joint, from the head back. */
  readonly joints: readonly number[];
  /** Degrees that the head and the tail turn from straight. */
  readonly sway: readonly [head: number, tail: number];
  /** How many waves fit along the body; 0.5 if left out. */
  readonly waves?: number;
  /** Beats up and down, as a whale does. */
  readonly upright?: boolean;
}

/** A wave that runs from head to tail, while the middle of the body stays on its course. */
export function undulate({ joints, sway, waves = 0.5, upright }: Spine, { swing }: Beat): BonePose[] {
  const angles = series(joints.length, (joint) => {
    const along = joint / Math.max(1, joints.length - 1);
    return lerp(sway[0], sway[1], along) * swing(along * waves);
  });
  let [offset, drift] = [0, 0];
  for (let joint = 1; joint < joints.length; joint++) {
    offset += (joints[joint - 1]! - joints[joint]!) * Math.sin((angles[joint - 1]! * Math.PI) / 180);
    drift += offset / joints.length;
  }
  const centring: Vec3 = upright ? [0, -drift, 0] : [drift, 0, 0];
  return angles.map((angle, joint) => {
    const bend = angle - (angles[joint - 1] ?? 0);
    return { rotate: upright ? [bend, 0, 0] : [0, bend, 0], move: joint === 0 ? centring : undefined };
  });
}

/** Beats a side fin up and down, and lays it back in flight. */
export const flap =
  (degrees: number, lag = 0): Movement =>
  ({ swing, haste }, joint) => ({
    rotate: [0, joint === 0 ? 6 * haste : 0, degrees * swing(lag + joint * 0.14)],
  });

/** Sends a ripple down something that trails behind. */
export const trail =
  (degrees: number, lag = 0): Movement =>
  ({ swing }, joint) => ({
    rotate: [degrees * swing(lag + joint * 0.2), 0.6 * degrees * swing(lag + 0.25 + joint * 0.2), 0],
  });

/** Works a lower jaw, which hangs open by `ajar` degrees and drops by `degrees` more to bite. */
export const gape =
  (degrees: number, ajar = 4): Movement =>
  ({ pulse, strike, haste }) => ({ rotate: [ajar * (1 + haste + 0.6 * pulse()) + degrees * strike, 0, 0] });

export const swell = (by: number): Vec3 => [1 + by, 1 + by, 1 + by];
