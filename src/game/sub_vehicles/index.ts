import "./api";
import "./content/subtitles";
import "./bay/bay";
import "./riding/events";
import "./riding/returning";
import "./seaglide";
import "./content/angler";
import "./content/deposits";
import "./content/equipment";
import "./content/seamoth";

export { removeBay, hasBay } from "./bay/bay";
export { startBuilding } from "./bay/building";
export type { BayView } from "./bay/record";
export { register_deposit } from "./fittings/deposits";
export { MODULE_SLOTS, register_module, registered_modules } from "./fittings/modules";
export { board, disembark } from "./riding/crew";
export { moor } from "./vehicle/berth";
export { removeVehicle } from "./vehicle/damage";
export type { VehicleDefinition } from "./vehicle/definition";
export { allVehicles, type Vehicle, vehicleOf } from "./vehicle/fleet";

export { register_vehicle } from "./vehicle/register";
export { requestMap } from "./waterway";
