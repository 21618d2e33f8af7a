const SEMITONES: Record<string, number> = { C: -9, D: -7, E: -5, F: -4, G: -2, A: 0, B: 2 };

export interface Note {
  readonly hertz: number;
  /** In beats. */
  readonly start: number;
  readonly length: number;
}

/** The pitch of a name such as `F#4` or `Bb2`. */
export function hertzOf(name: string): number {
  const [, letter, sign, octave] = /^([A-G])([#b]?)(\d)$/.exec(name) ?? [];
  if (letter === undefined) throw new Error(`"${name}" is not a note.`);
  const semitones = SEMITONES[letter]! + (sign === "#" ? 1 : sign === "b" ? -1 : 0);
  return 440 * 2 ** (Number(octave) - 4 + semitones / 12);
}

/** The words of each bar of a line such as `A4 D5:2 | -:3`. */
export const barsOf = (line: string): string[][] => line.split("|").map((bar) => bar.trim().split(/\s+/));

/** A word is a note or a rest (`-`), and after a colon its beats if they are not 1. */
export function readMelody(line: string, beatsInBar: number): Note[] {
  return barsOf(line).flatMap((words, bar) => {
    let beat = 0;
    const notes = words.flatMap((word) => {
      const [name, beats = "1"] = word.split(":");
      const [start, length] = [bar * beatsInBar + beat, Number(beats)];
      beat += length;
      return name === "-" ? [] : [{ hertz: hertzOf(name!), start, length }];
    });
    if (beat !== beatsInBar) throw new Error(`Bar ${bar + 1} has ${beat} beats, and not ${beatsInBar}.`);
    return notes;
  });
}
