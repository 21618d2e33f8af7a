import { S } from "../../text";
import { CRASH_ZONE_WATER } from "../crash-zone-water";
import { BUSH, model, registerGround, registerNative, sprite, TALL } from "./kinds";
import { picked } from "./yields";

registerGround("scorched_sand", S("Scorched sand"));
registerGround("blast_glass", S("Blast glass"), 4);
registerGround("clinker", S("Clinker"), 4);
registerGround("scorched_plating", S("Scorched plating"), 4);

const water = CRASH_ZONE_WATER;

registerNative(water, sprite, "cinder_grass", S("Cinder grass"), BUSH);
registerNative(water, sprite, "blister_weed", S("Blister weed"), { ...BUSH, light_source: 10 });
registerNative(water, sprite, "rust_thistle", S("Rust thistle"), TALL);
registerNative(water, sprite, "bone_coral", S("Bone coral"), { ...TALL, waving: 0 });
registerNative(water, sprite, "tatter_kelp", S("Tatter kelp"), { visual_scale: 3 });
registerNative(water, model, "tar_pod", S("Tar pod"), { light_source: 8 });
registerNative(water, model, "glass_splash", S("Glass splash"));
registerNative(water, model, "hull_alloy_scrap", S("Hull alloy"), {
  ...picked("sub_core:hull_alloy", S("Hull alloy\nClick: take")),
  light_source: 5,
});

core.register_node("sub_core:rusted_girder", {
  description: S("Rusted girder"),
  drawtype: "allfaces",
  tiles: ["sub_core_rusted_girder.png"],
  use_texture_alpha: "clip",
  paramtype: "light",
  sunlight_propagates: true,
});
