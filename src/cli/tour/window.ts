import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../errors";
import { run } from "../system/run";
import type { Frame, Size } from "./frame";
import type { Screen } from "./screen";
import { THUMBNAIL } from "./settings";
import { hasSettled, tones } from "./settling";

const POLL_MS = 25;
const XDOTOOL_TIMEOUT_MS = 60_000;
/** A view in which nothing moves shows no new frames. This long without one counts as finished. */
const STILL_MS = 10_000;
/** Enough for the client to have drawn everything that it was sent before the first of them. */
const FRESH_FRAMES = 4;

/** The client's window. */
export class ClientWindow {
  private constructor(
    private readonly screen: Screen,
    private readonly id: string,
    readonly size: Size,
  ) {}

  static async of(pid: number, screen: Screen, size: Size): Promise<ClientWindow> {
    const ids = await xdotool(screen, ["search", "--sync", "--onlyvisible", ...screen.windowQuery(pid)]);
    return new ClientWindow(screen, ids.split("\n").at(-1)!, size);
  }

  /** The client hides its touch controls until then. */
  async focus(): Promise<void> {
    await xdotool(this.screen, ["windowfocus", this.id]);
  }

  shrink(): Promise<void> {
    return this.resize(THUMBNAIL);
  }

  async enlarge(): Promise<void> {
    await this.resize(this.size);
    // The pointer would light up whatever slot or button it rests on.
    await xdotool(this.screen, [
      "mousemove",
      "--window",
      this.id,
      `${this.size.width - 1}`,
      `${this.size.height - 1}`,
    ]);
  }

  /** Waits, in the small window, until the sky and fog have their colours. */
  async settle(): Promise<void> {
    const history: number[][] = [];
    await this.watch(THUMBNAIL, (frame) => {
      history.push(tones(frame));
      return hasSettled(history);
    });
  }

  photograph(): Promise<Frame> {
    let seen = 0;
    return this.watch(this.size, () => ++seen > FRESH_FRAMES);
  }

  /** Offers each new frame to `accept`, and returns the one that it takes. */
  private async watch(size: Size, accept: (frame: Frame) => boolean): Promise<Frame> {
    let last: Frame | undefined;
    for (let changedAt = Date.now(); ; await sleep(POLL_MS)) {
      const frame = await this.screen.grab(this.id, size);
      if (last?.data.equals(frame.data)) {
        if (Date.now() - changedAt > STILL_MS) return frame;
      } else {
        if (accept(frame)) return frame;
        [last, changedAt] = [frame, Date.now()];
      }
    }
  }

  private async resize({ width, height }: Size): Promise<void> {
    await xdotool(this.screen, [
      "windowmove",
      this.id,
      "0",
      "0",
      "windowsize",
      this.id,
      `${width}`,
      `${height}`,
    ]);
  }
}

async function xdotool({ env }: Screen, args: string[]): Promise<string> {
  const { ok, output } = await run("xdotool", args, { env, timeoutMs: XDOTOOL_TIMEOUT_MS });
  if (!ok) throw new UserError(`The client's window could not be reached (xdotool ${args[0]}): ${output}`);
  return output;
}
