import { fm, glide, lowpass, mix, oneShot, reverb, saturate, shape, sine, swell, thud } from "../kit/sound";
import { times, voice, wobble } from "../kit/sound";
import type { Motion, Signal } from "../kit/sound";
import { ABYSS, OPEN_WATER } from "./spaces";

/** Two throats that disagree: a torn bellow, and a scream a clashing interval above it. */
function roar(seconds: number, pitch: Motion, jaw: Motion, envelope: Motion): Signal {
  const bellow = voice(seconds, {
    seed: "bellow",
    pitch,
    formants: [
      [times(260, jaw), 1],
      [times(620, jaw), 0.9],
      [times(1150, jaw), 0.5],
    ],
    rasp: 1,
    breath: 0.45,
    envelope,
  });
  const scream = voice(seconds * 0.8, {
    seed: "scream",
    pitch: times(4.24, pitch),
    formants: [
      [times(800, jaw), 1],
      [times(1500, jaw), 0.6],
    ],
    rasp: 0.45,
    envelope: swell(0.25, 0.55),
  });
  const chest = shape(sine(seconds, times(0.5, pitch)), envelope);
  return saturate(mix([bellow, 1], [scream, 0.5, seconds * 0.06], [chest, 0.2]), 1.8);
}

/** Far off: the water has taken the edge from it, and it comes back from the sea floor. */
export const reaper = oneShot("huge", () => {
  const call = roar(
    2.8,
    glide(68, 122, 128, 108, 80, 52),
    glide(0.7, 1.3, 1.25, 0.95, 0.6),
    swell(0.18, 0.5),
  );
  const muffled = lowpass(call, glide(700, 1700, 1300, 500));
  return reverb(mix([muffled, 1], [muffled, 0.3, 0.47]), 4, ABYSS);
});

export const reaperWarn = oneShot("huge", () => {
  const call = roar(1.5, glide(115, 178, 170, 150, 88), glide(1.1, 1.7, 1.6, 1), swell(0.05, 0.4));
  return reverb(mix([thud(0.4, 110), 0.6], [lowpass(call, 2800), 1]), 2.1, OPEN_WATER);
});

/** A hollow voice, shadowed by a glassy one that drifts out of tune with it. */
function wail(seconds: number, pitch: Motion, rasp: number, envelope: Motion): Signal {
  const quavering = times(pitch, wobble(5.7, 0.018));
  const hollow = voice(seconds, {
    seed: "wail",
    pitch: quavering,
    formants: [
      [times(1.05, pitch), 1],
      [glide(900, 1700, 800), 0.9],
    ],
    rasp,
    breath: 0.25,
    envelope,
  });
  const shadow = shape(
    fm(seconds, times(pitch, glide(1.5, 1.41, 1.33)), 0.707, glide(0.2, 1.1, 0.3)),
    envelope,
  );
  const body = shape(fm(seconds, times(0.25, pitch), 1, 0.8), envelope);
  return lowpass(mix([hollow, 1], [shadow, 0.4], [body, 0.25]), 3000);
}

export const ghost = oneShot("huge", () =>
  reverb(wail(3, glide(290, 520, 610, 470, 500, 240), 0.08, swell(0.3, 0.4)), 4, ABYSS),
);

export const ghostWarn = oneShot("huge", () =>
  reverb(
    wail(1.4, glide(480, 930, 860, 900, 430), 0.55, times(swell(0.06, 0.4), wobble(19, 0.3))),
    2.1,
    OPEN_WATER,
  ),
);
