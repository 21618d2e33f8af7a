import { hash } from "../kit/paint/random";
import { addTo, reverb, sampleCount, silence, type Signal } from "../kit/sound";
import { bass, strings, type Instrument } from "./instruments";
import { barsOf, hertzOf, readMelody, type Note } from "./notation";

export interface Piece {
  readonly beatsInBar: number;
  readonly beatsInMinute: number;
  readonly melody: string;
  readonly lead: Instrument;
  /** A chord for each bar: its bass note, then three voices from low to high. */
  readonly chords: string;
  /** The broken chord of each bar, a sign for each half beat: a voice from 1 to 3, 4 to 6 an octave up, or a dot. */
  readonly figure: string;
  readonly accompanist: Instrument;
}

const TAIL_SECONDS = 4;
const HALL = { decay: 2.8, wet: 0.3, dullAbove: 2400 };
/** The last two bars slow down, to end this many beats late. */
const HOLDING_BACK = 0.9;

/** The notes of the figure, which comes to rest half way through the last bar. */
function brokenChords({ figure, beatsInBar }: Piece, chords: number[][]): Note[] {
  return chords.flatMap(([, ...voices], bar) =>
    [...(bar === chords.length - 1 ? figure.slice(0, beatsInBar) : figure)].flatMap((sign, half) => {
      if (sign === ".") return [];
      const voice = Number(sign) - 1;
      const hertz = voices[voice % 3]! * (voice < 3 ? 1 : 2);
      return [{ hertz, start: bar * beatsInBar + half / 2, length: 0.5 }];
    }),
  );
}

export function perform(piece: Piece): Signal {
  const { beatsInBar, beatsInMinute } = piece;
  const chords = barsOf(piece.chords).map((names) => names.map(hertzOf));
  if (barsOf(piece.melody).length !== chords.length) throw new Error("Each bar needs one chord.");
  const beats = chords.length * beatsInBar;
  const secondsAt = (beat: number): number => {
    const closing = Math.max(0, (beat - beats) / (2 * beatsInBar) + 1);
    return ((beat + HOLDING_BACK * closing ** 2) * 60) / beatsInMinute;
  };
  const seconds = secondsAt(beats) + TAIL_SECONDS;
  const sum = silence(seconds);

  function play(instrument: Instrument, level: number, notes: readonly Note[]): void {
    const known = new Map<string, Signal>();
    notes.forEach(({ hertz, start, length }, index) => {
      const lasts = secondsAt(start + length) - secondsAt(start);
      const key = `${hertz} ${lasts.toFixed(2)}`;
      if (!known.has(key)) known.set(key, instrument(hertz, lasts));
      // It swells to its middle, leans on the first beat, and is never quite in time.
      const arch = 0.7 + 0.3 * Math.sin((Math.PI * start) / beats);
      const touch = (start % beatsInBar === 0 ? 1 : 0.85) * (0.9 + 0.2 * hash(index, 0, 1));
      const late = 0.03 + 0.02 * hash(index, 1, 1);
      addTo(sum, known.get(key)!, level * arch * touch, sampleCount(secondsAt(start) + late));
    });
  }

  const wholeBars = (voice: number): Note[] =>
    chords.map((chord, bar) => ({ hertz: chord[voice]!, start: bar * beatsInBar, length: beatsInBar }));
  play(piece.lead, 1, readMelody(piece.melody, beatsInBar));
  play(piece.accompanist, 0.36, brokenChords(piece, chords));
  play(strings, 0.2, [1, 2, 3].flatMap(wholeBars));
  play(bass, 0.36, wholeBars(0));
  return reverb(sum, seconds, HALL);
}
