import {
  bandpass,
  bubbles,
  crackle,
  fit,
  glide,
  lowpass,
  mix,
  noise,
  oneShot,
  reverb,
  rush,
} from "../kit/sound";
import { saturate, saw, shape, sine, strike, struck, swell, sweep, thud, wander, wobble } from "../kit/sound";
import type { Layer, Signal, Space } from "../kit/sound";
import { chime, glass, NOTE } from "../sounds/chimes";

const CAVERN: Space = { decay: 2.4, wet: 0.5, dullAbove: 1500 };

const rumble = (seconds: number, seed: string): Signal =>
  saturate(shape(lowpass(noise(seconds, seed), 260), wander(seed, 14, 0.5)), 3);

/** Notes that come in one after another and hold. */
function chord(notes: readonly number[], gap: number, seconds: number): Signal {
  const voices = notes.map((hertz, index): Layer => {
    const length = seconds - 1 - index * gap;
    return [shape(lowpass(saw(length, hertz), hertz * 2.5), swell(0.25, 0.6)), 1 - index * 0.08, index * gap];
  });
  return reverb(mix(...voices), seconds, CAVERN);
}

const hiss = (seconds: number): Signal => rush(seconds, 1900, swell(0.05, 0.3), "hiss", 0.7);

export const storySounds = {
  objective: oneShot("interface", () => chime([NOTE.D5, NOTE.A5, NOTE.D6], 0.11, 1)),
  signal: oneShot("interface", () =>
    mix(
      [hiss(0.3), 0.35],
      [glass(NOTE.B5, 0.12), 1, 0.25],
      [glass(NOTE.B5, 0.12), 1, 0.4],
      [glass(NOTE.E5, 0.4), 1, 0.55],
    ),
  ),
  static: oneShot("action", () =>
    mix([hiss(0.9), 1], [shape(sine(0.7, glide(1500, 500, 900)), swell(0.3)), 0.3]),
  ),
  sparks: oneShot("action", () =>
    mix(
      [saturate(crackle(0.35, 22, 3000, "arc", strike()), 3), 1],
      [shape(bandpass(saw(0.25, 100), 1500), swell(0.1)), 0.4],
    ),
  ),
  geiger: oneShot("interface", () => crackle(0.9, 19, 2400, "counts")),
  pressure: oneShot("alarm", () =>
    mix([shape(bandpass(saw(0.7, glide(70, 52, 60)), 420, 3), swell(0.3)), 1], [thud(0.25, 120), 0.8]),
  ),
  countdown: oneShot("alarm", () => glass(NOTE.A5, 0.3)),
  // It rises at the end, as a question does, and the answer falls.
  pulse: oneShot("creature", () =>
    reverb(
      mix([thud(0.6, 90), 1], [shape(saturate(sine(1.2, glide(73, 73, 110)), 3), swell(0.2)), 0.6, 0.1]),
      2.6,
      CAVERN,
    ),
  ),
  answer: oneShot("creature", () =>
    reverb(mix([glass(NOTE.A4, 1), 1], [glass(NOTE.D4, 1.4), 1, 0.4]), 2.6, CAVERN),
  ),
  gate: oneShot("creature", () =>
    mix([chord([73.42, 110, 146.83, 220, NOTE.Fs4], 0.3, 5), 1], [thud(0.8, 80), 0.8]),
  ),
  farewell: oneShot("creature", () =>
    mix(
      [chord([146.83, 220, NOTE.D4, NOTE.Fs4, NOTE.A4], 0.45, 7), 1],
      [chime([NOTE.A4, NOTE.B4, NOTE.D5, NOTE.Fs5, NOTE.E5, NOTE.A5, NOTE.D6], 0.5, 5.5), 0.6, 0.8],
    ),
  ),
  breakup: oneShot("huge", () => {
    const siren = shape(
      sine(3.2, (_, time) => 620 * wobble(1.6, 0.16)(0, time)),
      swell(0.05, 0.4),
    );
    const groan = shape(bandpass(saw(1.6, sweep(95, 48)), 380, 3), swell(0.6, 0.2));
    const blast = shape(rumble(3, "blast"), strike(0.01));
    return fit(
      mix([siren, 0.2], [groan, 0.6], [blast, 1, 1.5], [struck(1.6, 98, [1.47, 2.09, 2.76]), 0.6, 1.5]),
      4.6,
    );
  }),
  rocket: oneShot("huge", () =>
    shape(
      fit(
        mix(
          [rumble(5.5, "burn"), 1],
          [rush(5.5, sweep(500, 1100), 1, "jet", 0.8), 0.4],
          [crackle(5.4, 160, 900, "spit"), 0.3],
        ),
        5.5,
      ),
      swell(0.08, 0.45),
    ),
  ),
  splash: oneShot("creature", () =>
    mix(
      [thud(0.5, 100), 1],
      [rush(1.6, sweep(2200, 500), strike(0.02), "spray", 0.7), 0.9],
      [bubbles(2, 40, 500, "wash", strike()), 0.4, 0.3],
      [rush(2.4, 600, swell(0.5), "lap"), 0.2, 1.8],
    ),
  ),
};
