import { bubbles, glide, lowpass, mix, oneShot, reverb, rush, shape, sine, strew } from "../kit/sound";
import { struck, sweep, swell, thud, tick, times, voice, wander, wobble } from "../kit/sound";
import type { Formant, Layer, Motion, Signal } from "../kit/sound";
import { NEARBY, OPEN_WATER } from "./spaces";

// A call says that the creature is near. Its warning, the same voice but higher and sudden, says that it attacks.

export const crashfish = oneShot("creature", () => {
  const shriek = voice(1.5, {
    seed: "crashfish",
    pitch: times(sweep(210, 1050), wander("gargle", 24, 0.11)),
    formants: [
      [sweep(550, 1500), 1],
      [sweep(1200, 2600), 0.5],
    ],
    rasp: 0.4,
    envelope: times(times(swell(0.06, 0.06), sweep(0.4, 1)), wobble(17, 0.5)),
  });
  const gurgle = bubbles(1.4, 44, sweep(330, 1400), "gurgle");
  return reverb(mix([lowpass(shriek, 3200), 1], [gurgle, 0.45]), 1.8, NEARBY);
});

/** A long snout: nasal, and slow enough to rattle. */
function stalkerVoice(seconds: number, pitch: Motion, mouth: Motion, envelope: Motion): Signal {
  const snout: Formant[] = [
    [times(400, mouth), 1],
    [times(950, mouth), 0.8],
    [1750, 0.3],
  ];
  return lowpass(voice(seconds, { seed: "stalker", pitch, formants: snout, rasp: 0.7, envelope }), 2400);
}

export const stalker = oneShot("creature", () => {
  const growl = stalkerVoice(
    1.3,
    glide(62, 88, 80, 54),
    glide(0.75, 1.1, 0.7),
    times(swell(0.25, 0.45), wobble(13, 0.35)),
  );
  return reverb(growl, 1.7, NEARBY);
});

export const stalkerWarn = oneShot("creature", () => {
  const snarl = stalkerVoice(0.7, glide(120, 195, 170, 105), glide(1, 1.7, 1.2), swell(0.08, 0.45));
  return reverb(mix([tick(1100), 0.6], [tick(950), 0.7, 0.08], [snarl, 1, 0.13]), 1.15, NEARBY);
});

/** A blunt head: more breath than note, with sand hissing off the plates. */
function sandsharkVoice(seconds: number, pitch: Motion, mouth: Motion, envelope: Motion): Signal {
  const head: Formant[] = [
    [times(240, mouth), 1],
    [times(580, mouth), 0.6],
  ];
  const grunt = voice(seconds, { seed: "sandshark", pitch, formants: head, rasp: 1, breath: 0.7, envelope });
  const sand = rush(seconds, times(1700, mouth), times(envelope, wander("sand", 50, 0.8)), "sand");
  return mix([lowpass(grunt, 1500), 1], [sand, 0.2]);
}

export const sandshark = oneShot("creature", () => {
  const grunt = (seconds: number): Signal =>
    sandsharkVoice(seconds, glide(70, 46), glide(1.15, 0.8), swell(0.15));
  return reverb(mix([grunt(0.35), 0.8], [grunt(0.85), 1, 0.4]), 1.55, NEARBY);
});

export const sandsharkWarn = oneShot("creature", () => {
  const bellow = sandsharkVoice(0.85, glide(85, 135, 150, 90), glide(1.1, 1.9, 1.4), swell(0.1, 0.35));
  return reverb(mix([thud(0.25, 130), 0.8], [bellow, 1, 0.03]), 1.2, NEARBY);
});

/** Chattering teeth over a thin snarl. */
export const biter = oneShot("smallCreature", () => {
  const snarl = voice(0.36, {
    seed: "biter",
    pitch: glide(420, 600, 470),
    formants: [
      [1300, 1],
      [2300, 0.4],
    ],
    rasp: 0.8,
  });
  const teeth = strew(0.38, 7, "teeth", (random) => tick(random.range(1400, 1900)));
  return mix([lowpass(snarl, 3000), 0.7], [teeth, 1]);
});

/** A whole-tone cluster that never resolves. Each note beats against a twin. */
export const mesmer = oneShot("creature", () => {
  const cluster = [0, 4, 8, 14, 18].map((semitones, index): Layer => {
    const hertz = 466 * 2 ** (semitones / 12);
    const twins = mix([sine(1.4, sweep(hertz, hertz * 1.02)), 1], [sine(1.4, hertz + 5 + index), 0.7]);
    return [shape(twins, swell(0.4)), 0.82 ** index, index * 0.17];
  });
  const glints = strew(1.5, 12, "glints", (random) => struck(0.2, 1864 * 2 ** (random.int(0, 5) / 6), []));
  return reverb(mix(...cluster, [glints, 0.2, 0.3]), 2.6, OPEN_WATER);
});
