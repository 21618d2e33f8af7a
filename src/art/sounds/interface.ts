import { bubble, fm, mix, oneShot, reverb, rush, shape, sine, strike, sweep, swell } from "../kit/sound";
import { tick } from "../kit/sound";
import type { Signal } from "../kit/sound";
import { chime, glass, GLASS_ROOM, NOTE } from "./chimes";

// Good news rises and bad news falls. Alarms are held notes, where all else is struck.

export const click = oneShot("tap", () => mix([glass(NOTE.D6, 0.06), 1], [glass(NOTE.D5, 0.08), 0.6]));

export const pickup = oneShot("interface", () =>
  mix([bubble(NOTE.A4, 2), 1], [chime([NOTE.A5, NOTE.D6], 0.055, 0.36, 0.4), 0.7, 0.04]),
);

export const refuse = oneShot("interface", () => chime([NOTE.Fs4, NOTE.D4], 0.11, 0.48, 1.4));

export const equip = oneShot("interface", () =>
  mix(
    [rush(0.14, sweep(700, 1700), swell(0.6), "strap"), 0.45],
    [tick(900), 0.7, 0.11],
    [chime([NOTE.D5], 0.05, 0.32), 1, 0.12],
  ),
);

export const databank = oneShot("interface", () => chime([NOTE.D5, NOTE.A5, NOTE.Fs5, NOTE.D6], 0.12, 1.5));

export const scanDone = oneShot("interface", () => chime([NOTE.Fs5, NOTE.A5, NOTE.D6], 0.065, 0.8));

/** Sonar: one note, and its echo from far off. */
export const ping = oneShot("interface", () => {
  const note = shape(sine(0.6, sweep(NOTE.B5, NOTE.B5 * 0.99)), strike(0.008));
  return reverb(mix([note, 1], [note, 0.35, 0.5]), 1.3, { ...GLASS_ROOM, decay: 1.5, wet: 0.45 });
});

const held = (hertz: number, seconds: number): Signal => shape(fm(seconds, hertz, 1, 0.7), swell(0.12, 0.5));

export const oxygenLow = oneShot("alarm", () => {
  const call = mix([held(NOTE.B5, 0.15), 1], [held(NOTE.Fs5, 0.22), 1, 0.15]);
  return reverb(mix([call, 0.85], [call, 1, 0.46]), 1.15, GLASS_ROOM);
});

export const warning = oneShot("alarm", () => {
  // A tritone, the one interval that leaves the key.
  const pulse = mix([held(NOTE.A4, 0.28), 1], [held(NOTE.A4 * Math.SQRT2, 0.28), 0.6]);
  return reverb(mix([pulse, 1], [pulse, 1, 0.34]), 0.95, GLASS_ROOM);
});
