import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { isIPv6 } from "node:net";
import { join, resolve } from "node:path";
import { UserError } from "../errors";
import { stageMods } from "../mod/stage";
import { editConf, type Settings } from "./conf";
import type { Engine } from "./engine";
import type { LogLine } from "./log";
import { LOOPBACK, requireFreePort } from "./port";
import { EngineProcess } from "./process";

/** Keeps a server to this machine. */
export const LOOPBACK_ONLY: Settings = {
  bind_address: LOOPBACK,
  ipv6_server: false,
  server_announce: false,
  // Debian's builds always serve metrics over TCP, and a second server would die on the default port.
  prometheus_listener_address: `${LOOPBACK}:0`,
};

export const LISTENING = /^Server for gameid=.* listening on /;

export interface ServerOptions {
  engine: Engine;
  userDir: string;
  /** The folder's name must be the world's game id, or that id and `_game`. */
  gameDir: string;
  worldDir: string;
  port: number;
  /** An IP address to listen on instead of loopback. No setting can do that. */
  bind?: string;
  settings?: Settings;
  /** Folders of built mods or mod packs, enabled for this run only. */
  modDirs?: string[];
  /** The text of a configuration file, which `settings` override. */
  baseConf?: string;
  logFile?: string;
  shielded?: boolean;
  /** Receives every line, including those logged before the server listens. */
  onLine?: (line: LogLine) => void;
}

export type RunningServer = EngineProcess & { readonly port: number };

/** Starts a server. Resolves when it listens, and rejects with the log's cause if it never does. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  await requireFreePort(options.port, options.bind);
  const server = spawnServer(options);
  await server.waitForLine(LISTENING, "The server did not start");
  return server;
}

/** Starts a server without waiting for it. */
export function spawnServer(options: ServerOptions): RunningServer {
  const { engine, port, shielded, bind = LOOPBACK } = options;
  if (!engine.server) throw new UserError(`${engine.origin} cannot run as a server.`);
  const [userDir, gameDir, worldDir] = [
    resolve(options.userDir),
    resolve(options.gameDir),
    resolve(options.worldDir),
  ];
  const address = { bind_address: bind, ipv6_server: isIPv6(bind), port };
  const conf = editConf(options.baseConf ?? "", { ...options.settings, ...LOOPBACK_ONLY, ...address });
  const mods = stageMods(worldDir, options.modDirs ?? []);
  mkdirSync(userDir, { recursive: true });
  const runDir = mkdtempSync(join(userDir, "server-"));
  const confFile = join(runDir, "server.conf");
  writeFileSync(confFile, conf);
  const args = [
    "--world",
    worldDir,
    "--config",
    confFile,
    "--port",
    `${port}`,
    "--logfile",
    options.logFile ?? "",
  ];
  const server = new EngineProcess({
    program: engine.server,
    args,
    userDir,
    gameDir,
    worldDir,
    shielded,
    rewrite: mods.rewrite,
  });
  if (options.onLine) server.on("line", options.onLine);
  void server.exited.then(() => {
    mods.remove();
    rmSync(runDir, { recursive: true, force: true });
  });
  return Object.assign(server, { port });
}
