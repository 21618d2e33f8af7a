import { clickNode } from "../diver/clicks";
import { notify } from "../hud/notices";
import { hasAppetite } from "../modes/mode";
import { Call, must, optional } from "../runtime/checks";
import { everyPlayer } from "../runtime/scheduler";
import { playFor } from "../runtime/sounds";
import { S } from "../text";
import { addOxygen, capacityOf, isMortal, readMeter, shareOf, writeMeter } from "./meters";
import { afterMeal } from "./rules";

export const LOW_SHARE = 0.2;
const HARM_SECONDS = 6;
/** A diver who is fed and watered above this mends slowly. */
const THRIVING = 0.6;

const NEEDS = [
  { meter: "hunger", low: S("You are hungry. Catch a fish."), empty: S("You are starving.") },
  { meter: "thirst", low: S("You are thirsty. Find water to drink."), empty: S("You are dying of thirst.") },
] as const;

everyPlayer(1, (player, elapsed) => {
  if (!isMortal(player) || !hasAppetite()) return;
  for (const { meter, low } of NEEDS) {
    const before = shareOf(player, meter);
    writeMeter(player, meter, Math.max(0, readMeter(player, meter) - elapsed));
    if (before > LOW_SHARE && shareOf(player, meter) <= LOW_SHARE) {
      notify(player, low, "warning");
      playFor("sub_core_warning", player);
    }
  }
});

everyPlayer(HARM_SECONDS, (player, elapsed) => {
  for (const { meter, empty } of NEEDS) {
    if (elapsed === 0 || !isMortal(player) || readMeter(player, meter) > 0) continue;
    notify(player, empty, "warning");
    player.set_hp(player.get_hp() - Math.ceil(player.get_properties().hp_max / 20));
  }
});

everyPlayer(30, (player, elapsed) => {
  const thriving = shareOf(player, "hunger") > THRIVING && shareOf(player, "thirst") > THRIVING;
  if (elapsed > 0 && thriving && isMortal(player)) player.set_hp(player.get_hp() + 1);
});

function eat(
  food: number,
  water: number,
  oxygen: number,
  stack: ItemStack,
  user: ObjectRef | undefined,
): ItemStack {
  if (!core.is_player(user) || stack.is_empty()) return stack;
  const before = { hunger: shareOf(user, "hunger"), thirst: shareOf(user, "thirst") };
  // A full stomach must not keep a diver from the air in a meal.
  const after =
    afterMeal(before, food, water) ?? (oxygen > 0 && shareOf(user, "breath") < 0.95 ? before : undefined);
  if (after === undefined) {
    notify(user, S("You are neither hungry nor thirsty."));
    return stack;
  }
  writeMeter(user, "hunger", after.hunger * capacityOf(user, "hunger"));
  writeMeter(user, "thirst", after.thirst * capacityOf(user, "thirst"));
  addOxygen(user, oxygen);
  playFor(water > food ? "sub_core_drink" : "sub_core_eat", user);
  stack.take_item();
  return stack;
}

/** Food and water are percentages; oxygen, which may be left out, is seconds. Returns what is left of the stack. */
export function do_item_eat(
  food: number,
  water: number,
  ...rest:
    [stack: ItemStack, user?: ObjectRef] | [oxygen: number | undefined, stack: ItemStack, user?: ObjectRef]
): ItemStack {
  const [first, second, third] = rest;
  return first === undefined || typeof first === "number"
    ? eat(food, water, first ?? 0, second as ItemStack, third)
    : eat(food, water, 0, first, second as ObjectRef);
}

export function item_eat(food: number, water: number, oxygen?: number): ItemAction {
  new Call("sub_core.item_eat")
    .expect("food", food, must.number)
    .expect("water", water, must.number)
    .expect("oxygen", oxygen, optional(must.number));
  return (stack, user, pointed) =>
    clickNode(stack, user, pointed) ?? eat(food, water, oxygen ?? 0, stack, user);
}
