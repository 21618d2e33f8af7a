import "./api";
import "./world/setup";
import "./atmosphere/view";
import "./atmosphere/motes";
import "./diver/body";
import "./hud/depth";
import "./vitals/gauges";
import "./content/index";

export { type Boost, boostOf, setBoost } from "./diver/boosts";
export { clickNode } from "./diver/clicks";
export { depthOf, EYE_HEIGHT, eyesOf, isWaterAt, WAVES } from "./diver/place";
export { type Gauge, hideGauge, showGauge } from "./hud/gauge";
export { hudOf } from "./hud/layer";
export { notify } from "./hud/notices";
export { BOLD, hudColour, INK } from "./hud/style";
export { clamp, lerp, smoothstep } from "./maths";
export { Call, must, optional, type Rule, type Rules } from "./runtime/checks";
export { publish } from "./runtime/publish";
export { every, everyPlayer, perPlayer, uptime } from "./runtime/scheduler";
export { numberSetting } from "./runtime/settings";
export { do_item_eat, item_eat } from "./vitals/appetite";
export { addOxygen } from "./vitals/meters";
export {
  add_water_physics,
  get_waterlogged,
  nodeInWater,
  register_waterloggable,
  waterOf,
} from "./water/registry";
export { get_biome_at, get_floor_height } from "./world/queries";
export { isKindOfBiome, registered_biomes } from "./world/registry/biomes";
export { register_decor, register_landmark, register_schem } from "./world/registry/decorations";
export { register_spawner } from "./world/registry/spawners";
export { Sculpture } from "./world/sculpture";
