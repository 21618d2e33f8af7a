import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { UserError } from "../errors";
import type { Host } from "../system/host";
import { findOnPath, isFile, namesIn } from "../system/files";
import { run } from "../system/run";
import { commandLine, isSupported, OLDEST_VERSION, parseVersion, type Engine, type Program } from "./engine";
import { FLATPAK_APPS, pathFolders, programsIn, usualFolders } from "./places";

const PROBE_TIMEOUT_MS = 30_000;

/** An engine, or why the program at that place is of no use. */
export type Finding = { engine: Engine } | { problem: string };

/** Asks a program for its version and for whether it plays, serves or both. */
export async function probe(program: Program, origin: string): Promise<Finding> {
  const ask = (option: string): ReturnType<typeof run> =>
    run(program.file, commandLine(program, [option]), { env: program.env, timeoutMs: PROBE_TIMEOUT_MS });
  const answer = await ask("--version");
  const version = parseVersion(answer.output);
  if (version === undefined) {
    return {
      problem: `${origin} does not run as Luanti: ${answer.output.split("\n")[0] || "it prints no version"}`,
    };
  }
  if (!isSupported(version)) {
    return { problem: `${origin} is version ${version}, and ${OLDEST_VERSION} or later is needed` };
  }
  const { output: help } = await ask("--help");
  if (!/^\s*--go\s/m.test(help)) return { engine: { version, origin, server: program } };
  const server = /^\s*--server\s/m.test(help)
    ? { ...program, args: [...program.args, "--server"] }
    : undefined;
  return { engine: { version, origin, client: program, server } };
}

/** Minetest Game and the docs, in the layouts of a run-in-place folder and of a Unix prefix. */
export function bundledWith(prefix: string): Pick<Engine, "minetestGameDir" | "docsDir"> {
  const shares = ["", "Resources", "share/luanti", "share/games/luanti", "share/minetest"];
  return {
    minetestGameDir: shares.map((share) => join(prefix, share, "games", "minetest_game")).find(existsSync),
    docsDir: ["doc", "share/doc/luanti"]
      .map((docs) => join(prefix, docs))
      .find((docs) => isFile(join(docs, "lua_api.md")) || isFile(join(docs, "lua_api.md.gz"))),
  };
}

async function probeFile(file: string): Promise<Finding> {
  const finding = await probe({ file, args: [] }, file);
  if ("problem" in finding) return finding;
  return { engine: { ...finding.engine, ...bundledWith(dirname(dirname(realpathSync(file)))) } };
}

/** The engine that the user named: a program, a folder that holds one, a name on PATH or a Flatpak id. */
export async function namedEngine(name: string, host: Host): Promise<Engine> {
  let finding: Finding;
  if (FLATPAK_APPS.includes(name)) {
    finding = await probeFlatpak(name);
  } else {
    const path = resolve(name);
    const onPath = basename(name) === name ? findOnPath(name) : undefined;
    const file = [path, ...programsIn(path, host.platform)].find(isFile) ?? onPath;
    if (file === undefined) throw new UserError(`There is no Luanti program at ${path}.`);
    finding = await probeFile(file);
  }
  if ("problem" in finding) throw new UserError(`${finding.problem}.`);
  return finding.engine;
}

function probeFlatpak(app: string): Promise<Finding> {
  return probe({ file: "flatpak", args: [], flatpakApp: app }, `the Flatpak ${app}`);
}

/** Every installed engine, the preferred first. Each is probed only when asked for. */
export async function* installedEngines(host: Host): AsyncGenerator<Finding> {
  const seen = new Set<string>();
  async function* inFolders(folders: string[]): AsyncGenerator<Finding> {
    for (const file of folders.flatMap((folder) => programsIn(folder, host.platform)).filter(isFile)) {
      const real = realpathSync(file);
      if (!seen.has(real)) yield await probeFile(file);
      seen.add(real);
    }
  }
  yield* inFolders(pathFolders(host));
  if (findOnPath("flatpak") !== undefined) {
    for (const app of FLATPAK_APPS) {
      if ((await run("flatpak", ["info", app], { timeoutMs: PROBE_TIMEOUT_MS })).ok)
        yield await probeFlatpak(app);
    }
  }
  yield* inFolders(usualFolders(host, namesIn));
}
