import { S } from "../../text";
import { register_spawner } from "../../world/registry/spawners";
import { FOREST_WATER } from "../waters";
import { registerNative, sprite } from "./kinds";

/** Pieces that stack must line up, so they neither shift nor bend. */
const STACKED: NodeDefinition = {
  paramtype2: "none",
  waving: 0,
  pointable: true,
  buildable_to: false,
  selection_box: { type: "fixed", fixed: [-0.3, -0.5, -0.3, 0.3, 0.5, 0.3] },
};
/** Wider than a node, so that a vine's leaves overlap into one mass. */
const VINE: NodeDefinition = { ...STACKED, visual_scale: 2, paramtype2: "degrotate" };

registerNative(FOREST_WATER, sprite, "creepvine_stalk", S("Creepvine"), VINE);
registerNative(FOREST_WATER, sprite, "creepvine_stem", S("Creepvine"), VINE);
registerNative(FOREST_WATER, sprite, "bushy_creepvine", S("Creepvine"), VINE);
registerNative(FOREST_WATER, sprite, "creepvine_tip", S("Creepvine"), { ...VINE, waving: 1 });
registerNative(FOREST_WATER, sprite, "creepvine_with_cluster", S("Creepvine seed cluster"), {
  ...VINE,
  light_source: 12,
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
