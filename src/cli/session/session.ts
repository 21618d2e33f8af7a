import { join } from "node:path";
import { COPY_SETTING } from "../../game/sub_core/saves/version";
import { backUpBeforeUpgrade } from "../backup/before-upgrade";
import { buildGame } from "../build/index";
import type { Settings } from "../engine/conf";
import type { Engine } from "../engine/engine";
import { obtainEngine } from "../engine/obtain";
import { requireFreePort } from "../engine/port";
import type { EngineProcess } from "../engine/process";
import { readyMods } from "../mod/build";
import { dataDir, thisHost } from "../system/host";
import { readText } from "../system/text-file";
import { inspectWorld } from "../world/inspect";
import { locateWorld } from "../world/locate";
import { modeSettings, setMode } from "../world/mode";
import { openWorld } from "../world/open";
import { supervise } from "./supervise";

export const DEFAULT_PORT = 30000;

/** The options that `play` and `serve` share. */
export interface SessionOptions {
  world: string;
  seed?: string;
  mode?: string;
  backup: boolean;
  bind?: string;
  port?: number;
  name?: string;
  engine?: string;
  mod?: string[];
}

export interface Session {
  engine: Engine;
  userDir: string;
  gameDir: string;
  devModsDir: string;
  worldDir: string;
  logFile: string;
  modDirs: string[];
  /** What this world needs, whatever the user's settings say. */
  settings: Settings;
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
  if (options.port !== undefined) await requireFreePort(options.port, options.bind);
  const modDirs = await readyMods(options.mod, console.log);
  const engine = await obtainEngine({ engine: options.engine, need, log: console.log });
  console.log(`Luanti ${engine.version}: ${engine.origin}`);
  const game = await buildGame({ log: console.log });
  const lock = openWorld(worldDir, options.seed, console.log);
  try {
    if (options.backup && inspectWorld(worldDir)?.needsUpgrade) await backUpBeforeUpgrade(worldDir, host);
    if (options.mode !== undefined) setMode(worldDir, options.mode, console.log);
    const settings = { ...modeSettings(readText(join(worldDir, "world.mt"))), [COPY_SETTING]: false };
    const userDir = dataDir(host);
    const logFile = join(userDir, `${need}.log`);
    const running = start({ engine, userDir, ...game, worldDir, logFile, modDirs, settings });
    if (running.pid !== undefined) lock.shareWith(running.pid);
    await supervise(running, logFile);
  } finally {
    lock.release();
  }
}
