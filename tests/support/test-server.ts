import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as luanti from "../../src/cli/engine/index";
import { connect, type Diver } from "../../src/diver/index";
import { LogWatch } from "./log-watch";
import { prepareMods, type Mods } from "./mods";
import { Probe, PROBE_MOD_DIR } from "./probe";
import { testSettings } from "./settings";

export interface TestServerOptions {
  /** 1 by default. */
  seed?: string | number;
  /** Over `TEST_SETTINGS`. One that is `undefined` is left to the game and the engine. */
  settings?: Partial<luanti.Settings>;
  /** Under `settings`, and kept when a restart replaces those. */
  baseSettings?: luanti.Settings;
  mods?: Mods;
  /** Warnings and errors that may be logged at any time, such as during loading. */
  tolerateLog?: RegExp[];
  /** For the world of another game. */
  world?: Pick<luanti.WorldOptions, "gameId" | "mapSettings">;
  /** Changes the new world's files before the first start. */
  prepareWorld?: (worldDir: string) => void | Promise<void>;
}

export interface Installation {
  engine: luanti.Engine;
  gameDir: string;
}

const SHUTDOWN_TIMEOUT_MS = 60_000;
const SHUTDOWN_DONE = "The last shutdown callback has run";
const LOG_TAIL = 25;

/** Also spares the wait for the time-out of a diver that vanished. */
const SEE_OFF = "probe.dismiss(...) probe.wait_until_saved(...)";

/** A real server on a world of its own, with the probe mod. It does not depend on the test runner. */
export class TestServer {
  private readonly divers = new Set<Diver>();
  private readonly knownNames = new Set<string>();
  private readonly logWatch: LogWatch;
  private dir?: string;
  private run?: { process: luanti.RunningServer; probe: Probe };
  private unnamedDivers = 0;

  constructor(
    private readonly installation: Installation,
    private options: TestServerOptions = {},
  ) {
    this.logWatch = new LogWatch(options.tolerateLog);
  }

  get engine(): luanti.Engine {
    return this.installation.engine;
  }

  get running(): boolean {
    return this.run !== undefined;
  }

  get port(): number {
    return this.current.process.port;
  }

  get worldDir(): string {
    if (this.dir === undefined) throw new Error("The test server has no world yet, or no more.");
    return join(this.dir, "world");
  }

  /** Everything logged so far, across restarts. */
  get log(): readonly luanti.LogLine[] {
    return this.logWatch.lines;
  }

  /** Resolves after the first step. `changes` replace those options from now on. */
  async start(changes: Pick<TestServerOptions, "settings" | "mods"> = {}): Promise<void> {
    if (this.run) throw new Error("The test server is already running.");
    this.options = { ...this.options, ...changes };
    const { seed = 1, baseSettings, settings, mods = {}, world, prepareWorld } = this.options;
    if (this.dir === undefined) {
      this.dir = mkdtempSync(join(tmpdir(), "subnodeica-test-"));
      luanti.createWorld(this.worldDir, { ...world, seed });
      await prepareWorld?.(this.worldDir);
    }
    const modsDir = mkdtempSync(join(this.dir, "mods-"));
    const probe = new Probe(this.worldDir, () => this.describeLog());
    const process = await luanti.startServer({
      ...this.installation,
      userDir: join(this.dir, "user"),
      worldDir: this.worldDir,
      modDirs: [PROBE_MOD_DIR, ...(await prepareMods(mods, modsDir, this.installation.gameDir))],
      settings: testSettings({ ...baseSettings, ...settings }),
      port: await luanti.freePort(),
      onLine: (line) => probe.hear(line.message) || this.logWatch.lines.push(line),
    });
    this.run = { process, probe };
    void process.exited.then(() => {
      this.run = undefined;
      probe.serverStopped();
      for (const diver of this.divers) diver.vanish();
      this.divers.clear();
    });
    await this.lua("");
  }

  /** A diver that is in the game. A name that has joined before logs in to its account. */
  async join(name = `diver${++this.unnamedDivers}`, password?: string): Promise<Diver> {
    const isHere = [...this.divers].some((diver) => diver.name === name && diver.connected);
    if (this.knownNames.has(name) && !isHere) await this.lua(SEE_OFF, name);
    const diver = await connect({ port: this.port, name, password });
    this.divers.add(diver);
    this.knownNames.add(name);
    return diver;
  }

  /** Disconnects a diver, and resolves once the game has seen it leave and the engine has saved it. */
  async leave(diver: Diver): Promise<void> {
    await diver.disconnect();
    await this.lua(SEE_OFF, diver.name);
  }

  /**
   * Runs a Lua chunk in the server, and resolves to its result once the divers have caught up with that
   * step. The arguments are its `...`; a diver arrives as the player's object.
   */
  async lua<T = unknown>(code: string, ...args: unknown[]): Promise<T> {
    const isDiver = (arg: unknown): arg is Diver => arg instanceof Object && "swimTo" in arg;
    const result = await this.current.probe.run({
      code,
      args: args.map((arg) => (isDiver(arg) ? arg.name : arg)),
      players: args.flatMap((arg, index) => (isDiver(arg) ? [index + 1] : [])),
    });
    await Promise.all([...this.divers].map((diver) => diver.sync()));
    return result as T;
  }

  /** Resolves to the value of a Lua expression, tried each step, once it is neither nil nor false. */
  until<T = unknown>(expression: string, ...args: unknown[]): Promise<T> {
    return this.lua<T>("return probe.until_expression(...)", expression, ...args);
  }

  /** The running test must log a line that matches, and may do so as a warning or error. */
  expectLog(pattern: RegExp): void {
    this.logWatch.expect(pattern);
  }

  /** Shuts down cleanly and keeps the world. */
  async stop(): Promise<void> {
    const process = this.run?.process;
    if (!process) return;
    let hung = false;
    const timer = setTimeout(() => {
      hung = true;
      void process.kill();
    }, SHUTDOWN_TIMEOUT_MS);
    const { signal } = await process.stop();
    clearTimeout(timer);
    if (hung || (signal && signal !== "SIGKILL")) {
      throw new Error(`The shutdown ${hung ? "hung" : `ended with ${signal}`}.\n${this.describeLog()}`);
    }
  }

  async restart(changes?: Pick<TestServerOptions, "settings" | "mods">): Promise<void> {
    await this.stop();
    await this.start(changes);
  }

  /** Kills the server, so that it saves nothing more, and starts it again. */
  async crash(): Promise<void> {
    await this.kill();
    await this.start();
  }

  async kill(): Promise<void> {
    await this.current.process.kill();
  }

  /** Sends every diver away, and waits until the log holds all that this causes. */
  async clearDivers(): Promise<void> {
    if (!this.run) return;
    await Promise.all([...this.divers].map((diver) => diver.disconnect()));
    const names = [...this.divers].map(({ name }) => name);
    this.divers.clear();
    await this.lua("probe.dismiss(...)", ...names);
  }

  /** What was wrong in the log since this was last asked. */
  takeLogProblems(): string[] {
    return this.logWatch.verdict();
  }

  describeLog(): string {
    const tail = this.logWatch.recent.slice(-LOG_TAIL).map(({ text }) => `  ${text}`);
    return ["The server's last lines:", ...tail].join("\n");
  }

  /** Stops the server and deletes its world. */
  async dispose(): Promise<void> {
    const process = this.run?.process;
    try {
      // Nothing after the game's own shutdown matters now, and Debian's builds take two seconds over it.
      process?.on("line", ({ message }) => message === SHUTDOWN_DONE && void process.kill());
      await this.stop();
    } finally {
      if (this.dir !== undefined) rmSync(this.dir, { recursive: true, force: true });
      this.dir = undefined;
    }
  }

  private get current(): NonNullable<TestServer["run"]> {
    if (!this.run) throw new Error(`The test server is not running.\n${this.describeLog()}`);
    return this.run;
  }
}
