import { S } from "../../text";
import { CRASH_ZONE_WATER } from "../crash-zone-water";
import { MOUNTAINS_WATER } from "../mountains-water";
import { GRASSLAND_WATER, SHALLOWS_WATER } from "../waters";
import { cored, GIANT } from "./giant-cores";
import { giant, registerAnywhere, registerNative } from "./kinds";

/** The engine finds no collision that reaches more than a node past its own. */
const BULK: NodeBox = { type: "fixed", fixed: [-1.3, -0.5, -1.3, 1.3, 1.45, 1.3] };
const BOULDER: NodeDefinition = { walkable: true, collision_box: BULK, selection_box: BULK };
/** How far above the floor the node of a tall, unlit giant is. Beside rock, the client would shade its model black. */
export const LIFT = 2;
const LIFTED: NodeDefinition = {
  selection_box: { type: "fixed", fixed: [-0.6, -0.5 - LIFT, -0.6, 0.6, 0.5, 0.6] },
};
const FEATHERY: NodeDefinition = { use_texture_alpha: "clip", waving: 2 };

registerNative(SHALLOWS_WATER, giant, "maze_dome", S("Maze dome"), BOULDER);
registerNative(SHALLOWS_WATER, giant, "honeycomb_knoll", S("Honeycomb knoll"), BOULDER);
registerNative(SHALLOWS_WATER, giant, "rose_whorl", S("Rose whorl"), { light_source: 11 });
registerNative(SHALLOWS_WATER, giant, "parasol_coral", S("Parasol coral"), {
  ...LIFTED,
  ...cored("parasol_coral", GIANT),
});
registerNative(SHALLOWS_WATER, giant, "elkhorn", S("Elkhorn coral"), LIFTED);
registerNative(SHALLOWS_WATER, giant, "lace_fan", S("Lace fan"), { ...FEATHERY, ...LIFTED });
registerAnywhere(giant, "organ_pipes", S("Organ pipes"), {
  ...cored("organ_pipes", GIANT),
  light_source: 13,
});
registerAnywhere(giant, "lamp_lily", S("Lamp lily"), { light_source: 14, waving: 2 });
registerNative(GRASSLAND_WATER, giant, "pagoda_tree", S("Pagoda tree"), {
  ...cored("pagoda_tree", GIANT),
  light_source: 9,
});
registerNative(GRASSLAND_WATER, giant, "sun_plume", S("Sun plume"), { ...FEATHERY, light_source: 13 });
registerNative(MOUNTAINS_WATER, giant, "stalked_star", S("Stalked star"), { ...FEATHERY, light_source: 14 });
registerNative(CRASH_ZONE_WATER, giant, "blister_tree", S("Blister tree"), {
  ...cored("blister_tree", GIANT),
  light_source: 14,
});

for (const name of ["hull_shard", "hull_frames", "bent_truss"]) {
  registerNative(CRASH_ZONE_WATER, giant, name, S("Hull debris"), {
    ...LIFTED,
    ...cored(name, GIANT),
    tiles: ["sub_core_hull_debris.png"],
    use_texture_alpha: "clip",
    light_source: 3,
  });
}
