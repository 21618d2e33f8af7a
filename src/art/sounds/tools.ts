import { bandpass, bubble, bubbles, crackle, fit, fm, glide, lowpass, mix, oneShot } from "../kit/sound";
import { reverb, rush, saw, shape, sine, struck, sweep, swell, thud, tick, times } from "../kit/sound";
import { wander, wobble } from "../kit/sound";
import type { Layer, Signal } from "../kit/sound";
import { chime, glass, GLASS_ROOM, NOTE } from "./chimes";

/** Two beams climb an octave as they pass to and fro, and a chime says that the thing is made. */
export const fabricate = oneShot("action", () => {
  const beam = (hertz: number, passes: number): Signal =>
    shape(
      lowpass(saw(1, sweep(hertz / 2, hertz)), times(sweep(700, 2200), wobble(passes, 0.45)), 3),
      swell(0.15, 0.2),
    );
  return mix(
    [beam(NOTE.D4, 6), 0.6],
    [beam(NOTE.A4, 7.5), 0.4],
    [crackle(0.8, 22, 3000, "sparks", swell(0.5)), 0.12, 0.1],
    [chime([NOTE.A5, NOTE.D6], 0.07, 0.6), 1, 0.9],
  );
});

/** It starts and ends on one pitch, so that repeats run together. */
export const scan = oneShot("interface", () => {
  const probe = fm(0.5, glide(NOTE.D5, NOTE.A5, NOTE.D5), 0.5, glide(0.3, 0.9, 0.3));
  return shape(mix([shape(probe, wobble(24, 0.5)), 1], [sine(0.5, NOTE.D4), 0.3]), swell(0.08, 0.08));
});

export const repair = oneShot("action", () => {
  const arc = shape(bandpass(saw(0.4, 110), 800, 1), wander("arc", 60, 0.8));
  const fizz = rush(0.4, 2600, wander("fizz", 70, 0.9), "fizz");
  const welding = mix([arc, 0.6], [fizz, 0.35], [crackle(0.36, 24, 2200, "weld"), 1]);
  return shape(lowpass(fit(welding, 0.4), 4500), swell(0.06, 0.12));
});

export const toggle = oneShot("tap", () =>
  mix([tick(1300), 0.6], [tick(850, 0.05), 1, 0.045], [glass(NOTE.A4, 0.1), 0.4, 0.045]),
);

export const batterySwap = oneShot("action", () =>
  mix(
    [tick(1100), 0.6],
    [rush(0.17, sweep(1500, 700), swell(0.3), "out", 3), 0.35, 0.02],
    [rush(0.15, sweep(700, 1500), swell(0.7), "in", 3), 0.35, 0.24],
    [tick(750, 0.06), 1, 0.38],
    [thud(0.1, 220), 0.6, 0.38],
    [shape(sine(0.22, sweep(NOTE.A4, NOTE.A5)), swell(0.7)), 0.25, 0.44],
    [chime([NOTE.A5], 0.05, 0.35), 0.5, 0.63],
  ),
);

export const deploy = oneShot("action", () => {
  const servo = shape(lowpass(saw(0.36, glide(130, 215, 220)), 1000, 2), swell(0.2, 0.25));
  return mix(
    [thud(0.18, 200), 1],
    [bubbles(0.35, 9, 650, "release", glide(1, 0.3)), 0.45],
    [servo, 0.35, 0.1],
    [tick(950), 0.5, 0.44],
    [chime([NOTE.D5, NOTE.A5], 0.08, 0.5), 0.6, 0.48],
  );
});

export const flare = oneShot("action", () => {
  const burning = times(swell(0.08, 0.7), wander("sputter", 40, 0.5));
  return mix(
    [rush(0.1, sweep(1200, 2600), swell(0.7), "scrape"), 0.6],
    [thud(0.2, 210), 0.7, 0.09],
    [rush(1, glide(900, 2400, 2200, 1900), burning, "burn", 0.9), 1, 0.09],
    [crackle(0.8, 16, 1800, "spit", glide(1, 0.2)), 0.5, 0.12],
    [bubbles(0.8, 14, 1100, "boil", glide(1, 0.2)), 0.25, 0.15],
  );
});

/** Air rushes in, and the skin rises in pitch as it tightens. */
export const inflate = oneShot("action", () => {
  const skin = bandpass(saw(0.6, times(sweep(110, 290), wander("skin", 30, 0.04))), sweep(350, 900), 3);
  return mix(
    [rush(0.7, sweep(450, 1900), swell(0.15, 0.2), "air", 3), 1],
    [shape(skin, swell(0.8)), 0.45, 0.1],
    [bubble(300, 2), 0.6, 0.65],
  );
});

/** A hiss of spray, then a warm chord. */
export const heal = oneShot("interface", () => {
  const chord = [NOTE.D4, NOTE.A4, NOTE.Fs5].map((hertz, index): Layer => [
    shape(fm(0.7, hertz, 1, 0.3), swell(0.3)),
    0.6,
    0.12 + index * 0.1,
  ]);
  return reverb(mix([rush(0.3, sweep(3000, 2000), swell(0.15), "spray"), 0.45], ...chord), 1.25, GLASS_ROOM);
});

const PLATE = [1.59, 2.3, 2.92];

export const locker = oneShot("action", () =>
  mix(
    [tick(1000), 0.7],
    [rush(0.24, sweep(420, 850), swell(0.5), "door", 3), 0.45, 0.03],
    [struck(0.28, 230, PLATE), 1, 0.22],
  ),
);

/** The bolt draws, the seal lets go, water drains, and the heavy door comes to rest. */
export const hatch = oneShot("action", () => {
  const motor = shape(lowpass(saw(0.5, glide(80, 120, 95)), 600, 2), swell(0.3, 0.3));
  const opening = mix(
    [tick(620, 0.07), 0.7],
    [struck(0.25, 185, PLATE), 0.6],
    [rush(0.55, sweep(2500, 900), swell(0.12), "seal"), 0.55, 0.07],
    [motor, 0.3, 0.14],
    [bubbles(0.5, 12, 520, "drain"), 0.3, 0.18],
    [thud(0.25, 130), 0.7, 0.62],
    [struck(0.45, 147, PLATE), 1, 0.62],
  );
  return reverb(opening, 1.2, { decay: 0.5, wet: 0.3, dullAbove: 2000 });
});
