import { RADIO_PLACE, RADIO_FACING, register_fitting } from "../../sub_bases/index";
import { every, get_places, nodeAction, notify, playAt, refuse } from "../../sub_core/index";
import { wallMachine } from "../../sub_crafts/index";
import { LIFEPOD_LOGS } from "../places/lifepod";
import { POSTS } from "../places/post";
import { hasLog } from "../salvage/archive";
import { WRECK_LOGS } from "../salvage/logs";
import { S } from "../text";
import { above, easiest, unopenedWrecks } from "./bearings";
import { radioWorks, register_signal, send_signal, switchRadioOn } from "./signals";

const RADIO = "sub_story:radio";
const BROKEN_RADIO = "sub_story:broken_radio";
const BEACON = "sub_story:beacon";
const REPAIR_SECONDS = 3;

let beacon: Vector | undefined;

/** The places, off the story's own path, that hold a log which the crew lacks. */
function unreadPlaces(): Vector[] {
  return [
    ...get_places("sub_story:lifepod").filter((_, index) => !hasLog(LIFEPOD_LOGS[index]!)),
    ...POSTS.flatMap(({ name, log }) => (hasLog(log) ? [] : get_places(name))),
    ...(WRECK_LOGS.every(({ number }) => hasLog(number)) ? [] : unopenedWrecks()),
  ];
}

register_signal(BEACON, {
  title: S("Faint beacon"),
  text: S("No voice, only a data box, saying its own number over and over."),
  place: () => above(beacon),
  done: () => !unreadPlaces().some((pos) => beacon !== undefined && vector.equals(pos, beacon)),
});

function listen(pos: Position, player: PlayerRef): void {
  playAt("sub_story_static", pos);
  beacon = easiest(unreadPlaces(), pos);
  if (beacon === undefined) return notify(player, S("Only the sea. No beacon is still calling."));
  send_signal(BEACON);
  notify(player, S("The nearest beacon is marked."), "good");
}

const WORKING: NodeDefinition = { ...wallMachine("radio", S("Radio")), light_source: 3 };
const HOVER_TEXT = S("Radio\nRight click: listen for a beacon");

core.register_node(RADIO, {
  ...WORKING,
  _hovertext: HOVER_TEXT,
  on_rightclick: nodeAction((pos, _node, player) => listen(pos, player)),
});

register_fitting("sub_story:base_radio", {
  description: S("Radio"),
  recipe: ["sub_core:titanium", "sub_crafts:copper_wire"],
  place: "wall",
  node: WORKING,
  hovertext: (radio) => (radio.powered() ? HOVER_TEXT : S("Radio\nNo power")),
  on_rightclick: (radio, player) =>
    radio.powered() ? listen(radio.pos, player) : refuse(player, S("The base has no power.")),
  on_show: (radio) => {
    if (!radioWorks() && radio.powered()) switchRadioOn();
  },
});

core.register_node(BROKEN_RADIO, {
  ...wallMachine("radio", S("Broken radio")),
  tiles: ["sub_crafts_radio.png^[hsl:0:-75:-35"],
  groups: { not_in_creative_inventory: 1 },
  _hovertext: S("Broken radio\nNeeds a repair tool"),
  on_rightclick: nodeAction((_pos, _node, player) => refuse(player, S("The radio needs a repair tool."))),
  _on_repair: (pos, _player, seconds) => {
    const meta = core.get_meta(pos);
    meta.set_float("repaired", meta.get_float("repaired") + seconds);
    if (meta.get_float("repaired") < REPAIR_SECONDS) return true;
    switchRadioOn();
    hangRadio();
    playAt("sub_story_static", pos);
    return false;
  },
});

/** Where the lifepod's radio hangs, if the map there is loaded. */
export function lifepodRadio(): Vector | undefined {
  return core.find_node_near(RADIO_PLACE, 2, [RADIO, BROKEN_RADIO], true);
}

/** The node is a view of the crew's storage. So a lifepod from an older world gets one too, in its nearest free place. */
function hangRadio(): void {
  if (core.get_node_or_nil(RADIO_PLACE) === undefined) return;
  const pos = lifepodRadio() ?? core.find_node_near(RADIO_PLACE, 2, ["air"], true);
  const name = radioWorks() ? RADIO : BROKEN_RADIO;
  if (pos !== undefined && core.get_node(pos).name !== name)
    core.set_node(pos, { name, param2: RADIO_FACING });
}

every(1, hangRadio);
