import { add, alongBones, boneChain, distance, group, multiply, times } from "../mesh";
import type { Bone, BonePose, Design, Pose, Shape, Vec3 } from "../mesh";
import { clips, undulate, type Beat, type Movement, type Spine } from "./motion";
import { path } from "./parts";

/** A part that moves by itself. It hangs from the piece of spine that its first joint is in. */
export interface Limb {
  readonly shape: Shape;
  /** From the root outwards, each "x,y,z". */
  readonly joints: string;
  readonly move: Movement;
  /** Drawn on the right, and mirrored on the left. */
  readonly paired?: boolean;
}

export interface Anatomy {
  /** In nodes: the length, or the width for a `winged` animal. */
  readonly size: number;
  readonly winged?: boolean;
  /** Texture pixels to the node. */
  readonly density: number;
  readonly spine: Spine;
  /** All that bends with the spine. */
  readonly body: readonly Shape[];
  readonly limbs?: Readonly<Record<string, Limb>>;
  /** Moves the whole animal about its first joint. */
  readonly carriage?: (beat: Beat) => BonePose;
}

const STILL: Vec3 = [0, 0, 0];

function mirror({ shape, joints, move }: Limb): Limb {
  return {
    shape: shape.scale(-1, 1, 1),
    joints: path(joints)
      .map((joint) => multiply(joint, [-1, 1, 1]).join())
      .join(" "),
    move: (beat, joint) => {
      const { rotate = STILL, move: shift = STILL, scale } = move(beat, joint);
      return { rotate: multiply(rotate, [1, -1, -1]), move: multiply(shift, [-1, 1, 1]), scale };
    },
  };
}

function extent(shape: Shape, axis: 0 | 2): [low: number, high: number] {
  const values = shape.patches.flatMap(({ points }) => points.map(({ position }) => position[axis]));
  return [Math.min(...values), Math.max(...values)];
}

const skinned = (shape: Shape, bones: readonly Bone[]): Shape =>
  shape.bind(alongBones(bones, bones.length > 1 ? distance(bones.at(-1)!.at, bones.at(-2)!.at) : 1));

/** Rigs an animal, scales it to its size and centres its length on the origin. */
export function creature({ size, winged, density, spine, body, limbs = {}, carriage }: Anatomy): Design {
  const sided = Object.entries(limbs).flatMap(([name, limb]): [string, Limb][] =>
    limb.paired
      ? [
          [`right_${name}`, limb],
          [`left_${name}`, mirror(limb)],
        ]
      : [[name, limb]],
  );
  const whole = group(
    body,
    sided.map(([, { shape }]) => shape),
  );
  const [[left, right], [tail, nose]] = [extent(whole, 0), extent(whole, 2)];
  const scale = size / (winged ? right - left : nose - tail);
  const fit = (point: Vec3): Vec3 => times(add(point, [0, 0, -(nose + tail) / 2]), scale);

  const backbone = boneChain(
    "spine",
    spine.joints.map((z) => fit([0, 0, z])),
  );
  const rigged = sided.map(([name, { shape, joints, move }]) => {
    const pivots = path(joints).map(fit);
    const parent = backbone.filter(({ at }) => at[2] >= pivots[0]![2]).at(-1) ?? backbone[0]!;
    const bones = boneChain(name, pivots, parent.name);
    return { bones, move, shape: skinned(shape.warp(fit), bones) };
  });

  const pose = (beat: Beat): Pose => {
    const [head, ...rest] = undulate(spine, beat) as [BonePose, ...BonePose[]];
    const carried = carriage?.(beat) ?? {};
    const lead: BonePose = {
      rotate: add(head.rotate ?? STILL, carried.rotate ?? STILL),
      move: add(head.move ?? STILL, carried.move ?? STILL),
      scale: carried.scale,
    };
    const posed = [
      ...[lead, ...rest].map((bend, joint) => [backbone[joint]!, bend] as const),
      ...rigged.flatMap(({ bones, move }) => bones.map((bone, joint) => [bone, move(beat, joint)] as const)),
    ];
    return Object.fromEntries(
      posed.map(([{ name }, bend]) => [name, { ...bend, move: times(bend.move ?? STILL, scale) }]),
    );
  };
  return {
    shape: group(
      skinned(group(body).warp(fit), backbone),
      rigged.map(({ shape }) => shape),
    ),
    density,
    rig: { bones: [...backbone, ...rigged.flatMap(({ bones }) => bones)], clips: clips(pose) },
  };
}
