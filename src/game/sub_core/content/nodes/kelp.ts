import { give } from "../../items/giving";
import { nodeAction } from "../../items/harvest";
import { S } from "../../text";
import { register_spawner } from "../../world/registry/spawners";
import { FOREST_WATER } from "../waters";
import { registerNative, sprite, STACKED } from "./kinds";
import { cut } from "./yields";

/** Wider than a node, so that a vine's leaves overlap into one mass. */
const VINE: NodeDefinition = {
  ...STACKED,
  visual_scale: 2,
  paramtype2: "degrotate",
  ...cut("sub_core:creepvine_sample", S("Creepvine"), true),
};

const FRONDS: NodeDefinition = { ...VINE, visual_scale: 3.5, waving: 1 };

const SEEDS_REGROW_SECONDS = 600;

const pickSeeds = nodeAction((pos, { param2 }, player) => {
  if (!give(player, "sub_core:creepvine_seeds")) return;
  core.set_node(pos, { name: "sub_core:creepvine_stem", param2 });
  core.get_node_timer(pos).start(SEEDS_REGROW_SECONDS);
});

registerNative(FOREST_WATER, sprite, "creepvine_stalk", S("Creepvine"), VINE);
registerNative(FOREST_WATER, sprite, "creepvine_stem", S("Creepvine"), {
  ...VINE,
  on_timer: (pos) =>
    core.swap_node(pos, { name: "sub_core:creepvine_with_cluster", param2: core.get_node(pos).param2 }),
});
registerNative(FOREST_WATER, sprite, "bushy_creepvine", S("Creepvine"), FRONDS);
registerNative(FOREST_WATER, sprite, "creepvine_tip", S("Creepvine"), FRONDS);
registerNative(FOREST_WATER, sprite, "creepvine_with_cluster", S("Creepvine seed cluster"), {
  ...VINE,
  light_source: 14,
  on_punch: pickSeeds,
  on_rightclick: pickSeeds,
  _hovertext: S("Creepvine seed cluster\nClick: pick"),
});
registerNative(FOREST_WATER, sprite, "drooping_stinger", S("Drooping stinger"), {
  ...STACKED,
  damage_per_second: 1,
});
registerNative(FOREST_WATER, sprite, "drooping_stinger_tip", S("Drooping stinger"), {
  ...STACKED,
  damage_per_second: 2,
  light_source: 7,
});

register_spawner("sub_core:creepvine", "sub_core:silt", "sub_core:sandstone", {
  tiles: ["sub_core_silt.png"],
  _grows: "sub_core:creepvine_tip",
});
