import {
  describe,
  mayChange,
  onRightClick,
  refuse,
  registerRetired,
  registerTool,
} from "../../sub_core/index";
import { onUse, register_craft, registerFragments } from "../../sub_crafts/index";
import { weakens } from "../rules/integrity";
import { S } from "../text";
import { WALL_GROUP } from "../view/nodes";
import { BUILDER_RANGE } from "./aiming";
import { BUILDER, choiceOf, holdsBuilder } from "./choice";
import { openMenu } from "./menu";
import { orderFor } from "./orders";
import { guidanceFor, previewText, updatePreview } from "./preview";

function act(player: PlayerRef): void {
  const choice = choiceOf(player);
  if (!holdsBuilder(player)) return;
  if (choice.task === undefined) return openMenu(player);
  const order = orderFor(player);
  if (order === undefined) return refuse(player, guidanceFor(player));
  if (order.protectedAt !== undefined) return void mayChange(player, order.protectedAt);
  if (order.refusal !== undefined) return refuse(player, order.refusal);
  const change = order.work.integrity?.();
  const deed = `${order.work.title} ${core.pos_to_string(order.work.pos)}`;
  if (change !== undefined && weakens(change[0], change[1]) && choice.warnedOf !== deed) {
    choice.warnedOf = deed;
    return refuse(player, S("This will make the hull leak. Click again to do it anyway."));
  }
  choice.warnedOf = undefined;
  order.carryOut();
  updatePreview(player);
}

registerTool(BUILDER, {
  _held: "sub_bases_builder_held.png",
  description: describe(S("Habitat builder"), S("Right click: choose what to build. Left click: build it.")),
  range: BUILDER_RANGE,
  pointabilities: { nodes: { [`group:${WALL_GROUP}`]: true } },
  _hovertext: (_held, player) => previewText(player),
  on_use: onUse((player) => act(player), true),
  ...onRightClick((_stack, player) => void openMenu(player)),
});

register_craft({
  category: "personal",
  subcategory: "tools",
  blueprint: BUILDER,
  output: [BUILDER],
  recipe: ["sub_crafts:computer_chip", "sub_crafts:wiring_kit", "sub_core:titanium"],
});

registerFragments(BUILDER, S("Habitat builder"), 2, [
  ["sub_core:shallows", 0.0002],
  ["sub_core:forest", 0.00025],
]);

// Worlds of the original Subnodeica may hold these.
registerRetired("sub_bases:box");
registerRetired("sub_bases:piece");
