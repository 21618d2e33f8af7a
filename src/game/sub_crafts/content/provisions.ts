import {
  describe,
  give,
  item_eat,
  nodeAction,
  notify,
  onRightClick,
  playFor,
  refuse,
  registerItem,
} from "../../sub_core/index";
import { wallMachine } from "../machines";
import { S } from "../text";

const MEDKIT = "sub_crafts:medkit";
const RESTOCK_SECONDS = 600;

/** Food and water in percent, oxygen in seconds. */
export function registerFood(
  name: string,
  title: string,
  food: number,
  water: number,
  extra: ItemDefinition = {},
  oxygen?: number,
): void {
  const signed = (amount: number): string => string.format("%+d", amount);
  const eat = item_eat(food, water, oxygen);
  registerItem(name, {
    description: describe(title, S("Food @1, water @2. Right click: consume.", signed(food), signed(water))),
    on_place: eat,
    on_secondary_use: eat,
    ...extra,
  });
}

registerFood("sub_crafts:filtered_water", S("Filtered water"), 0, 25);
registerFood("sub_crafts:nutrient_bar", S("Nutrient bar"), 60, 0);

registerItem(MEDKIT, {
  description: describe(S("Medkit"), S("Right click: mend half of your health.")),
  ...onRightClick((stack, player) => {
    const full = player.get_properties().hp_max;
    if (player.get_hp() >= full) {
      notify(player, S("You are not hurt."));
      return stack;
    }
    player.set_hp(player.get_hp() + Math.ceil(full / 2));
    playFor("sub_crafts_heal", player);
    stack.take_item();
    return stack;
  }),
});

function minutesUntilStocked(pos: Position): number {
  return Math.ceil((core.get_meta(pos).get_int("stocked_at") - core.get_gametime()) / 60);
}

core.register_node("sub_crafts:medkit_fabricator", {
  ...wallMachine("medkit_fabricator", S("Medkit dispenser")),
  _hovertext: (_held, _player, pointed) => {
    const minutes = pointed.type === "node" ? minutesUntilStocked(pointed.under) : 0;
    return minutes > 0
      ? S("Medkit dispenser\nNext in @1 min", minutes)
      : S("Medkit dispenser\nRight click: take one");
  },
  on_rightclick: nodeAction((pos, _node, player) => {
    const minutes = minutesUntilStocked(pos);
    if (minutes > 0) refuse(player, S("The next medkit is ready in @1 min.", minutes));
    else if (give(player, MEDKIT))
      core.get_meta(pos).set_int("stocked_at", core.get_gametime() + RESTOCK_SECONDS);
  }),
});
