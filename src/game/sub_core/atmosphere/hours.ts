import { clamp, lerp } from "../maths";

type Rgb = readonly [r: number, g: number, b: number];

/** The open air at one time. The client dims both colours by the light, which is a day-night ratio. */
export interface Hour {
  readonly sky: Rgb;
  readonly horizon: Rgb;
  readonly light: number;
}

/** From night to day, by the time from midnight. The sun rises at 0.21. */
const HOURS: readonly (Hour & { readonly time: number })[] = [
  { time: 0.17, sky: [36, 64, 255], horizon: [70, 150, 255], light: 0.36 },
  { time: 0.2, sky: [96, 64, 240], horizon: [255, 110, 170], light: 0.58 },
  { time: 0.222, sky: [96, 96, 240], horizon: [255, 156, 130], light: 0.8 },
  { time: 0.25, sky: [72, 136, 232], horizon: [255, 220, 190], light: 0.95 },
  { time: 0.28, sky: [47, 140, 232], horizon: [200, 236, 250], light: 1 },
];

const between = (from: Rgb, to: Rgb, share: number): Rgb => [
  Math.round(lerp(from[0], to[0], share)),
  Math.round(lerp(from[1], to[1], share)),
  Math.round(lerp(from[2], to[2], share)),
];

/** The engine's own dusk is grey, and its night black. */
export function hourAt(timeOfDay: number): Hour {
  const time = Math.min(timeOfDay, 1 - timeOfDay);
  let next = 1;
  while (next < HOURS.length - 1 && HOURS[next]!.time < time) next++;
  const [from, to] = [HOURS[next - 1]!, HOURS[next]!];
  const share = clamp((time - from.time) / (to.time - from.time), 0, 1);
  return {
    sky: between(from.sky, to.sky, share),
    horizon: between(from.horizon, to.horizon, share),
    light: Math.round(lerp(from.light, to.light, share) * 200) / 200,
  };
}
