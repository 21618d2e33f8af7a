import { spawn, type ChildProcess } from "node:child_process";
import { EventEmitter } from "node:events";
import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../errors";
import { processState } from "../system/process-state";
import { commandLine, type Program } from "./engine";
import { causeInLog, parseLogLine, type LogLine } from "./log";

/** A server may run for months, so its oldest lines are forgotten. */
const MAX_HISTORY = 100_000;
const QUIET_MS = 50;
const LONGEST_IDLE_WAIT_MS = 3000;

export interface Exit {
  code: number | null;
  signal: NodeJS.Signals | null;
}

export interface Launch {
  program: Program;
  args: string[];
  /** Stands in for the user's own Luanti folder. */
  userDir: string;
  /** A game folder, named after its id. */
  gameDir?: string;
  worldDir?: string;
  env?: Record<string, string>;
  /** Keeps the terminal's signals from the engine, which would not save on a hang-up. The caller must stop it. */
  shielded?: boolean;
  /** Changes each line before it is logged. */
  rewrite?: (line: string) => string;
}

const running = new Set<EngineProcess>();
process.on("exit", () => running.forEach((engine) => engine.signal("SIGTERM")));

/** A running server or client. It emits `line` for each line that it logs. */
export class EngineProcess extends EventEmitter<{ line: [LogLine] }> {
  /** What it has logged so far. */
  readonly log: LogLine[] = [];
  /** Resolves once it has ended and its last line is in the log. Never rejects. */
  readonly exited: Promise<Exit>;
  private readonly child: ChildProcess;
  private readonly ownsGroup: boolean;
  private stopping = false;
  private lastLineAt = 0;

  constructor({ program, args, userDir, gameDir, worldDir, env: extraEnv, shielded, rewrite }: Launch) {
    super();
    this.setMaxListeners(0);
    mkdirSync(userDir, { recursive: true });
    const env = {
      MINETEST_USER_PATH: userDir,
      XDG_CACHE_HOME: join(userDir, "media-cache"),
      // Unlike the user path, this is also heeded by portable builds.
      ...(gameDir && { MINETEST_GAME_PATH: dirname(gameDir) }),
      ...extraEnv,
    };
    // Later engines read the same variables under their new name, and prefer it.
    const renamed = Object.entries(env).map(
      ([name, value]) => [name.replace(/^MINETEST_/, "LUANTI_"), value] as const,
    );
    const engineEnv = { ...env, ...Object.fromEntries(renamed) };
    const inherited = Object.entries(process.env).filter(([name]) => !/^(MINETEST|LUANTI)_/.test(name));
    const folders = [userDir, gameDir, worldDir].filter((folder) => folder !== undefined);
    // Flatpak passes no signal on, so its whole group has to be addressed.
    this.ownsGroup = process.platform !== "win32" && (shielded === true || program.flatpakApp !== undefined);
    this.child = spawn(
      program.file,
      commandLine(program, [...args, "--color", "never"], engineEnv, folders),
      {
        env: { ...Object.fromEntries(inherited), ...program.env, ...engineEnv },
        stdio: ["ignore", "pipe", "pipe"],
        detached: this.ownsGroup,
      },
    );
    for (const input of [this.child.stdout!, this.child.stderr!]) {
      createInterface({ input }).on("line", (text) => this.record(rewrite?.(text) ?? text));
    }
    this.child.on("error", (error) => this.record(`ERROR[Main]: ${error.message}`));
    running.add(this);
    this.exited = new Promise((resolve) => {
      this.child.on("close", (code, signal) => {
        running.delete(this);
        resolve({ code, signal });
      });
    });
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  /** Asks it to save and quit. */
  stop(): Promise<Exit> {
    if (!this.stopping) void this.untilIdle().then(() => this.signal("SIGTERM"));
    this.stopping = true;
    return this.exited;
  }

  /** Ends it at once, as a crash would. */
  kill(): Promise<Exit> {
    this.signal("SIGKILL");
    return this.exited;
  }

  /** The first line, past or future, that matches. Rejects with the log's cause if the process ends first. */
  waitForLine(pattern: RegExp, failure = `Luanti stopped before it logged ${pattern}`): Promise<LogLine> {
    return new Promise((resolve, reject) => {
      const past = this.log.find(({ message }) => pattern.test(message));
      if (past) return resolve(past);
      const onLine = (line: LogLine): void => {
        if (!pattern.test(line.message)) return;
        this.off("line", onLine);
        resolve(line);
      };
      this.on("line", onLine);
      void this.exited.then(() => reject(new UserError(`${failure}:\n${causeInLog(this.log)}`)));
    });
  }

  private record(text: string): void {
    const line = parseLogLine(text);
    this.lastLineAt = Date.now();
    if (this.log.push(line) > MAX_HISTORY) this.log.splice(0, MAX_HISTORY / 2);
    this.emit("line", line);
  }

  /** Luanti 5.10 logs from its signal handler, and hangs for good if the signal catches its main thread logging. */
  private async untilIdle(): Promise<void> {
    const isBusy = (): boolean =>
      Date.now() - this.lastLineAt < QUIET_MS || ["R", "D"].includes(processState(this.pid ?? 0) ?? "");
    const deadline = Date.now() + LONGEST_IDLE_WAIT_MS;
    while (running.has(this) && Date.now() < deadline && isBusy()) await sleep(5);
  }

  signal(signal: NodeJS.Signals): void {
    if (this.child.exitCode !== null || this.child.signalCode !== null || this.pid === undefined) return;
    process.kill(this.ownsGroup ? -this.pid : this.pid, signal);
  }
}
