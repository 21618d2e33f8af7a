import { get_waterlogged, mayChange, openNodeOf, refuse, register_waterloggable } from "../../sub_core/index";
import { S } from "../text";

/** A small glowing thing that stands in any water, or in air. */
export function registerPlaced(name: string, definition: NodeDefinition): void {
  const node: NodeDefinition = {
    drawtype: "mesh",
    mesh: `sub_crafts_${name}.glb`,
    tiles: [`sub_crafts_${name}_model.png`],
    use_texture_alpha: "clip",
    paramtype: "light",
    sunlight_propagates: true,
    walkable: false,
    selection_box: { type: "fixed", fixed: [-0.3, -0.5, -0.3, 0.3, 0.3, 0.3] },
    ...definition,
    groups: { ...definition.groups, not_in_creative_inventory: 1 },
  };
  register_waterloggable(`sub_crafts:${name}`, node);
  core.register_node(get_waterlogged(`sub_crafts:${name}`, "air"), node);
}

/** Sets it in open water or air. False, with the reason told, anywhere else. */
export function place(player: PlayerRef, name: string, pos: Vector, param2: number = 0): boolean {
  const open = openNodeOf(core.get_node(pos).name);
  if (open === undefined) {
    refuse(player, S("There is no room for it there."));
    return false;
  }
  if (!mayChange(player, pos)) return false;
  core.set_node(pos, { name: get_waterlogged(`sub_crafts:${name}`, open), param2 });
  return true;
}
