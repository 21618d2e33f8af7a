import * as texture from "../../../../luanti/texture/index";
import { add_water_physics, register_waterloggable } from "../../water/registry";
import { cleared } from "./yields";

/** A plant sprite's param2: one of three ways to cross its planes, shifted a little off the grid. */
export const SPRITE_TURNS = { param2: 8, max_param2: 10 };
/** A model's param2: any heading. */
export const MODEL_TURNS = { param2: 0, max_param2: 239 };

export const TALL = { visual_scale: 2 };
export const BUSH = { visual_scale: 1.4 };

/** Pieces that stack must line up, so they neither shift nor bend. */
export const STACKED: NodeDefinition = {
  paramtype2: "none",
  waving: 0,
  pointable: true,
  buildable_to: false,
  selection_box: { type: "fixed", fixed: [-0.3, -0.5, -0.3, 0.3, 0.5, 0.3] },
};

function box(halfWidth: number, height: number): NodeBox {
  return { type: "fixed", fixed: [-halfWidth, -0.5, -halfWidth, halfWidth, height - 0.5, halfWidth] };
}

/** One texture laid over `span` nodes each way, so that it shows no repeat. */
export function sheet(name: string, span: number): TileDefinition {
  return { name: `sub_core_${name}.png`, align_style: "world", scale: span };
}

const CAUSTIC_FRAMES = 8;
const SHEET_PIXELS = 256;

/** Tiles for ground of the sunlit shallows, whose top is played over by the light of the waves. */
export function dappled(name: string): NodeDefinition {
  const frames: texture.Placement[] = [];
  for (let frame = 0; frame < CAUSTIC_FRAMES; frame++)
    frames.push({ at: [0, frame * SHEET_PIXELS], texture: `sub_core_${name}.png` });
  const film = texture.combine([SHEET_PIXELS, SHEET_PIXELS * CAUSTIC_FRAMES], frames);
  const top: TileDefinition = {
    align_style: "world",
    scale: 8,
    name: texture.stack(film, "sub_core_caustics.png"),
    animation: { type: "vertical_frames", aspect_w: 1, aspect_h: 1, length: 1.4 },
  };
  return { tiles: [top, sheet(name, 8)] };
}

/** A solid node covered by the sheet of its own name. */
export function registerGround(
  name: string,
  description: string,
  span: number = 8,
  extra: NodeDefinition = {},
): void {
  core.register_node(`sub_core:${name}`, {
    description,
    tiles: [sheet(name, span)],
    ...extra,
  });
}

export function sprite(name: string, description: string, extra: NodeDefinition = {}): NodeDefinition {
  return {
    description,
    drawtype: "plantlike",
    tiles: [`sub_core_${name}.png`],
    inventory_image: `sub_core_${name}.png`,
    paramtype2: "meshoptions",
    waving: 1,
    // Only a scanner points at these, so that they never hide what lies among them.
    pointable: false,
    groups: { flora: 1 },
    buildable_to: true,
    selection_box: box(0.35, 0.85),
    ...extra,
  };
}

export function model(name: string, description: string, extra: NodeDefinition = {}): NodeDefinition {
  return {
    description,
    drawtype: "mesh",
    mesh: `sub_core_${name}.glb`,
    tiles: [`sub_core_${name}.png`],
    use_texture_alpha: "clip",
    paramtype2: "degrotate",
    selection_box: box(0.42, 0.8),
    ...extra,
  };
}

/** A model many nodes across. A knife clears it, since it may reach into what a diver builds beside it. */
export function giant(name: string, description: string, extra: NodeDefinition = {}): NodeDefinition {
  return model(name, description, {
    use_texture_alpha: "opaque",
    selection_box: box(0.6, 2),
    ...cleared(description),
    ...extra,
  });
}

/** A model that is drawn round a formation of other nodes. */
export function skin(name: string, description: string, extra: NodeDefinition = {}): NodeDefinition {
  return model(name, description, { use_texture_alpha: "opaque", pointable: false, ...extra });
}

/** Grows in every water. */
export function registerAnywhere(
  kind: typeof sprite,
  name: string,
  description: string,
  extra?: NodeDefinition,
): void {
  register_waterloggable(`sub_core:${name}`, kind(name, description, extra));
}

/** Grows in one water only, under its own name. */
export function registerNative(
  water: string,
  kind: typeof sprite,
  name: string,
  description: string,
  extra?: NodeDefinition,
): void {
  core.register_node(`sub_core:${name}`, add_water_physics(kind(name, description, extra), water));
}

/** Grows in the air. */
export function registerDry(
  kind: typeof sprite,
  name: string,
  description: string,
  extra?: NodeDefinition,
): void {
  core.register_node(`sub_core:${name}`, {
    walkable: false,
    paramtype: "light",
    sunlight_propagates: true,
    ...kind(name, description, extra),
  });
}
