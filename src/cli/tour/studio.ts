import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildGame } from "../build/index";
import { formatConf } from "../engine/conf";
import type { Engine } from "../engine/engine";
import { causeInLog } from "../engine/log";
import { freePort, LOOPBACK } from "../engine/port";
import { EngineProcess } from "../engine/process";
import { LISTENING, spawnServer, type RunningServer } from "../engine/server";
import { UserError } from "../errors";
import { thisHost } from "../system/host";
import { onStopSignal } from "../system/signals";
import { createWorld } from "../world/create";
import { Director } from "./director";
import { openScreen } from "./screen";
import { type Camera, CAMERA_SERVER, cameraSettings } from "./settings";
import { ClientWindow } from "./window";

/** The rest of a traceback follows its first line at once. */
const TRACEBACK_MS = 300;

export interface StudioOptions {
  engine: Engine;
  seed: string;
  /** Folders of further mods to show. */
  modDirs: string[];
  camera: Camera;
}

export interface Studio {
  director: Director;
  /** Starts the real client, and resolves once it has joined. */
  openClient(): Promise<ClientWindow>;
}

/**
 * Runs `work` against a server with a throwaway world, and leaves nothing behind.
 * An error in the server's or the client's log fails it: that is how a client reports missing media.
 */
export async function inStudio(
  options: StudioOptions,
  work: (studio: Studio) => Promise<void>,
): Promise<void> {
  const { engine, seed, camera } = options;
  const { gameDir, devModsDir } = await buildGame({ log: console.error });
  const dir = mkdtempSync(join(tmpdir(), "subnodeica-tour-"));
  const closers: (() => unknown)[] = [() => rmSync(dir, { recursive: true, force: true })];
  let fail!: (error: Error) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));
  closers.push(onStopSignal(() => fail(new UserError("The tour was interrupted."))));
  const watched: [string, EngineProcess][] = [];

  function watch(role: string, running: EngineProcess): void {
    watched.push([role, running]);
    closers.push(() => running.kill());
    void running.exited.then(() => fail(new UserError(`The ${role} stopped:\n${causeInLog(running.log)}`)));
    running.on("line", ({ level, message }) => {
      // Software rendering starves the server, which is no fault of the game.
      if (level === "warning" && !message.includes("Maximum lag"))
        console.error(`${role} warning: ${message}`);
      if (level === "error") setTimeout(() => fail(loggedError(role, running)), TRACEBACK_MS);
    });
  }

  async function openClient(server: RunningServer): Promise<ClientWindow> {
    const screen = await openScreen(thisHost(), dir, camera.size);
    closers.push(() => screen.close());
    const conf = join(dir, "client.conf");
    writeFileSync(conf, formatConf(cameraSettings(camera)));
    const login = ["--address", LOOPBACK, "--port", `${server.port}`, "--name", "camera", "--go"];
    const args = [...login, "--config", conf, "--logfile", ""];
    // Sound is loaded as in play, but goes nowhere.
    const env = { ...screen.env, ALSOFT_DRIVERS: "null" };
    const client = new EngineProcess({ program: engine.client!, args, userDir: join(dir, "client"), env });
    watch("client", client);
    await server.waitForLine(/^camera .*joins game/, "The server stopped");
    const window = await ClientWindow.of(client.pid!, screen, camera.size);
    if (camera.touch) await window.focus();
    return window;
  }

  async function start(): Promise<void> {
    const worldDir = join(dir, "world");
    createWorld(worldDir, { seed });
    const modDirs = [join(devModsDir, "sub_tour"), ...options.modDirs];
    const port = await freePort();
    const server = spawnServer({
      engine,
      userDir: dir,
      gameDir,
      worldDir,
      port,
      modDirs,
      settings: CAMERA_SERVER,
    });
    watch("server", server);
    await server.waitForLine(LISTENING, "The server did not start");
    await work({ director: new Director(server, worldDir), openClient: () => openClient(server) });
    const faulty = watched.find(([, running]) => running.log.some(({ level }) => level === "error"));
    if (faulty) throw loggedError(...faulty);
  }

  try {
    await Promise.race([start(), failure]);
  } finally {
    while (closers.length > 0) await closers.pop()!();
  }
}

function loggedError(role: string, running: EngineProcess): UserError {
  return new UserError(`The ${role} logged an error:\n${causeInLog(running.log)}`);
}
