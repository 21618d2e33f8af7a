import { publish } from "../sub_core/index";
import { get_formspec } from "./fabricator/workstation";
import {
  isUnlocked,
  register_blueprint,
  registered_blueprints,
  unlock_blueprint,
} from "./recipes/blueprints";
import { get_recipe, register_craft, registered_crafts } from "./recipes/registry";
import { can_do_recipe } from "./recipes/supplies";
import { register_scannable, registered_scannables } from "./scanner/subjects";

export const sub_crafts = publish("sub_crafts", {
  registered_crafts,
  register_craft,
  get_recipe,
  can_do_recipe,
  get_formspec,
  registered_blueprints,
  register_blueprint,
  unlock_blueprint,
  has_blueprint: isUnlocked,
  registered_scannables,
  register_scannable,
});
