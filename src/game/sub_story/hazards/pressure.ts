import { depthOf, everyPlayer, eyesOf, isMortal, isWaterAt, notify, perPlayer } from "../../sub_core/index";
import { playFor, seatOf, setBoost } from "../../sub_core/index";
import { S } from "../text";
import { BARE_DEPTH, extraAirUse, pressureHarm } from "./rules";
import { wornRating } from "./worn";

const WARNING_METRES = 15;
/** Time enough to get back aboard. */
const GRACE_SECONDS = 4;

const stateOf = perPlayer(() => ({ secondsTooDeep: 0, warned: false, thinAir: false }));

function suitDepthOf(player: PlayerRef): number {
  return Math.max(BARE_DEPTH, wornRating(player, "body", "pressure_suit"));
}

everyPlayer(1, (player, elapsed) => {
  const state = stateOf(player);
  const isExposed = isMortal(player) && seatOf(player) === undefined && isWaterAt(eyesOf(player));
  const depth = isExposed ? depthOf(player) : 0;

  const extra = wornRating(player, "head", "rebreather") > 0 ? 0 : extraAirUse(depth);
  setBoost(player, "air_use", "sub_story:depth", extra);
  if (extra > 0 && !state.thinAir)
    notify(player, S("Without a rebreather, air goes faster this deep."), "warning");
  state.thinAir = extra > 0;

  const limit = suitDepthOf(player);
  const isNear = depth > limit - WARNING_METRES;
  if (isNear && !state.warned) notify(player, S("Your suit is rated to @1 m.", limit), "warning");
  state.warned = isNear;
  state.secondsTooDeep = depth > limit ? state.secondsTooDeep + elapsed : 0;
  if (depth <= limit) return;
  notify(player, S("The pressure is crushing you. Rise above @1 m.", limit), "warning");
  playFor("sub_story_pressure", player);
  if (state.secondsTooDeep > GRACE_SECONDS)
    player.set_hp(player.get_hp() - pressureHarm(depth - limit), { type: "set_hp", cause: "pressure" });
});
