import { expect, test } from "vitest";
import { barsOf, hertzOf, readMelody } from "../../../src/art/music/notation";
import { pieces } from "../../../src/art/music/pieces";

const degree = (hertz) => Math.round(12 * Math.log2(hertz / 27.5)) % 12;

test("notes are read at their pitch and time, and a wrong bar is refused", () => {
  expect(readMelody("A4 -:1.5 A3:.5 | A5:3", 3)).toEqual([
    { hertz: 440, start: 0, length: 1 },
    { hertz: 220, start: 2.5, length: 0.5 },
    { hertz: 880, start: 3, length: 3 },
  ]);
  expect(hertzOf("C#4")).toBe(hertzOf("Db4"));
  expect(() => readMelody("A4:3 | A4:2", 3)).toThrow("Bar 2 has 2 beats");
  expect(() => hertzOf("H4")).toThrow("not a note");
});

test.for(Object.entries(pieces))(
  "the melody of %s fits its chords, and ends on the bass note",
  ([, piece]) => {
    const chords = barsOf(piece.chords).map((names) => names.map((name) => degree(hertzOf(name))));
    const melody = readMelody(piece.melody, piece.beatsInBar);
    const beats = (notes) => notes.reduce((sum, { length }) => sum + length, 0);
    const inChord = melody.filter(({ hertz, start }) =>
      chords[Math.floor(start / piece.beatsInBar)].includes(degree(hertz)),
    );
    expect(beats(inChord) / beats(melody)).toBeGreaterThan(0.7);
    expect(degree(melody.at(-1).hertz)).toBe(chords.at(-1)[0]);
  },
);
