import type { Frame } from "./frame";

/** The client eases its sky and fog towards their colours by 2% a frame, however long a frame takes. */
const WINDOW_FRAMES = 25;
const FRAMES_TO_FULL_EASE = 250;
/** Of 255 levels. Less drift than this in a window leaves about as much to go. */
const SETTLED_DRIFT = 1.5;
const BANDS = 3;

/** The mean red, green and blue of each horizontal band: blind to waves and fish, but not to a changing sky. */
export function tones({ data }: Frame): number[] {
  const sums = new Array<number>(BANDS * 3).fill(0);
  for (let at = 0; at < data.length; at += 4) {
    const band = Math.floor((at / data.length) * BANDS) * 3;
    for (let channel = 0; channel < 3; channel++) sums[band + channel]! += data[at + channel]!;
  }
  return sums.map((sum) => sum / (data.length / 4 / BANDS));
}

/** Whether the light has stopped changing, given the tones of each frame so far. */
export function hasSettled(history: number[][]): boolean {
  const [then, now] = [history.at(-1 - WINDOW_FRAMES), history.at(-1)];
  if (then === undefined || now === undefined) return false;
  return (
    history.length >= FRAMES_TO_FULL_EASE ||
    now.every((tone, at) => Math.abs(tone - then[at]!) < SETTLED_DRIFT)
  );
}
