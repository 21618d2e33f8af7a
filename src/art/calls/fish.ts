import { bubble, bubbles, fm, glide, mix, oneShot, rush, shape, sweep, swell, thud } from "../kit/sound";
import { tick, times, voice, wobble } from "../kit/sound";
import type { Layer, Motion, Signal } from "../kit/sound";

const chirp = (seconds: number, pitch: Motion): Signal => shape(fm(seconds, pitch, 1, 0.35), swell(0.25));

export const dart = oneShot("smallCreature", () =>
  mix(
    [rush(0.2, sweep(600, 1500), times(swell(0.25), wobble(32, 0.7)), "tail", 2), 1],
    [bubbles(0.14, 3, 1300, "dart"), 0.35, 0.06],
  ),
);

export const hurt = oneShot("smallCreature", () =>
  mix([thud(0.08, 300), 0.8], [chirp(0.16, times(sweep(1500, 650), wobble(45, 0.06))), 1, 0.01]),
);

/** Two bright, rising peeps. */
export const peeper = oneShot("smallCreature", () =>
  mix([chirp(0.07, sweep(1250, 1800)), 0.8], [chirp(0.11, glide(1350, 2100, 1950)), 1, 0.11]),
);

/** A wheeze in, and a bloop out. */
export const bladderfish = oneShot("smallCreature", () =>
  mix([rush(0.2, sweep(600, 1100), swell(0.7), "bladder", 8), 0.5], [bubble(270, 2.4), 1, 0.18]),
);

/** A whirr that goes out and comes back. */
export const boomerang = oneShot("smallCreature", () =>
  shape(chirp(0.34, glide(700, 1250, 680)), wobble(21, 0.8)),
);

/** A sleepy croak in two syllables. */
export const garryfish = oneShot("smallCreature", () => {
  const croak = (seconds: number, pitch: Motion): Signal =>
    voice(seconds, { seed: "garryfish", pitch, formants: [[glide(450, 750, 480), 1]] });
  return mix([croak(0.11, glide(190, 210)), 0.8], [croak(0.2, glide(175, 130)), 1, 0.14]);
});

/** Three hollow knocks. */
export const spadefish = oneShot("smallCreature", () =>
  mix([tick(560, 0.08), 1], [tick(560, 0.08), 0.8, 0.085], [tick(700, 0.1), 1, 0.17]),
);

/** A ringing whoop. */
export const hoopfish = oneShot("smallCreature", () =>
  shape(fm(0.3, glide(620, 700, 1400), 2.01, 0.5), swell(0.55)),
);

/** A contented purr. */
export const hoverfish = oneShot("smallCreature", () =>
  shape(fm(0.45, glide(340, 410, 370), 1, 0.9), wobble(27, 0.95), swell(0.3, 0.4)),
);

/** Two wet blinks, the second lower. */
export const eyeye = oneShot("smallCreature", () =>
  mix([bubble(1700, 0.45), 1], [bubble(1250, 0.45), 1, 0.13], [chirp(0.12, glide(620, 560)), 0.3, 0.16]),
);

/** A plump, falling chortle. */
export const reginald = oneShot("smallCreature", () =>
  mix(
    ...[520, 470, 410, 330].map((hertz, index): Layer => [
      shape(fm(0.075, sweep(hertz, hertz * 1.2), 0.5, 1.1), swell(0.25)),
      1,
      index * 0.07,
    ]),
  ),
);
