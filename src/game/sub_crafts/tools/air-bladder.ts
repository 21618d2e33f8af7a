import {
  addOxygen,
  describe,
  everyPlayer,
  eyesOf,
  isWaterAt,
  onRightClick,
  perPlayer,
  playAt,
  refuse,
  registerTool,
} from "../../sub_core/index";
import { S } from "../text";
import { onUse } from "./jobs";
import { CHARGE_BAR } from "./power";

const NAME = "sub_crafts:air_bladder";
const SPENT = 65535;
const BREATH_SECONDS = 15;
const LIFT_SPEED = 9;
/** More than the water's drag on a swimmer, which the client applies. */
const LIFT_ACCELERATION = 45;
const LIFT_SECONDS = 10;

const liftOf = perPlayer(() => ({ secondsLeft: 0 }));

/** Lets the air out of the bladder in hand, if it has any and there is a reason to. */
function release(player: PlayerRef): boolean {
  const bladder = player.get_wielded_item();
  if (!isWaterAt(eyesOf(player))) return false;
  if (bladder.get_wear() > 0) {
    refuse(player, S("The bladder is empty. It fills again in the air."));
    return false;
  }
  bladder.set_wear(SPENT);
  player.set_wielded_item(bladder);
  playAt("sub_crafts_inflate", player.get_pos());
  return true;
}

registerTool(NAME, {
  ...CHARGE_BAR,
  description: describe(S("Air bladder"), S("Left click: shoot upward. Right click: breathe its air.")),
  on_use: onUse((player) => {
    if (release(player)) liftOf(player).secondsLeft = LIFT_SECONDS;
  }),
  ...onRightClick((_stack, player) => {
    if (release(player)) addOxygen(player, BREATH_SECONDS);
    return player.get_wielded_item();
  }),
});

everyPlayer(0, (player, elapsed) => {
  const lift = liftOf(player);
  if (lift.secondsLeft <= 0) return;
  lift.secondsLeft = isWaterAt(eyesOf(player)) ? lift.secondsLeft - elapsed : 0;
  const push = Math.min(LIFT_SPEED - player.get_velocity().y, LIFT_ACCELERATION * elapsed);
  if (lift.secondsLeft > 0 && push > 0) player.add_velocity({ x: 0, y: push, z: 0 });
});

everyPlayer(1, (player) => {
  const inventory = player.get_inventory();
  if (isWaterAt(eyesOf(player)) || !inventory.contains_item("main", NAME)) return;
  inventory.get_list("main")!.forEach((stack, index) => {
    if (stack.get_name() !== NAME || stack.get_wear() === 0) return;
    stack.set_wear(0);
    inventory.set_stack("main", index + 1, stack);
  });
});
