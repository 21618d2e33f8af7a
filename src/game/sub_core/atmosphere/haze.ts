import { lerp, smoothstep } from "../maths";

/** How the water looks from inside. Channels are 0 to 255; `distance` is how far one can see. */
export interface Haze {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly distance: number;
  readonly start: number;
  /** The least share of its colour that it keeps in the dark. */
  readonly glow: number;
}

export function mixHaze(from: Haze, to: Haze, amount: number): Haze {
  return {
    r: lerp(from.r, to.r, amount),
    g: lerp(from.g, to.g, amount),
    b: lerp(from.b, to.b, amount),
    distance: lerp(from.distance, to.distance, amount),
    start: lerp(from.start, to.start, amount),
    glow: lerp(from.glow, to.glow, amount),
  };
}

/** 0 at night and 1 by day, for a time of day from 0 to 1. It follows the engine's sun. */
export function daylight(timeOfDay: number): number {
  return smoothstep(0.19, 0.26, Math.min(timeOfDay, 1 - timeOfDay));
}

/** The share of the sun that reaches a depth. */
export function sunAtDepth(depth: number): number {
  return 1 / (1 + (depth / 170) ** 2);
}

/** The engine's day-night ratio under water. Moonlight keeps the shallows from going black. */
export function lightRatio(depth: number, day: number): number {
  return Math.max(0.04, lerp(0.26, 1, day) * sunAtDepth(depth));
}

/** A water's haze as it looks with less light. Red goes first and blue last, as in the sea. */
export function dimHaze(haze: Haze, depth: number, day: number, openSky: number): Haze {
  const light = lerp(0.24, 1, day) * sunAtDepth(depth * 1.25) * lerp(0.12, 1, openSky);
  const kept = (fading: number): number => Math.max(haze.glow, light ** fading);
  return { ...haze, r: haze.r * kept(1.5), g: haze.g * kept(1.1), b: haze.b * kept(0.8) };
}

/** How plainly the sun itself shows from under water, from 0 to 1. */
export function sunThroughWaves(depth: number, timeOfDay: number): number {
  return smoothstep(0.24, 0.32, Math.min(timeOfDay, 1 - timeOfDay)) * (1 - smoothstep(15, 70, depth));
}
