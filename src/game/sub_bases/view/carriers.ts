import { add_water_physics } from "../../sub_core/index";

export interface Model {
  mesh: string;
  texture: string;
}

/** Marks the nodes that only show a record. One that no record accounts for is cleared. */
export const VIEW_GROUP = "sub_base";
/** The water of the few nodes that a base keeps wet. One serves everywhere, or each model would need a node for each. */
export const BASE_WATER = "sub_core:shallows_water";
export const ROOM_LIGHT = 13;
export const EMERGENCY_LIGHT = 6;
/** Enough for a powered hull to show pale at night. */
const HULL_LIGHT = 6;
const EMERGENCY_TINT = "^[multiply:#e8907c";

export function viewNode(definition: NodeDefinition): NodeDefinition {
  return {
    is_ground_content: false,
    diggable: false,
    drop: "",
    on_blast: () => undefined,
    ...definition,
    groups: { ...definition.groups, [VIEW_GROUP]: 1, not_in_creative_inventory: 1 },
  };
}

export function isViewNode(name: string): boolean {
  return core.get_item_group(name, VIEW_GROUP) > 0;
}

/** The name of a node's twin for a base with or without power. */
export function lit(name: string, powered: boolean): string {
  return powered ? name : `${name}_dark`;
}

/** A node that is drawn as a model far larger than itself. The model takes its light from that one node. */
export function registerCarrier(
  name: string,
  where: "outer" | "inner",
  { mesh, texture }: Model,
  extra: NodeDefinition = {},
): void {
  const inner = where === "inner";
  for (const powered of [true, false]) {
    const node: NodeDefinition = {
      drawtype: "mesh",
      mesh,
      tiles: [{ name: inner && !powered ? texture + EMERGENCY_TINT : texture, backface_culling: true }],
      use_texture_alpha: "clip",
      paramtype: "light",
      paramtype2: "4dir",
      sunlight_propagates: true,
      light_source: inner ? (powered ? ROOM_LIGHT + 1 : EMERGENCY_LIGHT + 1) : powered ? HULL_LIGHT : 0,
      walkable: false,
      pointable: false,
      ...extra,
    };
    core.register_node(
      `:${lit(name, powered)}`,
      viewNode(inner ? node : add_water_physics(node, BASE_WATER)),
    );
  }
}

/** The model `sub_bases_<name>` of the game's own art. */
export function ownModel(name: string): Model {
  return { mesh: `sub_bases_${name}.glb`, texture: `sub_bases_${name}.png` };
}
