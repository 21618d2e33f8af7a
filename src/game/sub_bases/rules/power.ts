/** Energy a second for the lights and air of a base, and more for each piece. */
const LIFE_SUPPORT = 0.02;
const LIGHTS = 0.001;
const SLICE_SECONDS = 30;
/** A prime, so that the slices of a long absence do not all fall at one time of day. */
const MOST_SLICES = 241;

export function upkeepOf(pieces: number): number {
  return LIFE_SUPPORT + LIGHTS * pieces;
}

/** Into how many equal slices a stretch of time is cut, so that day and night both count. */
export function slicesOf(seconds: number): number {
  return Math.min(MOST_SLICES, Math.ceil(seconds / SLICE_SECONDS));
}

export interface Flow {
  readonly energy: number;
  /** How much of what was wanted was given, from 0 to 1. */
  readonly share: number;
}

/** One slice of time: what was made comes in, what is wanted goes out, and the rest is stored if it fits. */
export function flow(energy: number, capacity: number, made: number, wanted: number): Flow {
  const given = Math.min(wanted, energy + made);
  return { energy: Math.min(capacity, energy + made - given), share: wanted > 0 ? given / wanted : 1 };
}

/** What each part of a split base takes with it: the same share of its own capacity. */
export function divide(energy: number, capacities: readonly number[]): number[] {
  const whole = capacities.reduce((sum, capacity) => sum + capacity, 0);
  return capacities.map((capacity) => (whole > 0 ? capacity * Math.min(1, energy / whole) : 0));
}
