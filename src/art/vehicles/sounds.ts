import {
  bandpass,
  bubbles,
  crackle,
  fit,
  glide,
  loop,
  lowpass,
  mix,
  noise,
  oneShot,
  reverb,
  rush,
} from "../kit/sound";
import {
  saturate,
  saw,
  shape,
  sine,
  strike,
  struck,
  sweep,
  swell,
  thud,
  tick,
  wander,
  wobble,
} from "../kit/sound";
import type { Sound } from "../kit/sound";
import { chime, NOTE } from "../sounds/chimes";

const PLATE = [1, 1.59, 2.14, 2.65, 3.5];

/** An electric motor, and the water that its blades chop. Whole hertz keep the loop in phase. */
const motor = (hertz: number, blades: number): Sound =>
  loop("bed", 1, (seconds) =>
    mix(
      [shape(lowpass(saw(seconds, hertz), hertz * 6), wobble(blades, 0.25)), 1],
      [sine(seconds, hertz * 5), 0.1],
      [rush(seconds, hertz * 7, wobble(blades, 0.6), hertz), 0.5],
    ),
  );

export const vehicleSounds: Record<string, Sound> = {
  engine_light: motor(98, 14),
  engine_heavy: motor(55, 5),
  seaglide: motor(165, 22),
  cabin: loop("bed", 3, (seconds) =>
    mix(
      [lowpass(noise(seconds, "hull"), 220), 1],
      [shape(sine(seconds, 147), wobble(1 / 3, 0.3)), 0.2],
      [rush(seconds, 1100, 1, "vent", 0.8), 0.07],
    ),
  ),
  board: oneShot("action", () =>
    mix(
      [thud(0.2, 150), 1],
      [tick(800, 0.05), 0.6, 0.05],
      [rush(0.45, sweep(700, 2200), swell(0.2), "drain"), 0.4, 0.1],
      [chime([NOTE.D5, NOTE.A5, NOTE.D6], 0.07, 0.6), 0.6, 0.4],
    ),
  ),
  leave: oneShot("action", () =>
    mix(
      [tick(800, 0.05), 0.6],
      [thud(0.2, 170), 0.8, 0.04],
      [bubbles(0.6, 22, 600, "flood", glide(1, 0.2)), 1, 0.08],
    ),
  ),
  impact: oneShot("creature", () =>
    mix([thud(0.3, 110), 1], [struck(0.6, 185, PLATE), 0.7], [crackle(0.2, 9, 1300, "grit"), 0.3]),
  ),
  groan: oneShot("creature", () =>
    shape(
      bandpass(saw(1.2, glide(62, 81, 58, 47)), glide(300, 520, 260), 5),
      swell(0.3),
      wander("creak", 25, 0.7),
    ),
  ),
  wreck: oneShot("huge", () =>
    mix(
      [saturate(thud(0.7, 85), 3), 1],
      [struck(1, 131, PLATE), 0.5, 0.03],
      [rush(1.2, sweep(1600, 250), strike(0.01), "burst", 0.7), 0.8],
      [bubbles(1.1, 40, 500, "air", glide(1, 0.1)), 0.4, 0.2],
    ),
  ),
  sonar: oneShot("interface", () =>
    reverb(shape(sine(0.35, NOTE.D6), strike(0.008)), 1.2, { decay: 1.2, wet: 0.6, dullAbove: 2500 }),
  ),
  drill: oneShot("action", () => {
    const grind = shape(bandpass(saw(0.9, 140), 900, 1.2), wobble(28, 0.6));
    return shape(fit(mix([grind, 1], [crackle(0.85, 45, 1500, "ore"), 0.5]), 0.9), swell(0.12, 0.15));
  }),
  build: oneShot("action", () =>
    mix(
      [shape(lowpass(saw(1.3, sweep(73, NOTE.D4)), sweep(400, 1800), 3), swell(0.6), wobble(9, 0.3)), 1],
      [crackle(1, 20, 2600, "arc", swell(0.7)), 0.3, 0.3],
    ),
  ),
  launch: oneShot("action", () =>
    mix(
      [chime([NOTE.D5, NOTE.A5, NOTE.D6], 0.09, 0.7), 0.8],
      [rush(0.7, sweep(1800, 400), swell(0.1), "splash", 0.8), 1, 0.5],
    ),
  ),
};
