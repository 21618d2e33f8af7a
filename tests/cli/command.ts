import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";
import { freePort } from "../../src/cli/engine/index";
import { cacheDir } from "../../src/cli/system/host";

const BIN = resolve(import.meta.dirname, "../../bin/subnodeica.js");

export function writeFiles(dir: string, files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content, { mode: 0o755 });
  }
  return dir;
}

/** A user with an empty home folder and no display, for the length of one test. */
export function newUser({ bin = BIN, cache = cacheDir() } = {}) {
  const home = mkdtempSync(join(tmpdir(), "subnodeica user "));
  const data = join(home, "data");
  const started: { stop(): Promise<unknown> }[] = [];
  onTestFinished(async () => {
    await Promise.all(started.map((command) => command.stop()));
    rmSync(home, { recursive: true, force: true });
  });

  function start(args: string[], env: NodeJS.ProcessEnv = {}) {
    const child = spawn(process.execPath, [bin, ...args], {
      cwd: home,
      env: {
        ...process.env,
        HOME: home,
        SUBNODEICA_HOME: data,
        SUBNODEICA_CACHE: cache,
        DISPLAY: "",
        WAYLAND_DISPLAY: "",
        SSH_CONNECTION: "no display on macOS and Windows either",
        ...env,
      },
    });
    let output = "";
    const streams = [child.stdout, child.stderr];
    for (const stream of streams) stream.on("data", (chunk) => (output += chunk));
    const ended = new Promise<{ code: number | null; output: string }>((done) =>
      child.on("close", (code) => done({ code, output })),
    );
    const command = {
      ended,
      /** Resolves with the output so far, once it has this text. */
      says: (text: string) =>
        new Promise<string>((done, fail) => {
          const check = () => output.includes(text) && done(output);
          for (const stream of streams) stream.on("data", check);
          check();
          void ended.then(() => fail(new Error(`The command ended without saying "${text}":\n${output}`)));
        }),
      stop(signal: NodeJS.Signals = "SIGINT") {
        child.kill(signal);
        return ended;
      },
    };
    started.push(command);
    return command;
  }

  async function startServing(...args: string[]) {
    return start(["serve", "--port", `${await freePort()}`, ...args]);
  }

  async function serve(...args: string[]) {
    const command = await startServing(...args);
    await command.says("Serving on");
    return command;
  }

  return {
    home,
    data,
    world: (name: string) => join(data, "worlds", name),
    start,
    startServing,
    serve,
    run: (args: string[], env?: NodeJS.ProcessEnv) => start(args, env).ended,
  };
}
