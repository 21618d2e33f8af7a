import {
  clearNode,
  describe,
  give,
  nodeAction,
  onRightClick,
  playAt,
  pointAhead,
  registerEmitter,
  registerItem,
} from "../../sub_core/index";
import { S } from "../text";
import { place, registerPlaced } from "./placed";

const FLARE_SECONDS = 300;
const SPUTTER_SECONDS = 2;

/** Sets the light against what is pointed at, or leaves it hanging in the water ahead. */
function placing(name: string, sound: string): ItemDefinition {
  return onRightClick((stack, player, pointed) => {
    const pos = pointed.type === "node" ? pointed.above : vector.round(pointAhead(player, 3, 0.5));
    if (!place(player, name, pos)) return stack;
    playAt(sound, pos);
    stack.take_item();
    return stack;
  });
}

registerPlaced("flare", {
  description: S("Burning flare"),
  light_source: 14,
  pointable: false,
  buildable_to: true,
  drop: "",
  on_construct: (pos) => core.get_node_timer(pos).start(FLARE_SECONDS),
  on_timer: (pos) => clearNode(pos),
  groups: { flare: 1 },
});

// Light has no colour in the engine, so the red is a halo.
registerEmitter("flare", SPUTTER_SECONDS, (pos) => {
  const flame = { time: SPUTTER_SECONDS + 0.3, pos: vector.offset(pos, 0.12, -0.25, 0.17), glow: 14 };
  return [
    {
      ...flame,
      amount: 6,
      exptime: 1.4,
      size: { min: 14, max: 22 },
      texture: { name: "sub_core_halo.png^[multiply:#ff4030", alpha_tween: { 1: 0, 2: 0.7, style: "pulse" } },
    },
    {
      ...flame,
      amount: 36,
      vel: { min: vector.new(-0.5, 0.4, -0.5), max: vector.new(0.5, 1.5, 0.5) },
      exptime: { min: 0.5, max: 1.3 },
      size: { min: 0.8, max: 1.8 },
      texture: { name: "sub_core_halo.png^[multiply:#ffd090", scale_tween: { 1: 1, 2: 0.2 } },
    },
  ];
});

registerItem("sub_crafts:item_flare", {
  _held: "fist",
  description: describe(S("Flare"), S("Right click: light it. Burns for five minutes.")),
  inventory_image: "sub_crafts_flare.png",
  ...placing("flare", "sub_crafts_flare"),
});

const takeLightStick = nodeAction((pos, _node, player) => {
  if (give(player, "sub_crafts:item_light_stick")) clearNode(pos);
});

registerPlaced("light_stick", {
  description: S("Light stick"),
  light_source: 14,
  drop: "sub_crafts:item_light_stick",
  _hovertext: S("Light stick\nClick: take"),
  on_punch: takeLightStick,
  on_rightclick: takeLightStick,
});

registerItem("sub_crafts:item_light_stick", {
  description: describe(S("Light stick"), S("Right click: set it out. It never goes out.")),
  inventory_image: "sub_crafts_light_stick.png",
  ...placing("light_stick", "sub_core_deploy"),
});
