import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { UserError } from "../errors";
import { findOnPath } from "../system/files";
import type { Host } from "../system/host";
import { run } from "../system/run";
import { decodeWindowDump, type Frame, type Size } from "./frame";

/** An X11 display for the client, and the way to see what is on it. */
export interface Screen {
  /** Sends a program to this display. */
  env: Record<string, string>;
  /** The options with which `xdotool search` finds the window of this process. */
  windowQuery(pid: number): string[];
  grab(window: string, size: Size): Promise<Frame>;
  close(): Promise<void>;
}

/** What keeps the camera from working here, and the remedy. */
export function whyNoScreen({ platform, env }: Host): string | undefined {
  if (platform === "darwin" || platform === "win32") {
    return "The camera needs X11, which Luanti does not use on this system. Run it on Linux, in WSL or in a container.";
  }
  const canSee = findOnPath("Xvfb") ?? (env.DISPLAY && findOnPath("import"));
  if (canSee && findOnPath("xdotool")) return undefined;
  return "The camera needs Xvfb and xdotool. On Debian or Ubuntu: sudo apt-get install xvfb xdotool";
}

/** Prefers a display of its own, even on a desktop: there no hand on the mouse can turn the camera. */
export async function openScreen(host: Host, workDir: string, size: Size): Promise<Screen> {
  const problem = whyNoScreen(host);
  if (problem !== undefined) throw new UserError(problem);
  return findOnPath("Xvfb") ? startXvfb(workDir, size) : desktop(host.env.DISPLAY!, workDir);
}

function onDisplay(display: string): Screen["env"] {
  return { DISPLAY: display, SDL_VIDEODRIVER: "x11" };
}

async function startXvfb(workDir: string, { width, height }: Size): Promise<Screen> {
  const size = `${width}x${height}x24`;
  // With -displayfd it picks a free display, and prints its number once it is ready.
  const args = [
    "-displayfd",
    "1",
    "-screen",
    "0",
    size,
    "-fbdir",
    workDir,
    "-nocursor",
    "-noreset",
    "-nolisten",
    "tcp",
  ];
  const xvfb = spawn("Xvfb", args, { stdio: ["ignore", "pipe", "pipe"] });
  let complaints = "";
  xvfb.stderr.on("data", (chunk) => (complaints += String(chunk)));
  xvfb.on("error", (error) => (complaints += error.message));
  const closed = new Promise((resolve) => xvfb.on("close", resolve));
  const number = await new Promise<number>((resolve, reject) => {
    xvfb.stdout.once("data", (chunk) => resolve(Number(chunk)));
    void closed.then(() => reject(new UserError(`Xvfb did not start:\n${complaints}`)));
  });
  return {
    env: onDisplay(`:${number}`),
    // A sandbox hides the process id, and here there is only one window.
    windowQuery: () => ["--class", "."],
    grab: (_, size) => Promise.resolve(decodeWindowDump(readUntorn(join(workDir, "Xvfb_screen0")), size)),
    async close() {
      xvfb.kill();
      await closed;
    },
  };
}

/** Xvfb writes the file while it is read, so one reading may hold parts of two frames. */
function readUntorn(file: string): Buffer {
  let dump = readFileSync(file);
  for (let tries = 0; tries < 5; tries++) {
    const earlier = dump;
    dump = readFileSync(file);
    if (dump.equals(earlier)) break;
  }
  return dump;
}

function desktop(display: string, workDir: string): Screen {
  const env = onDisplay(display);
  const file = join(workDir, "window.png");
  return {
    env,
    windowQuery: (pid) => ["--pid", `${pid}`],
    async grab(window) {
      const { ok, output } = await run("import", ["-silent", "-window", window, `PNG24:${file}`], { env });
      if (!ok) throw new UserError(`The client's window could not be read: ${output}`);
      return PNG.sync.read(readFileSync(file));
    },
    close: () => Promise.resolve(),
  };
}
