import {
  clearNode,
  describe,
  give,
  nodeAction,
  onRightClick,
  playAt,
  pointAhead,
  registerItem,
} from "../../sub_core/index";
import { S } from "../text";
import { place, registerPlaced } from "./placed";

const FLARE_SECONDS = 300;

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
