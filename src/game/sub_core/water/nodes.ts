import { regrow } from "../items/regrowth";

export interface WaterDefinition {
  description?: string;
  /** Of the surface. */
  color?: ColorSpec;
  groups?: Groups;
  /** Laid over the view of a diver inside it. */
  tint?: ColorSpec;
  fog?: FogParameters;
  /** From 0 to 1: how much of the fog's colour stays when there is no sun. */
  glow?: number;
  /** The sound that loops for a diver inside it. */
  sound?: string;
  /** The same where no sky shows. */
  cave_sound?: string;
}

export type RegisteredWater = Required<WaterDefinition>;

const SURFACE_OPACITY = 205;
/** Surfaces that name the same liquid have no faces between them. It need not exist, as nothing flows. */
const ONE_SEA = "air";

/** A copy of `node` that behaves as the water does to whoever is inside it. */
export function withWaterPhysics(node: NodeDefinition, name: string, water: RegisteredWater): NodeDefinition {
  return {
    walkable: false,
    is_ground_content: false,
    ...table.copy(node),
    paramtype: "light",
    sunlight_propagates: node.sunlight_propagates ?? true,
    liquid_move_physics: true,
    move_resistance: 0,
    drowning: 1,
    post_effect_color: water.tint,
    post_effect_color_shaded: true,
    groups: { ...node.groups, waterlogged: 1, pathfind_water: node.walkable === true ? undefined : 1 },
    _water_equivalent: name,
  };
}

export function waterNode(name: string, water: RegisteredWater): NodeDefinition {
  return {
    ...withWaterPhysics({}, name, water),
    description: water.description,
    drawtype: "airlike",
    pointable: false,
    diggable: false,
    buildable_to: true,
    drop: "",
    on_timer: (pos) => regrow(pos),
    groups: { not_in_creative_inventory: 1, ...water.groups, water: 1, pathfind_water: 1 },
  };
}

/** Drawn as a liquid, though it never flows, because clients wave and reflect only those. */
export function surfaceNode(name: string, water: RegisteredWater): NodeDefinition {
  const top: TileDefinition = {
    name: `sub_core_water_surface.png^[opacity:${SURFACE_OPACITY}`,
    animation: { type: "vertical_frames", aspect_w: 64, aspect_h: 64, length: 3.2 },
    backface_culling: false,
    align_style: "world",
    scale: 8,
  };
  return {
    ...waterNode(name, water),
    drawtype: "liquid",
    tiles: [top, "blank.png"],
    color: water.color,
    use_texture_alpha: "blend",
    waving: 3,
    liquid_alternative_source: ONE_SEA,
    liquid_alternative_flowing: ONE_SEA,
  };
}
