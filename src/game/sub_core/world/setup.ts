import { PLAN_KEY } from "./generator/plan";
import { Planner } from "./planning/planner";
import { closeRegistration } from "./registry/calls";
import { settleSeed } from "./seed";
import { TERRAIN_VERSION } from "./shape/terrain";
import { storage } from "../runtime/storage";
import { claimFormat } from "../runtime/stored";

settleSeed();
core.set_mapgen_setting("mg_name", "singlenode", true);
// The engine takes unloaded map below its water level for solid rock when it repairs light.
core.set_mapgen_setting("water_level", "-31000", true);

claimFormat(storage, "terrain_version", TERRAIN_VERSION, "the terrain");

core.register_on_mods_loaded(() => {
  closeRegistration();
  core.ipc_set(PLAN_KEY, new Planner().plan());
});
