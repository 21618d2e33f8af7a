import type { Clip, Cry } from "../../mobkit/index";
import type { CreatureDefinition } from "./definition";

/** Larger boxes cost the engine dearly, and could be clicked from further than it allows. */
const LARGEST_HULL = 1.5;
const LARGEST_TARGET = 6;
/** A small fish is easier to click than it looks. */
const SMALLEST_TARGET = 0.4;
/** A sound at a place is at full gain this far from it. */
const FULL_GAIN_RANGE = 16;

export function propertiesOf(name: string, species: CreatureDefinition): ObjectProperties {
  const { size, scale = 1, model = string.gsub(name, ":", "_")[0] } = species;
  const hull = Math.min(LARGEST_HULL, Math.min(size.x, size.z) / 2);
  const top = Math.min(LARGEST_HULL, size.y / 2);
  const { x, y, z } = vector.apply(size, (side) =>
    Math.min(LARGEST_TARGET, Math.max(SMALLEST_TARGET, side / 2)),
  );
  return {
    visual: "mesh",
    mesh: `${model}.glb`,
    textures: [`${model}.png`],
    visual_size: { x: scale, y: scale, z: scale },
    glow: species.glow,
    hp_max: species.hp,
    physical: true,
    collide_with_objects: false,
    collisionbox: species.burrows
      ? [-hull, -0.05, -hull, hull, 2 * top, hull]
      : [-hull, -top, -hull, hull, top, hull],
    selectionbox: Object.assign([-x, -y, -z, x, y, z] as Box, { rotate: true }),
    pointable: species.pointable,
    static_save: false,
  };
}

export function clipsOf({ pace = 1 }: CreatureDefinition): Registry<Clip> {
  const clip = (x: number, y: number, speed: number): Clip => ({ range: { x, y }, speed, frame_blend: 0.2 });
  return {
    idle: clip(0, 2, pace),
    swim: clip(2.5, 3.5, pace),
    fast: clip(4, 4.5, pace),
    attack: clip(5, 6, 1),
  };
}

export function soundsOf({ voice, size }: CreatureDefinition): Registry<Cry> {
  const cry = (name: string, range: number = 20): Cry => ({
    name,
    max_hear_distance: range,
    gain: Math.max(1, range / FULL_GAIN_RANGE),
    pitch: [0.92, 1.08],
  });
  const small = size.z < 1.5;
  return {
    call: voice && cry(voice.call, voice.range),
    warn: voice && cry(voice.warn ?? voice.call, voice.range),
    flee: small ? cry("sub_mobs_fish_dart", 10) : undefined,
    hurt: cry(small ? "sub_mobs_fish_hurt" : "sub_mobs_hurt"),
    attack: cry("sub_mobs_bite"),
  };
}
