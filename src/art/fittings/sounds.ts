import {
  bandpass,
  bubbles,
  crackle,
  fit,
  glide,
  lowpass,
  mix,
  oneShot,
  reverb,
  rush,
  saw,
} from "../kit/sound";
import { shape, sine, strike, struck, sweep, swell, thud, tick, wobble, type Signal } from "../kit/sound";
import { chime, NOTE } from "../sounds/chimes";

const servo = (seconds: number, from: number, to: number): Signal =>
  shape(bandpass(saw(seconds, sweep(from, to)), 900, 2), swell(0.2, 0.3));

const hum = (seconds: number, hertz: number): Signal =>
  shape(lowpass(saw(seconds, hertz), hertz * 5), swell(0.3, 0.5), wobble(5, 0.3));

export const noises = {
  modify: oneShot("action", () =>
    mix(
      [servo(0.35, 160, 260), 0.6],
      [crackle(0.6, 26, 2200, "weld"), 0.6, 0.35],
      [servo(0.3, 260, 150), 0.6, 0.95],
      [chime([NOTE.D5, NOTE.A5], 0.09, 0.6), 0.7, 1.25],
    ),
  ),
  charger: oneShot("action", () =>
    mix([tick(1100), 0.8], [shape(sine(0.5, sweep(300, 1200)), swell(0.5)), 0.3, 0.05]),
  ),
  water_filter: oneShot("tap", () =>
    mix([hum(1.6, 82), 0.5], [bubbles(1.2, 16, sweep(600, 1100), "drip"), 0.7, 0.2]),
  ),
  bioreactor: oneShot("tap", () => mix([hum(1.8, 55), 0.6], [bubbles(1.4, 9, 210, "broth"), 1, 0.1])),
  growbed: oneShot("action", () =>
    mix([crackle(0.3, 22, 900, "soil"), 0.8], [rush(0.4, 2000, swell(0.3), "leaves"), 0.4, 0.08]),
  ),
  aquarium: oneShot("tap", () =>
    mix([rush(0.3, sweep(1400, 500), strike(0.01), "plop"), 0.5], [bubbles(0.9, 12, 800, "tank"), 0.8, 0.05]),
  ),
  bed: oneShot("action", () =>
    mix(
      [rush(0.5, glide(700, 1300, 600), swell(0.4), "sheets"), 0.5],
      [chime([NOTE.A4, NOTE.Fs4, NOTE.D4], 0.22, 1.6, 0.3), 0.8, 0.3],
    ),
  ),
  floodlight: oneShot("action", () =>
    mix([tick(500, 0.06), 1], [thud(0.2, 120), 0.7], [hum(0.6, 100), 0.25, 0.05]),
  ),
  scanner: oneShot("tap", () =>
    reverb(shape(sine(0.5, NOTE.B5), strike(0.004)), 1.8, { decay: 1.2, wet: 0.5, dullAbove: 2500 }),
  ),
  solar_panel: oneShot("action", () => mix([servo(0.5, 220, 300), 0.7], [tick(1400), 0.6, 0.5])),
  thermal_plant: oneShot("tap", () =>
    mix(
      [hum(1.6, 66), 0.7],
      [rush(1.2, 1500, swell(0.2), "steam"), 0.3],
      [fit(struck(0.4, 310, [2.3]), 0.4), 0.2, 0.9],
    ),
  ),
};
