/**
 * Models as code. Make solids, `paint` them, move them into place and `group` them; the kit unwraps the
 * result and asks each painter for every pixel of its part. For a creature, also `bind` the parts to the
 * bones of a `Rig`: `src/art/player/diver.ts` is an example. `src/art/preview.ts` draws the result.
 */
export * from "./model";
export * from "./painter";
export { alongBones, boneChain, wave } from "./rig";
export type { Bone, BonePose, Clip, Pose, Rig, Skin } from "./rig";
export { group, Shape } from "./shape";
export * from "./solids";
export * from "./vector";
