import { boostOf } from "../diver/boosts";
import { hasAppetite } from "../modes/mode";
import { numberSetting } from "../runtime/settings";

const A_DAY = 86400;

/** Seconds from full to empty. This table becomes `sub_core`, so a mod may change them there. */
export const limits = {
  max_hunger: numberSetting("subnodeica_max_hunger", 3000, 1, 100 * A_DAY),
  max_thirst: numberSetting("subnodeica_max_thirst", 2000, 1, 100 * A_DAY),
  max_breath: numberSetting("subnodeica_max_breath", 45, 1, A_DAY),
};

/** Each is a key of the player's metadata, which holds the seconds left. */
export type Meter = "hunger" | "thirst" | "breath";

export function capacityOf(player: PlayerRef, meter: Meter): number {
  if (meter === "breath") return limits.max_breath + boostOf(player, "oxygen");
  return meter === "hunger" ? limits.max_hunger : limits.max_thirst;
}

export function readMeter(player: PlayerRef, meter: Meter): number {
  if (meter !== "breath" && !hasAppetite()) return capacityOf(player, meter);
  const seconds = tonumber(player.get_meta().get(meter));
  return seconds !== undefined && seconds < math.huge ? Math.max(0, seconds) : capacityOf(player, meter);
}

export function writeMeter(player: PlayerRef, meter: Meter, seconds: number): void {
  player.get_meta().set_float(meter, seconds);
}

export function shareOf(player: PlayerRef, meter: Meter): number {
  return readMeter(player, meter) / capacityOf(player, meter);
}

export function addOxygen(player: PlayerRef, seconds: number): void {
  writeMeter(
    player,
    "breath",
    Math.max(0, Math.min(capacityOf(player, "breath"), readMeter(player, "breath") + seconds)),
  );
}

/** False for the dead, and where damage is off. */
export function isMortal(player: PlayerRef): boolean {
  return player.get_hp() > 0 && (player.get_armor_groups().immortal ?? 0) === 0;
}

core.register_on_respawnplayer((player) => {
  for (const meter of ["hunger", "thirst", "breath"] as const)
    writeMeter(player, meter, capacityOf(player, meter));
});
