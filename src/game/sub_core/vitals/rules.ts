/** Seconds of oxygen regained in each second of breathing. */
const REFILL_RATE = 25;
/** Nothing is eaten or drunk when both meters are above this. */
const SATED = 0.95;
/** Hunger may overflow, but not without end. */
const FULLEST = 2;

export function nextOxygen(oxygen: number, capacity: number, breathing: boolean, seconds: number): number {
  return Math.max(0, Math.min(capacity, oxygen + (breathing ? REFILL_RATE * seconds : -seconds)));
}

/** Both as shares of a full meter. */
export interface Appetite {
  readonly hunger: number;
  readonly thirst: number;
}

/** The meters after a meal, given in percent, or nothing if the diver is too full for it. */
export function afterMeal(before: Appetite, food: number, water: number): Appetite | undefined {
  if (before.hunger > SATED && before.thirst > SATED) return undefined;
  return {
    hunger: Math.max(0, Math.min(FULLEST, before.hunger + food / 100)),
    thirst: Math.max(0, Math.min(1, before.thirst + water / 100)),
  };
}

/** How dark the view is, from 0 to 1. It starts to fade before the air is gone. */
export function blackout(oxygen: number, secondsWithout: number): number {
  return Math.min(0.92, Math.max(0, 1 - oxygen / 5) * 0.4 + secondsWithout * 0.09);
}
