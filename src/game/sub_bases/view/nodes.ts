import { add_water_physics } from "../../sub_core/index";
import {
  BASE_WATER,
  EMERGENCY_LIGHT,
  lit,
  ownModel,
  registerCarrier,
  ROOM_LIGHT,
  viewNode,
} from "./carriers";

// The unseen nodes that make a hull solid, dry and lit.

export const WALL = "sub_bases:wall";
export const CLEAR_WALL = "sub_bases:clear_wall";
export const AIR = "sub_bases:air";
export const RUNGS = "sub_bases:rungs";
export const FLOOD = "sub_bases:flood";
export const SURFACE = "sub_bases:flood_surface";
export const TRAPDOOR = "sub_bases:trapdoor";
export const BLANK_PANEL = "sub_bases:blank";
export const CAP = "sub_bases:cap";
export const LEG = "sub_bases:leg";
export const HATCHWAY = "sub_bases:hatchway";
export const LEAK = "sub_bases:leak";
export const DOCK_CONSOLE = "sub_bases:dock_console";

/** Only the builder points at these, so that no outline of a cube shows on a round wall. */
export const WALL_GROUP = "sub_base_wall";

export const UNSEEN: NodeDefinition = { drawtype: "airlike", paramtype: "light", sunlight_propagates: true };
const SOLID: NodeDefinition = { drawtype: "airlike", pointable: "blocking", groups: { [WALL_GROUP]: 1 } };

core.register_node(WALL, viewNode(SOLID));
core.register_node(CLEAR_WALL, viewNode({ ...SOLID, ...UNSEEN }));
core.register_node(TRAPDOOR, viewNode({ ...SOLID, drawtype: "normal", tiles: ["sub_bases_trapdoor.png"] }));

const { tiles, drawtype, color, use_texture_alpha, liquid_alternative_source, liquid_alternative_flowing } =
  core.registered_nodes[`${BASE_WATER}_surface`]!;
const WATER_TOP = {
  tiles,
  drawtype,
  color,
  use_texture_alpha,
  liquid_alternative_source,
  liquid_alternative_flowing,
};

for (const powered of [true, false]) {
  const open: NodeDefinition = {
    ...UNSEEN,
    walkable: false,
    pointable: false,
    light_source: powered ? ROOM_LIGHT : EMERGENCY_LIGHT,
  };
  core.register_node(lit(AIR, powered), viewNode({ ...open, buildable_to: true }));
  core.register_node(lit(RUNGS, powered), viewNode({ ...open, climbable: true }));
  core.register_node(lit(FLOOD, powered), viewNode(add_water_physics(open, BASE_WATER)));
  core.register_node(
    lit(SURFACE, powered),
    viewNode(add_water_physics({ ...open, ...WATER_TOP }, BASE_WATER)),
  );
}

for (const where of ["outer", "inner"] as const) {
  registerCarrier(`${BLANK_PANEL}_${where}`, where, ownModel(`blank_${where}`));
  registerCarrier(`${CAP}_${where}`, where, ownModel(`cap_${where}`));
}

const leg = ownModel("leg");
core.register_node(
  LEG,
  viewNode(
    add_water_physics(
      { drawtype: "mesh", mesh: leg.mesh, tiles: [leg.texture], pointable: false, light_source: 4 },
      BASE_WATER,
    ),
  ),
);
