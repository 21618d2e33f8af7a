import { boostOf } from "../diver/boosts";
import { eyesOf, isWaterAt } from "../diver/place";
import { seatOf } from "../diver/seat";
import { hudOf } from "../hud/layer";
import { FULL_SCREEN } from "../hud/style";
import { notify } from "../hud/notices";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { playFor } from "../runtime/sounds";
import { S } from "../text";
import { capacityOf, isMortal, readMeter, writeMeter } from "./meters";
import { blackout, nextOxygen } from "./rules";
import { isAirStale } from "./stale-air";

export const LOW_OXYGEN = 12;
/** Seconds without air before harm begins, and the share of full health lost in each after. */
const GRACE = 2;
const DROWNING = 0.2;

const lungsOf = perPlayer(() => ({ secondsWithout: 0 }));

function isAiry(eyes: Position): boolean {
  return !isWaterAt(eyes) && !isAirStale(eyes);
}

function showBlackout(player: PlayerRef, darkness: number): void {
  const hud = hudOf(player);
  if (darkness <= 0) return ["blackout", "blackout:edges"].forEach((name) => hud.remove(name));
  const layer = (name: string, texture: string, share: number): void =>
    hud.set(name, {
      ...FULL_SCREEN,
      text: `${texture}^[opacity:${Math.min(255, Math.round(share * 32) * 8)}`,
      z_index: -350,
    });
  // Sight narrows before it goes.
  layer("blackout:edges", "sub_core_vignette.png^[multiply:#00040c", darkness * 3);
  layer("blackout", "[fill:1x1:#00040c", darkness);
}

// The engine's own breath falls every two seconds, and cannot count ours.
core.register_on_joinplayer((player) => player.set_flags({ drowning: false, breathing: false }));

everyPlayer(0.25, (player, elapsed) => {
  const lungs = lungsOf(player);
  const breathing = !isMortal(player) || seatOf(player)?.hasAir === true || isAiry(eyesOf(player));
  const before = readMeter(player, "breath");
  const rate = breathing ? 1 : 1 + boostOf(player, "air_use");
  const oxygen = nextOxygen(before, capacityOf(player, "breath"), breathing, elapsed * rate);
  if (oxygen !== before) writeMeter(player, "breath", oxygen);
  if (before > LOW_OXYGEN && oxygen <= LOW_OXYGEN) {
    notify(player, S("Oxygen low. Swim for the surface."), "warning");
    playFor("sub_core_oxygen_low", player);
  }
  const wasWithout = lungs.secondsWithout;
  lungs.secondsWithout = oxygen > 0 ? 0 : wasWithout + elapsed;
  showBlackout(player, breathing ? 0 : blackout(oxygen, lungs.secondsWithout));
  if (lungs.secondsWithout >= GRACE && Math.floor(lungs.secondsWithout) > Math.floor(wasWithout)) {
    player.set_hp(player.get_hp() - Math.ceil(player.get_properties().hp_max * DROWNING), {
      type: "drown",
    });
  }
});
