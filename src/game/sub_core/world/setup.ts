import { PLAN_KEY } from "./generator/plan";
import { Planner } from "./planning/planner";
import { closeRegistration } from "./registry/calls";
import { settleSeed } from "./seed";
import { TERRAIN_VERSION } from "./shape/terrain";
import { storage } from "../runtime/storage";

settleSeed();
core.set_mapgen_setting("mg_name", "singlenode", true);
// The engine takes unloaded map below its water level for solid rock when it repairs light.
core.set_mapgen_setting("water_level", "-31000", true);

const worldsVersion = storage.get_int("terrain_version");
if (worldsVersion > TERRAIN_VERSION) {
  error(
    `This world has terrain version ${worldsVersion}, and this Subnodeica knows only up to ${TERRAIN_VERSION}. Update the game.`,
    0,
  );
}
if (worldsVersion === 0) storage.set_int("terrain_version", TERRAIN_VERSION);

core.register_on_mods_loaded(() => {
  closeRegistration();
  core.ipc_set(PLAN_KEY, new Planner().plan());
});
