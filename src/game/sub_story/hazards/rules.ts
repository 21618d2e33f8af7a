/** How deep a diver without a suit can swim, in metres. */
export const BARE_DEPTH = 200;
/** Below this, air goes faster without a rebreather. */
export const THIN_AIR_DEPTH = 100;

/** The further seconds of air that each second costs. It goes in quarters, so that it seldom changes. */
export function extraAirUse(depth: number): number {
  return Math.ceil(Math.max(0, depth - THIN_AIR_DEPTH) / 25) / 4;
}

/** Hit points a second, `excess` metres below what the suit is rated for. */
export function pressureHarm(excess: number): number {
  return excess <= 0 ? 0 : Math.min(5, Math.ceil(excess / 15));
}

/** Metres from the ship's keel line. */
export const RADIATION = { full: 22, edge: 50, warning: 68 };
const SECONDS_TO_SICKEN = 8;
const SECONDS_TO_RECOVER = 20;

/** From 0 to 1. */
export function radiationAt(distance: number): number {
  return Math.max(0, Math.min(1, (RADIATION.edge - distance) / (RADIATION.edge - RADIATION.full)));
}

/** From 0 to 1, where harm begins. So a short dash, as for a lost cache, costs nothing. */
export function nextDose(dose: number, radiation: number, seconds: number): number {
  const rate = radiation > 0 ? radiation / SECONDS_TO_SICKEN : -1 / SECONDS_TO_RECOVER;
  return Math.max(0, Math.min(1, dose + rate * seconds));
}
