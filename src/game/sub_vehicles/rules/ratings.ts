export interface ModuleEffects {
  /** Multiplies the crush depth. Only the best one counts. */
  readonly depth?: number;
  /** Adds slots to the hold. */
  readonly storage?: number;
  /** Multiplies damage taken from blows and collisions. */
  readonly damage?: number;
  /** Multiplies the power used. */
  readonly drain?: number;
  readonly sonar?: boolean;
}

/** What a vehicle can do with the modules that it has. */
export interface Ratings {
  readonly crushDepth: number;
  readonly storage: number;
  readonly damage: number;
  readonly drain: number;
  readonly sonar: boolean;
}

export const MOST_STORAGE = 48;

export function rate(crushDepth: number, storage: number, modules: readonly ModuleEffects[]): Ratings {
  const ratings = { crushDepth, storage, damage: 1, drain: 1, sonar: false };
  for (const effects of modules) {
    ratings.crushDepth = Math.max(ratings.crushDepth, Math.round(crushDepth * (effects.depth ?? 1)));
    ratings.storage = Math.min(MOST_STORAGE, ratings.storage + (effects.storage ?? 0));
    ratings.damage *= effects.damage ?? 1;
    ratings.drain *= effects.drain ?? 1;
    ratings.sonar ||= effects.sonar === true;
  }
  return ratings;
}

const HARMLESS_SPEED = 4.5;

/** Hit points lost by a hull that is stopped from `speed`. */
export function impactDamage(speed: number): number {
  return Math.max(0, speed - HARMLESS_SPEED) * 1.2;
}

/** The share of a whole hull lost each second, `excess` metres below the crush depth. */
export function crushRate(excess: number): number {
  return excess <= 0 ? 0 : Math.min(0.1, 0.015 + excess * 0.0006);
}
