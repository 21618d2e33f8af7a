import { ABYSS, NEARBY, OPEN_WATER } from "../calls/spaces";
import {
  bubble,
  bubbles,
  crackle,
  fm,
  glide,
  lowpass,
  mix,
  oneShot,
  reverb,
  rush,
  shape,
} from "../kit/sound";
import { strew, struck, sweep, swell, thud, tick, times, voice, wobble } from "../kit/sound";
import type { Layer, Motion, Signal } from "../kit/sound";

/** One pair of blades: a scrape, and the clack as they meet. */
const snip = (hertz: number): Signal =>
  mix(
    [rush(0.12, sweep(hertz, hertz * 2), swell(0.8), "shears", 9), 0.6],
    [struck(0.22, hertz, [1.47, 2.76]), 1, 0.11],
  );

const horn = (seconds: number, pitch: Motion, rasp: number): Signal =>
  lowpass(
    voice(seconds, {
      seed: "cairnback",
      pitch,
      formants: [
        [glide(260, 420, 300), 1],
        [720, 0.4],
      ],
      rasp,
    }),
    1200,
  );

const croak = (seconds: number, pitch: Motion, mouth: Motion): Signal =>
  lowpass(
    voice(seconds, {
      seed: "falsecap",
      pitch,
      formants: [
        [mouth, 1],
        [times(2.4, mouth), 0.5],
      ],
      rasp: 0.9,
      breath: 0.5,
    }),
    2000,
  );

const chimes = (seconds: number, count: number): Signal =>
  strew(seconds, count, "chandelier", (random) =>
    struck(0.6, 660 * 2 ** ([0, 3, 7, 10, 14][random.int(0, 4)]! / 12), [2.76]),
  );

const rattle = (seconds: number, count: number): Signal =>
  strew(seconds, count, "bones", (random, along) => tick(random.range(380, 620) * (1.3 - 0.5 * along), 0.06));

const toll = (seconds: number, hertz: number): Signal => struck(seconds, hertz, [2, 2.4, 3, 4.5]);

export const calls = {
  /** Two snuffles in the silt, and a grunt. */
  sootwhisker: oneShot("smallCreature", () => {
    const snuffle = rush(0.08, sweep(700, 1200), swell(0.5), "silt", 4);
    return mix(
      [snuffle, 0.7],
      [snuffle, 0.8, 0.11],
      [shape(fm(0.16, sweep(260, 180), 0.5, 2), swell(0.2)), 1, 0.24],
    );
  }),
  tinsnip: oneShot("creature", () => reverb(mix([snip(900), 1], [snip(780), 0.9, 0.34]), 1.1, NEARBY)),
  tinsnip_warn: oneShot("creature", () =>
    reverb(
      mix(...[900, 1000, 1120, 1260, 1400].map((hertz, index): Layer => [snip(hertz), 1, index * 0.12])),
      1.15,
      NEARBY,
    ),
  ),
  /** A boatswain's whistle. */
  skiff: oneShot("smallCreature", () =>
    shape(fm(0.42, glide(1100, 1750, 1750, 1750, 1200), 1, 0.15), wobble(30, 0.3), swell(0.15, 0.3)),
  ),
  /** An alpine horn, rising by a fifth. */
  cairnback: oneShot("creature", () => reverb(horn(1.7, glide(92, 98, 147, 147, 139), 0.1), 2.4, OPEN_WATER)),
  cairnback_warn: oneShot("creature", () =>
    reverb(
      mix([crackle(0.4, 14, 600, "columns"), 0.6], [horn(0.7, glide(130, 196, 160), 0.7), 1, 0.1]),
      1.2,
      NEARBY,
    ),
  ),
  /** A soft flutter. */
  sporemoth: oneShot("smallCreature", () =>
    shape(
      mix([rush(0.45, glide(700, 1300, 900), 1, "wings", 5), 1], [fm(0.45, glide(880, 1170), 3, 0.2), 0.4]),
      wobble(16, 1),
      swell(0.3),
    ),
  ),
  /** Drips, as of any cave, and then a swallow. */
  falsecap: oneShot("creature", () =>
    reverb(
      mix(
        [bubble(900), 0.6],
        [bubble(720), 0.6, 0.3],
        [croak(0.45, glide(75, 48), sweep(420, 220)), 1, 0.62],
      ),
      1.6,
      OPEN_WATER,
    ),
  ),
  falsecap_warn: oneShot("creature", () =>
    reverb(
      mix([thud(0.2, 150), 0.9], [croak(0.65, glide(90, 210, 150), glide(300, 850, 600)), 1, 0.04]),
      1.1,
      NEARBY,
    ),
  ),
  /** Bubbles that climb through the chambers of the shell. */
  glimwhorl: oneShot("smallCreature", () =>
    mix(
      ...[420, 560, 700, 840, 1120].map((hertz, index): Layer => [
        bubble(hertz, 1.15),
        1 - index * 0.1,
        index * 0.07,
      ]),
    ),
  ),
  chandelier: oneShot("creature", () =>
    reverb(mix([chimes(1.2, 7), 1], [shape(fm(1.6, 165, 2, 0.4), swell(0.4)), 0.35]), 2.4, OPEN_WATER),
  ),
  chandelier_warn: oneShot("creature", () =>
    reverb(
      mix([chimes(0.7, 16), 1], [shape(fm(1, sweep(165, 330), 2.02, 1), swell(0.7)), 0.5]),
      1.6,
      OPEN_WATER,
    ),
  ),
  /** A struck match, and a small note. */
  wickling: oneShot("smallCreature", () =>
    mix(
      [crackle(0.14, 7, 1900, "wick"), 0.7],
      [shape(fm(0.28, glide(760, 1010, 990), 2, 0.3), swell(0.3)), 1, 0.12],
    ),
  ),
  sexton: oneShot("creature", () =>
    reverb(mix([toll(1.8, 110), 1], [rattle(0.9, 11), 0.45, 0.5]), 2.8, ABYSS),
  ),
  sexton_warn: oneShot("creature", () =>
    reverb(
      mix([toll(0.9, 156), 1], [rattle(0.9, 26), 0.9], [bubbles(0.7, 12, 260, "brine"), 0.4, 0.1]),
      1.6,
      OPEN_WATER,
    ),
  ),
};
