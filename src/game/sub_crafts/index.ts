import "./api";
import "./fabricator/node";
import "./fabricator/blueprints-page";
import "./lockers/floating-locker";
import "./scanner/scanner";
import "./tools/air-bladder";
import "./tools/flashlight";
import "./tools/grav-trap";
import "./tools/lights";
import "./tools/pathfinder";
import "./tools/repair-tool";
import "./content/materials";
import "./content/gear";
import "./content/recipes";
import "./content/scans";
import "./content/upland-scans";
import "./content/deep-scans";
import "./content/giant-scans";

export { registerBooster } from "./content/gear";
export { registerFood } from "./content/provisions";
export { browse, recipeBrowser } from "./fabricator/browser";
export { showMaking } from "./fabricator/making";
export { benchFor } from "./fabricator/recipe-row";
export { openWorkstation, type Workstation } from "./fabricator/workstation";
export { LOCKER, lockerInventory, stockLocker } from "./lockers/wall-locker";
export {
  isUnlocked,
  register_blueprint,
  registered_blueprints,
  unlock_blueprint,
  fragmentsFound,
} from "./recipes/blueprints";
export type { Browsing } from "./recipes/categories";
export { obstacleToCraft, onCrafted, performCraft } from "./recipes/crafting";
export {
  amountsOf,
  type Craft,
  type CraftDefinition,
  craftsIn,
  FABRICATOR,
  MODIFICATION,
  register_craft,
  registered_crafts,
  titleOfCraft,
} from "./recipes/registry";
export { registerSupplyFinder } from "./recipes/supplies";
export { onScanned } from "./scanner/scanner";
export { registerFragments } from "./scanner/fragments";
export { register_scannable, registered_scannables } from "./scanner/subjects";
export { onUse, startJob, stopJob } from "./tools/jobs";
export { CHARGE_BAR, chargeOf, drawPower, EMPTY_WEAR, isBattery, POWERED } from "./tools/power";
export { wallMachine } from "./machines";
