// What each water sounds like from inside.
import { bubbles, crackle, fm, glide, loop, lowpass, mix, noise, reverb, rush, saw } from "../kit/sound";
import { bandpass, shape, sine, strew, struck, swell, times, wander, wobble } from "../kit/sound";
import type { Signal } from "../kit/sound";

const LOOP_SECONDS = 9;
const FAR_OFF = { decay: 2.4, wet: 1.3, dullAbove: 1400 };

const pressure = (seconds: number, hertz: number, seed: string): Signal =>
  lowpass(lowpass(noise(seconds, seed), hertz), hertz * 1.7);

/** Something stiff that sticks and slips as it bends. */
const creak = (seconds: number, slips: number, body: number): Signal =>
  shape(
    bandpass(saw(seconds, glide(slips, slips * 1.5, slips * 0.8)), glide(body, body * 1.25), 7),
    swell(0.4),
  );

/** Leaves that rub, stems that creak, and gas seeping from the floats. */
const forest = loop("bed", LOOP_SECONDS, (seconds) =>
  mix(
    [pressure(seconds, 170, "forest"), 1],
    [rush(seconds, 1100, times(wobble(2 / LOOP_SECONDS, 0.7), wander("leaves", 9, 0.4)), "leaves"), 0.2],
    [creak(1.3, 24, 330), 0.5, 1.6],
    [creak(0.9, 33, 460), 0.32, 4.4],
    [creak(1.5, 19, 270), 0.45, 6.3],
    [bubbles(seconds - 2, 16, 620, "floats"), 0.2, 1],
  ),
);

/** A broad current through grass, over an open fifth. */
const grassland = loop("bed", LOOP_SECONDS, (seconds) =>
  mix(
    [pressure(seconds, 130, "plateau"), 0.9],
    [
      rush(seconds, times(520, wobble(1 / LOOP_SECONDS, 0.35)), wobble(1 / LOOP_SECONDS, 0.6), "grass", 2),
      0.5,
    ],
    [shape(sine(seconds, 110), wobble(2 / LOOP_SECONDS, 0.5)), 0.1],
    [shape(sine(seconds, 165), wobble(3 / LOOP_SECONDS, 0.7)), 0.08],
    [crackle(seconds - 2, 22, 1700, "shrimps"), 0.12, 1],
  ),
);

/** Almost nothing: weight, two notes that beat, and a moan from a long way down. */
const abyss = loop("bed", LOOP_SECONDS, (seconds) =>
  mix(
    [pressure(seconds, 95, "abyss"), 1],
    [fm(seconds, 73, 1, 0.8), 0.16],
    [sine(seconds, 77), 0.12],
    [reverb(shape(fm(2.6, glide(150, 185, 122), 2, 0.5), swell(0.4)), 5, FAR_OFF), 0.2, 3],
  ),
);

/** Grit on the current, a hull that groans and knocks, and the tick of radiation. */
const crashZone = loop("bed", LOOP_SECONDS, (seconds) => {
  const hull = mix([creak(2.4, 58, 240), 1], [struck(1.4, 131, [2.32, 3.9, 5.4]), 0.6, 3.4]);
  return mix(
    [pressure(seconds, 140, "crash"), 1],
    [rush(seconds, 760, wander("grit", 1.2, 0.5), "grit"), 0.18],
    [reverb(hull, 6.5, FAR_OFF), 0.75, 1.4],
    [crackle(seconds, 34, 2300, "counter"), 0.17],
  );
});

/** Water that whistles between columns, and glass sponges that ring. */
const mountains = loop("bed", LOOP_SECONDS, (seconds) => {
  const chimes = strew(4.5, 5, "chimes", (random) => struck(1.2, random.pick([587, 659, 880, 988]), [2.76]));
  return mix(
    [pressure(seconds, 120, "mountains"), 1],
    [rush(seconds, times(294, wander("pipe", 0.4, 0.04)), wobble(2 / LOOP_SECONDS, 0.7), "pipe", 16), 0.36],
    [rush(seconds, 440, wobble(1 / LOOP_SECONDS, 0.8), "upper pipe", 20), 0.22],
    [reverb(chimes, 7, FAR_OFF), 0.2, 1.3],
  );
});

export const beds = {
  bed_forest: forest,
  bed_grassland: grassland,
  bed_void: abyss,
  bed_crash_zone: crashZone,
  bed_mountains: mountains,
};
