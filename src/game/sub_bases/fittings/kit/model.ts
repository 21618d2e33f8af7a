import { looseLooks } from "../../../sub_core/index";
import { ownModel } from "../../view/carriers";

/** The node of one of the game's own fittings. Its box serves both for pointing and for walking into. */
export function nodeOf(model: string, box: Box, extra: NodeDefinition = {}): NodeDefinition {
  const { mesh, texture } = ownModel(model);
  const fixed: NodeBox = { type: "fixed", fixed: box };
  return {
    mesh,
    tiles: [{ name: texture, backface_culling: true }],
    selection_box: fixed,
    collision_box: fixed,
    ...extra,
  };
}

export const UPRIGHT: Box = [-0.48, -0.5, -0.48, 0.48, 1.45, 0.48];
export const TWO_HIGH = { x: 1, y: 2, z: 1 };

/** For a prop that is the model of that file name, with the texture of the same name. */
export function meshOf(model: string, scale: number = 1, extra: ObjectProperties = {}): ObjectProperties {
  return {
    visual: "mesh",
    mesh: `${model}.glb`,
    textures: [`${model}.png`],
    visual_size: { x: scale, y: scale, z: scale },
    ...extra,
  };
}

export function itemOf(item: string, size: number): ObjectProperties {
  return { ...looseLooks(item, { x: size, y: size }), wield_item: item };
}

/** Plays a machine's sound about once in so many calls. */
export function isTimeToSound(calls: number): boolean {
  return math.random(calls) === 1;
}
