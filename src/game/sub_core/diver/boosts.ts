import { perPlayer } from "../runtime/scheduler";

/** `oxygen` adds seconds to the tank, and `swim_speed` and `air_use` add a share of the usual rate. */
export type Boost = "oxygen" | "swim_speed" | "air_use";

const boostsOf = perPlayer((): Record<Boost, Registry<number>> => ({
  oxygen: {},
  swim_speed: {},
  air_use: {},
}));

/** Sets what one source, such as a piece of gear, adds until the player leaves. Sources add up. */
export function setBoost(player: PlayerRef, boost: Boost, source: string, amount: number | undefined): void {
  boostsOf(player)[boost][source] = amount;
}

export function boostOf(player: PlayerRef, boost: Boost): number {
  let total = 0;
  for (const [, amount] of pairs(boostsOf(player)[boost])) total += amount;
  return total;
}
