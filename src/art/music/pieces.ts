// One theme runs through them all: up a fourth, up a third, and a step more before it falls back.
// It is in the major under the sun, and darkens with depth. All but the deepest keep to the interface's key or its neighbour.
import { celesta, flute, harp, viol } from "./instruments";
import type { Piece } from "./performance";

/** A barcarolle in D. */
const surface: Piece = {
  beatsInBar: 3,
  beatsInMinute: 72,
  lead: flute,
  melody: `-:2 A4 | E5:2 C#5 | D5:1.5 C#5:.5 B4 | B4:2 - | A4 D5 F#5 | G5:1.5 F#5:.5 D5 | E5:2 B4 | C#5:2 - |
    F#5 B5:1.5 A5:.5 | A5:2 F#5 | G5 F#5 D5 | F#5:2 - | G5 F#5 E5 | E5:1.5 D5:.5 C#5 | B4:2 E5 | D5:3`,
  chords: `D3 A3 D4 F#4 | C#3 A3 C#4 E4 | B2 B3 D4 F#4 | G2 B3 D4 G4 | F#2 A3 D4 F#4 | G2 B3 D4 G4 | E2 B3 E4 G4 |
    A2 A3 C#4 E4 | B2 B3 D4 F#4 | F#2 A3 C#4 F#4 | G2 B3 D4 G4 | D3 A3 D4 F#4 | E2 B3 E4 G4 | A2 A3 E4 G4 |
    G2 B3 D4 G4 | D2 A3 D4 F#4`,
  accompanist: harp,
  figure: "123.2.",
};

/** G Lydian: bright, and never quite at rest until its last bar. */
const shallows: Piece = {
  beatsInBar: 4,
  beatsInMinute: 86,
  lead: celesta,
  melody: `-:4 | -:2 C#5:.5 E5:.5 A5 | B5:1.5 A5:.5 F#5 D5 | E5:3 - | F#5:.5 A5:.5 B5 D6:1.5 C#6:.5 | A5:3 F#5 |
    G5 B5:.5 A5:.5 F#5 D5 | E5:3 - | B4 E5 G5:1.5 A5:.5 | F#5 D5 B4:2 | B4:.5 D5:.5 G5 B5:1.5 A5:.5 |
    C#6:2 A5 E5 | F#5:2 E5:2 | D5:4`,
  chords: `G2 B3 D4 F#4 | G2 A3 C#4 E4 | G2 B3 D4 F#4 | G2 A3 C#4 E4 | B2 B3 D4 F#4 | F#2 A3 C#4 F#4 | G2 B3 D4 G4 |
    A2 A3 C#4 E4 | E2 B3 E4 G4 | B2 B3 D4 F#4 | G2 B3 D4 G4 | A2 A3 C#4 E4 | G2 B3 D4 G4 | D2 A3 D4 F#4`,
  accompanist: harp,
  figure: "123.42.3",
};

/** B minor, with one Dorian chord like a last patch of sun. */
const twilight: Piece = {
  beatsInBar: 4,
  beatsInMinute: 64,
  lead: viol,
  melody: `-:3 F#4 | B4 D5 E5:1.5 D5:.5 | B4:3 - | G#4 B4 C#5:2 | G4 B4 E5 F#5 | F#5:2 D5 B4 | D5:1.5 C#5:.5 B4:2 |
    C#5:3 - | B4 D5 E5 D5 | C#5:2 A4:2 | B4:4`,
  chords: `B2 F#3 B3 D4 | G2 G3 B3 D4 | B2 F#3 B3 D4 | B2 G#3 B3 E4 | E2 G3 B3 E4 | D2 F#3 B3 D4 | G2 G3 B3 D4 |
    F#2 F#3 A#3 C#4 | G2 G3 B3 D4 | F#2 F#3 A3 C#4 | B1 F#3 B3 D4`,
  accompanist: harp,
  figure: "1.2.3.5.",
};

/** D Phrygian, low and slow, under a few far lights. */
const abyss: Piece = {
  beatsInBar: 4,
  beatsInMinute: 54,
  lead: viol,
  melody: `-:2 A3:2 | Bb3 Eb4 G4:2 | F4:1.5 Eb4:.5 D4:2 | - D4 F4 Bb4 | A4 G4:2 D4 | G4:3 - | G4 F4 Eb4 C4 | Eb4:4 | D4:4`,
  chords: `D2 A3 D4 F4 | D2 Bb3 Eb4 G4 | D2 A3 D4 F4 | Bb1 Bb3 D4 F4 | G2 Bb3 D4 G4 | Eb2 Bb3 Eb4 G4 | C2 C4 Eb4 G4 |
    Eb2 Bb3 Eb4 G4 | D2 A3 D4 A4`,
  accompanist: celesta,
  figure: ".6...5..",
};

/** A lullaby in G, for a dry room. */
const shelter: Piece = {
  beatsInBar: 3,
  beatsInMinute: 80,
  lead: celesta,
  melody: `D5 G5 B5 | A5:1.5 F#5:.5 D5 | E5 G5:1.5 E5:.5 | D5:3 | C5 E5 A5 | G5:1.5 F#5:.5 E5 | E5 D5 C5 | A4:2 - |
    D5 G5 B5 | A5:1.5 F#5:.5 D#5 | E5 G5 B5 | C6:2 G5 | B5:1.5 A5:.5 G5 | F#5 E5 F#5 | G5:2 Eb5 | G5:3`,
  chords: `G2 G3 B3 D4 | B2 F#3 B3 D4 | C3 G3 C4 E4 | G2 G3 B3 D4 | A2 A3 C4 E4 | E2 G3 B3 E4 | C3 G3 C4 E4 | D3 F#3 A3 D4 |
    G2 G3 B3 D4 | B2 F#3 A3 D#4 | E2 G3 B3 E4 | C3 G3 C4 E4 | D3 G3 B3 D4 | D2 F#3 A3 C4 | C3 G3 C4 Eb4 | G2 G3 B3 D4`,
  accompanist: harp,
  figure: "1.2.3.",
};

export const pieces = { surface, shallows, twilight, abyss, shelter };
