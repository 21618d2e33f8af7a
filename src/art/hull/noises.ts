import {
  bubbles,
  glide,
  lowpass,
  mix,
  oneShot,
  reverb,
  rush,
  saw,
  shape,
  sine,
  struck,
  swell,
  thud,
} from "../kit/sound";

const HULL = [1, 2.32, 3.9, 5.4];
const HALL = { decay: 0.6, wet: 0.3, dullAbove: 1800 };

/** A beam that slides between two pitches, and the plates ringing as they settle. */
const printing = (from: number, to: number): ReturnType<typeof oneShot> =>
  oneShot("action", () =>
    reverb(
      mix(
        [shape(lowpass(saw(0.45, glide(from, to)), 1400, 3), swell(0.3)), 0.5],
        [thud(0.3, 95), 0.9, 0.36],
        [struck(0.5, to / 2, HULL), 0.6, 0.36],
      ),
      1.2,
      HALL,
    ),
  );

/** A turbine that winds up or down. */
const turbine = (from: number, to: number): ReturnType<typeof oneShot> =>
  oneShot("action", () =>
    mix(
      [shape(lowpass(saw(1.4, glide(from, to)), 700), swell(0.15)), 1],
      [shape(sine(1.4, glide(from * 4, to * 4)), swell(0.2)), 0.25],
    ),
  );

export const noises = {
  build: printing(160, 440),
  take_apart: printing(440, 200),
  power_up: turbine(50, 190),
  power_down: turbine(190, 45),
  leak: oneShot("action", () =>
    mix([rush(1.5, 1300, swell(0.25, 0.3), "leak"), 1], [bubbles(1.3, 22, 480, "leak"), 0.5]),
  ),
  dock: oneShot("action", () =>
    reverb(
      mix(
        [shape(lowpass(saw(0.8, glide(70, 110, 90)), 500, 2), swell(0.2, 0.2)), 0.5],
        [bubbles(0.7, 16, 380, "dock"), 0.4],
        [thud(0.35, 80), 1, 0.75],
        [struck(0.5, 123, HULL), 0.8, 0.75],
      ),
      1.7,
      HALL,
    ),
  ),
};
