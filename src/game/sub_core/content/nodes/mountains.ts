import { S } from "../../text";
import { register_spawner } from "../../world/registry/spawners";
import { MOUNTAINS_WATER } from "../mountains-water";
import { BUSH, model, registerAnywhere, registerGround, registerNative, sheet, sprite, TALL } from "./kinds";
import { outcrop } from "./yields";

const PAVEMENT = sheet("basalt_pavement", 4);
const COLUMNS = sheet("columnar_basalt", 8);
const BASALT = { tiles: [PAVEMENT, PAVEMENT, COLUMNS] };

registerGround("columnar_basalt", S("Basalt"), 8, BASALT);
registerGround("rime_crust", S("Rime crust"), 4, { tiles: [sheet("rime_crust", 4), PAVEMENT, COLUMNS] });
registerGround("scree", S("Scree"), 4, { tiles: [sheet("scree", 4), PAVEMENT, COLUMNS] });

const water = MOUNTAINS_WATER;

registerNative(water, sprite, "silver_sedge", S("Silver sedge"), BUSH);
registerNative(water, sprite, "frost_plume", S("Frost plume"), { visual_scale: 2.6, light_source: 12 });
registerNative(water, sprite, "star_lily", S("Star lily"), { ...TALL, light_source: 9 });
registerNative(water, sprite, "pearl_whip", S("Pearl whip"), { ...TALL, light_source: 10 });
registerNative(water, model, "glass_vase", S("Glass vase"), { light_source: 11 });

const LITHIUM = S("Lithium crystals");

// It grows out of walls, and the water beyond a wall may be another biome's.
registerAnywhere(model, "lithium_outcrop", LITHIUM, {
  ...outcrop(LITHIUM, "#f08cd4", ["sub_core:lithium"]),
  paramtype2: "facedir",
  light_source: 7,
});
register_spawner("sub_core:lithium_outcrop", "sub_core:columnar_basalt", "sub_core:columnar_basalt", BASALT);
