import { publish } from "../sub_core/index";
import { register_deposit } from "./fittings/deposits";
import { register_module, registered_modules } from "./fittings/modules";
import { add_huds, remove_huds, update_huds } from "./riding/huds";
import { register_vehicle, registered_vehicles } from "./vehicle/register";

export const sub_vehicles = publish("sub_vehicles", {
  add_huds,
  update_huds,
  remove_huds,
  registered_vehicles,
  register_vehicle,
  registered_modules,
  register_module,
  register_deposit,
});
