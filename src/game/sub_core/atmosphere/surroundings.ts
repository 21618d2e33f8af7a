import { GOLDEN_ANGLE } from "../maths";
import { registered_waters, waterOf } from "../water/registry";
import { get_biome_at } from "../world/queries";
import { registered_biomes } from "../world/registry/biomes";
import { type Haze, mixHaze } from "./haze";

const PLAIN_SEA: Haze = { r: 24, g: 110, b: 160, distance: 70, start: 0.1, glow: 0 };
/** Sample points round the eye: a spiral, so that a border is crossed a point at a time. */
const SAMPLES = 13;
const BLEND_RADIUS = 18;

const hazeByWater: Registry<Haze> = {};

function hazeOf(name: string): Haze {
  const water = registered_waters[name];
  if (water === undefined) return PLAIN_SEA;
  const { fog_color, fog_distance = -1, fog_start = -1 } = water.fog;
  const { r, g, b } = core.colorspec_to_table(fog_color ?? water.color)!;
  const plainWhite = fog_color === undefined && Math.min(r, g, b) === 255;
  return {
    ...(plainWhite ? PLAIN_SEA : { r, g, b }),
    distance: fog_distance >= 0 ? fog_distance : PLAIN_SEA.distance,
    start: fog_start >= 0 ? fog_start : PLAIN_SEA.start,
    glow: water.glow,
  };
}

/** The water that is at a place, or that would be there but for rock, air or a hull. */
export function waterAround(pos: Position): string {
  return waterOf(core.get_node(pos).name) ?? registered_biomes[get_biome_at(pos)]!.node_water;
}

/** The average haze of the waters round a place. */
export function hazeAround(eyes: Position): Haze {
  let blend = PLAIN_SEA;
  for (let i = 0; i < SAMPLES; i++) {
    const radius = BLEND_RADIUS * Math.sqrt(i / (SAMPLES - 1));
    const angle = i * GOLDEN_ANGLE;
    const water = waterAround({
      x: eyes.x + radius * Math.cos(angle),
      y: eyes.y,
      z: eyes.z + radius * Math.sin(angle),
    });
    blend = mixHaze(blend, (hazeByWater[water] ??= hazeOf(water)), 1 / (i + 1));
  }
  return blend;
}

/** 1 in open water, down to 0 deep in a cave. */
export function openSkyAt(eyes: Position): number {
  const node = core.get_node_or_nil(eyes);
  if (node === undefined || waterOf(node.name) === undefined) return 1;
  return (core.get_natural_light(eyes, 0.5) ?? 15) / 15;
}
