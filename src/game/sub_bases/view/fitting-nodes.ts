import { add_water_physics, nodeAction } from "../../sub_core/index";
import { fittingAt } from "../base/fitting";
import { S } from "../text";
import type { FittingDefinition } from "../types";
import { BASE_WATER, viewNode } from "./carriers";
import { UNSEEN } from "./nodes";

/** The rest of a fitting that takes several nodes. */
export const FILLER = "sub_bases:filler";
/** Stands for a fitting whose mod is gone. */
export const CRATE = "sub_bases:crate";

const USABLE: NodeDefinition = {
  on_rightclick: nodeAction((pos, _node, player) => fittingAt(pos)?.click(player)),
  _hovertext: (_held, player, pointed) =>
    pointed.type === "node" ? fittingAt(pointed.under)?.hovertext(player) : undefined,
};

core.register_node(FILLER, viewNode({ ...UNSEEN, ...USABLE }));
core.register_node(
  CRATE,
  viewNode({
    tiles: ["sub_bases_trapdoor.png"],
    _hovertext: S("Packed away\nThe mod that this belongs to is missing"),
  }),
);

export function nodeOfLook(name: string, look: string | undefined): string {
  return look === undefined ? name : `${name}_${look}`;
}

export function registerFittingNodes(
  name: string,
  { description, place, node, looks }: FittingDefinition,
): void {
  const register = (look: string | undefined, changes: NodeDefinition): void => {
    const whole: NodeDefinition = {
      description,
      drawtype: "mesh",
      use_texture_alpha: "clip",
      paramtype: "light",
      sunlight_propagates: true,
      walkable: true,
      ...node,
      ...changes,
      paramtype2: "facedir",
    };
    const placed = place === "outside" ? add_water_physics(whole, BASE_WATER) : whole;
    core.register_node(`:${nodeOfLook(name, look)}`, viewNode({ ...placed, ...USABLE }));
  };
  register(undefined, {});
  for (const look of Object.keys(looks ?? {}).sort()) register(look, looks![look]!);
}
