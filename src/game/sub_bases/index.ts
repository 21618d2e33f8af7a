import "./hull";
import "./hatch";
import "./lifepod/layout";
import "./lifepod/waking";
import "./lifepod/outfitting";
import "./builder/tool";
import "./api";
import "./base/hatchway";
import "./base/indoors";
import "./base/leaks";
import "./moonpool/console";
import "./content/pieces";
import "./content/subtitles";
import "./fittings/index";

export {
  get_base_at,
  get_bases,
  get_fitting_at,
  get_fittings,
  has_powered_base,
  is_indoors,
} from "./base/queries";
export { choose as setBuilderTask } from "./builder/choice";
export { openMenu as openBuilderMenu } from "./builder/menu";
export { dockAt } from "./moonpool/dock";
export { register_fitting } from "./registry/fittings";
export { register_panel, register_piece } from "./registry/pieces";
export type { Base, Fitting, FittingDefinition } from "./types";
export { build, get_cell, remove } from "./works/by-place";

export { RADIO_FACING, RADIO_PLACE } from "./lifepod/layout";
