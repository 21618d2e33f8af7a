import { clamp } from "../paint";
import { add, compose, dot, fromDegrees, multiply, series, subtract, times, turned } from "./vector";
import type { Quaternion, Vec3 } from "./vector";

/** At rest every bone has the model's own axes. */
export interface Bone {
  readonly name: string;
  /** Must be listed earlier. */
  readonly parent?: string;
  /** The pivot, in the model's coordinates. */
  readonly at: Vec3;
}

export interface BonePose {
  /** Degrees: see `fromDegrees`. */
  readonly rotate?: Vec3;
  readonly move?: Vec3;
  readonly scale?: Vec3;
}

/** Bones that are left out rest. */
export type Pose = Readonly<Record<string, BonePose>>;

/** A range of the model's one animation, in seconds. Leave a gap between ranges. */
export interface Clip {
  readonly from: number;
  readonly to: number;
  /** `phase` runs from 0 to 1. */
  pose(phase: number): Pose;
}

export interface Rig {
  readonly bones: readonly Bone[];
  readonly clips: Readonly<Record<string, Clip>>;
}

/** The pull of up to four bones on a point. Need not add up to 1. */
export type Skin = (position: Vec3) => Readonly<Record<string, number>>;

/** `name0`, `name1`, … at the given pivots, each the child of the one before. */
export function boneChain(name: string, pivots: readonly Vec3[], parent?: string): Bone[] {
  return pivots.map((at, index) => ({
    name: `${name}${index}`,
    at,
    parent: index ? `${name}${index - 1}` : parent,
  }));
}

/** Bends a body or limb along a run of bones. `softness` is the length, in nodes, over which a joint bends. */
export function alongBones(bones: readonly Bone[], softness: number): Skin {
  return (position) => {
    const past = bones.map(({ at }, index) => {
      if (index === 0) return 1;
      const reach = subtract(at, bones[index - 1]!.at);
      return clamp(0.5 + dot(subtract(position, at), reach) / Math.sqrt(dot(reach, reach)) / softness);
    });
    return Object.fromEntries(bones.map(({ name }, i) => [name, Math.max(0, past[i]! - (past[i + 1] ?? 0))]));
  };
}

/** One swing from -1 to 1 in each phase, `lag` of a phase late. */
export function wave(phase: number, lag = 0): number {
  return Math.sin(2 * Math.PI * (phase - lag));
}

export function boneIndex({ bones }: Pick<Rig, "bones">, name: string): number {
  const index = bones.findIndex((bone) => bone.name === name);
  if (index < 0) throw new Error(`There is no bone named "${name}"`);
  return index;
}

/** A bone's place in its parent. */
export interface Joint {
  readonly translation: Vec3;
  readonly rotation: Quaternion;
  readonly scale: Vec3;
}

export function joints(rig: Rig, pose: Pose): Joint[] {
  for (const name of Object.keys(pose)) boneIndex(rig, name);
  return rig.bones.map(({ name, parent, at }) => {
    const { rotate = [0, 0, 0], move = [0, 0, 0], scale = [1, 1, 1] }: BonePose = pose[name] ?? {};
    const offset = parent ? subtract(at, rig.bones[boneIndex(rig, parent)]!.at) : at;
    return { translation: add(offset, move), rotation: fromDegrees(rotate), scale };
  });
}

const KEYS_PER_CLIP = 16;

export function keyframes({ clips }: Rig): { time: number; pose: Pose }[] {
  let end = -1;
  const ordered = Object.entries(clips).sort(([, a], [, b]) => a.from - b.from);
  return ordered.flatMap(([name, clip]) => {
    if (clip.from <= end || clip.to <= clip.from)
      throw new Error(`Clip "${name}" is empty or touches another`);
    end = clip.to;
    return series(KEYS_PER_CLIP + 1, (key) => {
      const phase = key / KEYS_PER_CLIP;
      return { time: clip.from + phase * (clip.to - clip.from), pose: clip.pose(phase) };
    });
  });
}

/** A bone's index and its share of a point. */
export type Weight = readonly [bone: number, share: number];

/** Carries points and normals of the resting model into a pose, as the engine does. */
export function poser(
  rig: Rig,
  pose: Pose,
): (point: Vec3, normal: Vec3, weights: readonly Weight[]) => [Vec3, Vec3] {
  const posed = joints(rig, pose);
  const parents = rig.bones.map(({ parent }) => (parent ? boneIndex(rig, parent) : -1));
  return (point, normal, weights) => {
    let result: [Vec3, Vec3] = [
      [0, 0, 0],
      [0, 0, 0],
    ];
    for (const [bone, share] of weights) {
      let place = subtract(point, rig.bones[bone]!.at);
      let turn: Quaternion = [0, 0, 0, 1];
      for (let index = bone; index >= 0; index = parents[index]!) {
        const { translation, rotation, scale } = posed[index]!;
        place = add(translation, turned(multiply(place, scale), rotation));
        turn = compose(rotation, turn);
      }
      result = [add(result[0], times(place, share)), add(result[1], times(turned(normal, turn), share))];
    }
    return result;
  };
}
