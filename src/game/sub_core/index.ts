import "./saves/upgrade";
import "./api";
import "./runtime/collector";
import "./kept/carried";
import "./world/setup";
import "./world/commands";
import "./atmosphere/view";
import "./atmosphere/motes";
import "./atmosphere/plankton";
import "./atmosphere/clouds";
import "./atmosphere/shafts";
import "./atmosphere/ambience";
import "./sound/footsteps";
import "./sound/music";
import "./diver/body";
import "./diver/rejoining";
import "./modes/creative";
import "./modes/death";
import "./items/dropped";
import "./hud/hover";
import "./vitals/air-sources";
import "./vitals/heat-sources";
import "./hud/depth";
import "./hud/touch";
import "./vitals/gauges";
import "./content/index";

export { registerEmitter } from "./atmosphere/emitters";
export { daylight } from "./atmosphere/haze";
export { SHADOW_INTENSITY } from "./atmosphere/sky";
export { splashAt } from "./atmosphere/splashes";
export { become_corpse } from "./corpses/corpse";
export { aimOf, pointAhead } from "./diver/aim";
export { type Boost, boostOf, setBoost } from "./diver/boosts";
export { clickNode } from "./diver/clicks";
export { chooseOptions, type Options, optionsOf } from "./diver/options";
export { putInHand } from "./diver/held-item";
export { depthOf, EYE_HEIGHT, eyesOf, isWaterAt, WAVES } from "./diver/place";
export { type Seat, seatOf, setSeat } from "./diver/seat";
export { Form, isInReach } from "./forms/layer";
export { STORAGE_FOOT, STORAGE_LEFT, storageForm } from "./forms/storage-form";
export { withFittedText } from "./forms/text-size";
export * as theme from "./forms/theme";
export { type Gauge, hideGauge, showGauge } from "./hud/gauge";
export { hudOf, SCENERY } from "./hud/layer";
export { notify } from "./hud/notices";
export { type PanelRow, setPanel } from "./hud/panels";
export { fitOf, onRefit } from "./hud/screen";
export { hideStrip, showStrip } from "./hud/strip";
export { BOLD, FULL_SCREEN, hudColour, INK } from "./hud/style";
export { addToStacks, give, mayChange, refuse, titleOf } from "./items/giving";
export { clearNode, drop_if_slash, give_item, holdsBlade, nodeAction } from "./items/harvest";
export { looseLooks } from "./items/held";
export { describe, onRightClick, registerItem, registerTool } from "./items/register";
export { hasCopy, listsOf, removeCopy, restoreCopy, writeCopy } from "./kept/copies";
export { deployable, equipmentLooks } from "./kept/deploying";
export { type HasItems, HOLD_LIST, Holds } from "./kept/holds";
export { Keeper, type Kept, type KeptView, pointedKept } from "./kept/keeper";
export { registerRetired } from "./kept/retired";
export { Lamp, openNodeOf } from "./light/lamps";
export { clamp, GOLDEN_ANGLE, lerp, smoothstep } from "./maths";
export { type GameMode, gameMode } from "./modes/mode";
export { Call, must, optional, type Rule, type Rules } from "./runtime/checks";
export { guarded, guardedFor } from "./runtime/guard";
export { translatedFor } from "./runtime/language";
export { publish } from "./runtime/publish";
export { every, everyPlayer, perPlayer, uptime } from "./runtime/scheduler";
export { flagSetting, numberSetting } from "./runtime/settings";
export { play_sound, playAt, playFor } from "./runtime/sounds";
export { claimFormat, eraseTable, inBackground, readTable, takeId, writeTable } from "./runtime/stored";
export { LONGEST_NAME, typedName } from "./runtime/typed-name";
export { register_subtitle, registered_subtitles } from "./sound/subtitles";
export { do_item_eat, item_eat } from "./vitals/appetite";
export { addOxygen, isMortal, shareOf } from "./vitals/meters";
export { registerStaleAir } from "./vitals/stale-air";
export {
  add_water_physics,
  get_waterlogged,
  nodeInWater,
  register_waterloggable,
  registered_waterloggables,
  registered_waters,
  waterOf,
} from "./water/registry";
export { LOCAL_WATER } from "./world/planning/palette";
export { get_biome_at, get_floor_height, get_places, landformHeight, locate } from "./world/queries";
export { isKindOfBiome, registered_biomes } from "./world/registry/biomes";
export {
  register_decor,
  register_landmark,
  register_schem,
  registered_decors,
} from "./world/registry/decorations";
export {
  register_carver,
  register_structure,
  type StructureSite,
  type SitingDefinition,
} from "./world/registry/places";
export { register_spawner } from "./world/registry/spawners";
export { Sculpture } from "./world/sculpture";
export { eachShellCell, readShell, type ShellFile } from "./world/shells";
export { worldSeed } from "./world/seed";
export { Noise } from "./world/shape/noise";
export { Random, seedAt } from "./world/shape/random";
export { currentSurvey } from "./world/survey";
