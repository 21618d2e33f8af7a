import { join } from "node:path";
import { buildGame } from "../build/index";
import type { Engine } from "../engine/engine";
import { obtainEngine } from "../engine/obtain";
import { requireFreePort } from "../engine/port";
import type { EngineProcess } from "../engine/process";
import { readyMods } from "../mod/build";
import { dataDir, thisHost } from "../system/host";
import { inspectWorld } from "../world/inspect";
import { locateWorld } from "../world/locate";
import { openWorld } from "../world/open";
import { supervise } from "./supervise";

export const DEFAULT_PORT = 30000;

/** The options that `play` and `serve` share. */
export interface SessionOptions {
  world: string;
  seed?: string;
  port?: number;
  name?: string;
  engine?: string;
  mod?: string[];
}

export interface Session {
  engine: Engine;
  userDir: string;
  gameDir: string;
  worldDir: string;
  logFile: string;
  modDirs: string[];
}

/** Readies the engine, the game and the world, calls `start`, and holds the world until the engine ends. */
export async function runSession(
  options: SessionOptions,
  need: "server" | "client",
  start: (session: Session) => EngineProcess,
): Promise<void> {
  const host = thisHost();
  const worldDir = locateWorld(options.world, host);
  // What is quick to check comes before a download or a build.
  inspectWorld(worldDir);
  if (options.port !== undefined) await requireFreePort(options.port);
  const modDirs = await readyMods(options.mod, console.log);
  const engine = await obtainEngine({ engine: options.engine, need, log: console.log });
  console.log(`Luanti ${engine.version}: ${engine.origin}`);
  const { gameDir } = await buildGame({ log: console.log });
  const lock = openWorld(worldDir, options.seed, console.log);
  try {
    const userDir = dataDir(host);
    const logFile = join(userDir, `${need}.log`);
    const running = start({ engine, userDir, gameDir, worldDir, logFile, modDirs });
    if (running.pid !== undefined) lock.shareWith(running.pid);
    await supervise(running, logFile);
  } finally {
    lock.release();
  }
}
