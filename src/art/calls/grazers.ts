import { fm, glide, lowpass, mix, oneShot, reverb, rush, shape, sine, swell, times } from "../kit/sound";
import { voice, wobble } from "../kit/sound";
import type { Layer, Motion, Signal } from "../kit/sound";
import { ABYSS, NEARBY, OPEN_WATER } from "./spaces";

/** A snort, then a chuckle that runs down, as if through a mask. */
export const gasopod = oneShot("creature", () => {
  const snort = rush(0.26, glide(380, 820), times(swell(0.6), wobble(36, 0.9)), "snort", 3);
  const chuckle = [150, 142, 128, 114, 96].map((hertz, index): Layer => {
    const huff = voice(0.15 + index * 0.02, {
      seed: `huff ${index}`,
      pitch: glide(hertz, hertz * 1.1, hertz * 0.8),
      formants: [
        [glide(480, 340), 1],
        [900, 0.5],
      ],
      rasp: 0.35,
      breath: 0.3,
    });
    return [huff, 1 - index * 0.1, 0.32 + index * 0.19];
  });
  return reverb(lowpass(mix([snort, 0.9], ...chuckle), 1800), 1.6, NEARBY);
});

export const rabbitray = oneShot("smallCreature", () => {
  const coo = (seconds: number, pitch: Motion): Signal =>
    shape(fm(seconds, times(pitch, wobble(8, 0.012)), 1, glide(0.2, 0.7, 0.1)), swell(0.3, 0.5));
  return reverb(
    mix([coo(0.2, glide(440, 540)), 0.7], [coo(0.55, glide(520, 680, 560, 490)), 1, 0.22]),
    1.05,
    NEARBY,
  );
});

/** Heard in the air, so brighter and drier than the rest. */
export const skyray = oneShot("smallCreature", () => {
  const cry = (seconds: number, hertz: number): Signal =>
    voice(seconds, {
      seed: "skyray",
      pitch: times(hertz, glide(0.75, 1.1, 1, 0.92, 0.72)),
      formants: [
        [glide(1300, 1700, 1100), 1],
        [2700, 0.5],
      ],
      rasp: 0.12,
    });
  const cries = mix([cry(0.5, 1150), 1], [cry(0.2, 1050), 0.6, 0.58], [cry(0.2, 980), 0.45, 0.82]);
  return reverb(lowpass(cries, 4000), 1.25, { decay: 0.9, wet: 0.15, dullAbove: 4000 });
});

/** A slow moan from a huge chest, with a horn-like overtone that answers it. */
export const reefback = oneShot("huge", () => {
  const pitch = times(glide(49, 66, 74, 71, 55, 44), wobble(3.1, 0.008));
  const moan = voice(3.9, {
    seed: "reefback",
    pitch,
    formants: [
      [glide(130, 230, 290, 140), 1],
      [glide(330, 560, 620, 300), 0.7],
    ],
    breath: 0.05,
    envelope: swell(0.25, 0.4),
  });
  const chest = shape(sine(3.9, pitch), swell(0.25, 0.4));
  const horn = shape(fm(2.2, glide(196, 294, 277, 185), 1, 0.7), swell(0.4));
  return reverb(mix([lowpass(moan, 900), 1], [chest, 0.35], [horn, 0.25, 1.5]), 5, ABYSS);
});

/** The same moan from a small chest, ending as a question. */
export const reefbackBaby = oneShot("creature", () => {
  const moan = voice(1.3, {
    seed: "calf",
    pitch: times(glide(165, 235, 205, 310), wobble(5.5, 0.015)),
    formants: [
      [glide(320, 520, 420, 640), 1],
      [glide(750, 1100), 0.4],
    ],
    breath: 0.04,
    envelope: swell(0.3, 0.35),
  });
  return reverb(lowpass(moan, 1600), 2, OPEN_WATER);
});
