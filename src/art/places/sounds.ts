import { bandpass, bubbles, crackle, fit, glide, lowpass, mix, oneShot, reverb, rush } from "../kit/sound";
import { saw, shape, struck, sweep, swell, thud, tick, wander } from "../kit/sound";
import { chime, NOTE } from "../sounds/chimes";

const SLAB = [1.47, 2.09, 2.76];

/** A whine over boiling water. It holds one pitch, so that repeats run together. */
const cutter = oneShot("action", () => {
  const beam = shape(bandpass(saw(0.42, 330), 1300, 2), wander("beam", 35, 0.4));
  const burning = mix(
    [beam, 0.7],
    [rush(0.42, 1700, wander("boil", 50, 0.7), "boil"), 0.5],
    [crackle(0.38, 30, 2600, "slag"), 0.7],
    [bubbles(0.3, 7, 900, "steam"), 0.25],
  );
  return shape(lowpass(fit(burning, 0.42), 4500), swell(0.08, 0.15));
});

/** The last of the weld groans, and the slab lands and bounces. */
const doorFalls = oneShot("action", () => {
  const groan = shape(bandpass(saw(0.45, glide(150, 120, 75)), 500, 3), swell(0.4, 0.3));
  const fall = mix(
    [groan, 0.5],
    [thud(0.3, 110), 0.9, 0.45],
    [struck(0.7, 123, SLAB), 1, 0.45],
    [struck(0.4, 131, SLAB), 0.4, 0.72],
    [bubbles(0.6, 14, 480, "wash"), 0.3, 0.45],
  );
  return reverb(fall, 1.6, { decay: 0.7, wet: 0.35, dullAbove: 1800 });
});

const dataBox = oneShot("action", () =>
  mix(
    [tick(900), 0.7],
    [rush(0.3, sweep(2200, 800), swell(0.15), "lid"), 0.45, 0.04],
    [bubbles(0.4, 10, 700, "trapped air"), 0.4, 0.08],
    [chime([NOTE.A4, NOTE.D5, NOTE.Fs5], 0.08, 0.6), 0.7, 0.3],
  ),
);

export const noises = { cutter, door_falls: doorFalls, data_box: dataBox };
