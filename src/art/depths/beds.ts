import { bubble, bubbles, crackle, fm, glide, loop, lowpass, mix, noise, reverb } from "../kit/sound";
import { rush, shape, sine, strew, struck, swell, times, voice, wander, wobble } from "../kit/sound";
import type { Signal, Space } from "../kit/sound";

const LOOP_SECONDS = 9;
const HALL: Space = { decay: 3.5, wet: 0.9, dullAbove: 2200 };

const rumble = (seconds: number, hertz: number, seed: string): Signal =>
  lowpass(lowpass(noise(seconds, seed), hertz), hertz * 1.6);

/** Glassy notes that ring round a hall, over a soft chord. */
const glowingCaverns = loop("bed", LOOP_SECONDS, (seconds) => {
  const NOTES = [587.3, 698.5, 880, 1046.5, 1174.7];
  const chimes = strew(seconds - 2, 6, "cavern chimes", (random) => struck(1.2, random.pick(NOTES), [2.76]));
  return mix(
    [rumble(seconds, 170, "cavern"), 0.7],
    [shape(sine(seconds, 220), wobble(2 / LOOP_SECONDS, 0.7)), 0.1],
    [shape(sine(seconds, 349.2), wobble(3 / LOOP_SECONDS, 0.8)), 0.06],
    [reverb(chimes, seconds, HALL), 0.4],
  );
});

/** The roar and spit of vents, and the slow throb of the bulbs. */
const grandReef = loop("bed", LOOP_SECONDS, (seconds) =>
  mix(
    [shape(rumble(seconds, 130, "vents"), wander("vents", 1.2, 0.35)), 1],
    [shape(fm(seconds, 110, 2, 0.9), wobble(4 / LOOP_SECONDS, 0.85)), 0.2],
    [bubbles(seconds - 1, 60, 260, "boiling", wander("boiling", 0.6, 0.8)), 0.3],
    [crackle(seconds - 1, 26, 1300, "spitting"), 0.08],
  ),
);

/** A hollow draught, thick bubbles of brine, and old bone that groans as it settles. */
const deepCavern = loop("bed", LOOP_SECONDS, (seconds) => {
  const groan = voice(2.4, {
    seed: "settling",
    pitch: glide(52, 66, 47),
    formants: [
      [240, 1],
      [520, 0.4],
    ],
    rasp: 0.7,
    envelope: swell(0.4),
  });
  const gloops = strew(seconds - 2, 9, "brine", (random) => bubble(random.range(130, 240), 2.4));
  return mix(
    [rumble(seconds, 110, "abyss"), 0.8],
    [rush(seconds, times(311, wander("draught", 0.4, 0.12)), wander("gusts", 0.5, 0.7), "draught", 12), 0.3],
    [reverb(mix([gloops, 0.8], [groan, 0.7, 3.5]), seconds, HALL), 0.6],
  );
});

export const beds = {
  bed_glowing_caverns: glowingCaverns,
  bed_grand_reef: grandReef,
  bed_deep_cavern: deepCavern,
};
