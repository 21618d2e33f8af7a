import { publish } from "../sub_core/index";
import {
  get_base_at,
  get_bases,
  get_fitting_at,
  get_fittings,
  has_powered_base,
  is_indoors,
} from "./base/queries";
import { register_fuel } from "./fittings/bioreactor";
import { register_crop } from "./fittings/crops";
import { register_scan_target } from "./fittings/scanner/targets";
import { register_fitting, registered_fittings } from "./registry/fittings";
import { register_panel, register_piece, registered_panels, registered_pieces } from "./registry/pieces";
import { build, get_cell, remove } from "./works/by-place";

export const sub_bases = publish("sub_bases", {
  register_piece,
  register_panel,
  register_fitting,
  register_crop,
  register_fuel,
  register_scan_target,
  registered_pieces,
  registered_panels,
  registered_fittings,
  build,
  remove,
  get_cell,
  get_base_at,
  get_bases,
  get_fitting_at,
  get_fittings,
  is_indoors,
  has_powered_base,
});
