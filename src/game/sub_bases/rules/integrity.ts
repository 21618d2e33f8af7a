/** What a base can bear before anything is built. */
export const OWN_STRENGTH = 10;
/** Each this many metres down, a piece weighs on the hull as much again. */
const DOUBLING_DEPTH = 150;
export const SECONDS_TO_LEAK = 12;
/** Seconds for one leak to fill a base, and for the pumps to empty it. */
const FILL_SECONDS = 40;
const DRAIN_SECONDS = 12;

/** Integrity is reckoned as it is shown, so that the order of a sum cannot tip it below 0. */
export function inTenths(value: number): number {
  return Math.round(value * 10) / 10;
}

/** What a piece or panel of that strength adds at a height. Depth makes only weakness worse. */
export function strengthAt(strength: number, y: number): number {
  return strength >= 0 ? strength : inTenths(strength * (1 + Math.max(0, -y) / DOUBLING_DEPTH));
}

export function isWeak(integrity: number): boolean {
  return inTenths(integrity) < 0;
}

export interface Strain {
  /** Seconds of weakness since the last leak was sprung or mended. */
  readonly strain: number;
  readonly sprung: number;
}

/** A weak hull springs leaks one by one, and the weaker it is the more. */
export function strainHull(integrity: number, leaks: number, strain: number, seconds: number): Strain {
  const due = isWeak(integrity) ? Math.ceil(-integrity / 3) - leaks : 0;
  if (due <= 0) return { strain: 0, sprung: 0 };
  const sprung = Math.min(due, Math.floor((strain + seconds) / SECONDS_TO_LEAK));
  return { strain: sprung === due ? 0 : strain + seconds - sprung * SECONDS_TO_LEAK, sprung };
}

/** From 0 for dry to 1 for full. It falls only once every leak is mended. */
export function nextFlood(flood: number, leaks: number, seconds: number): number {
  return leaks > 0
    ? Math.min(1, flood + (seconds * leaks) / FILL_SECONDS)
    : Math.max(0, flood - seconds / DRAIN_SECONDS);
}

/** Layers of nodes under water: none, to the waist, or over the head. */
export function floodLayers(flood: number): number {
  return flood >= 0.6 ? 2 : flood >= 0.1 ? 1 : 0;
}

/** Whether a change deserves a warning. */
export function weakens(before: number, after: number): boolean {
  return isWeak(after) && after < before;
}
