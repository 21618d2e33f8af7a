import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { installedEngines } from "../engine/discover";
import { commandLine, type Program } from "../engine/engine";
import { FLATPAK_APPS } from "../engine/places";
import { typedPath } from "../system/files";
import type { Host } from "../system/host";
import { run } from "../system/run";

const flatpakFolder = (home: string, app: string): string => join(home, ".var", "app", app, ".minetest");
const snapFolder = (home: string): string => join(home, "snap", "luanti", "current");

/** Where an ordinary build keeps a user's games and worlds. */
function standardFolder({ platform, env, home }: Host): string {
  if (platform === "win32") return join(env.APPDATA || join(home, "AppData", "Roaming"), "Minetest");
  return platform === "darwin"
    ? join(home, "Library", "Application Support", "minetest")
    : join(home, ".minetest");
}

async function folderOf(program: Program, host: Host): Promise<string> {
  if (program.flatpakApp !== undefined) return flatpakFolder(host.home, program.flatpakApp);
  if (program.file.startsWith("/snap/")) return snapFolder(host.home);
  const { output } = await run(program.file, commandLine(program, ["--version"]));
  // A portable build keeps everything beside its bin folder.
  return /^RUN_IN_PLACE=(1|TRUE|ON)/im.test(output)
    ? dirname(dirname(realpathSync(program.file)))
    : standardFolder(host);
}

/** The folder that holds `games` for the user's own Luanti. Nothing if there is no sign of one. */
export async function luantiUserFolder(host: Host): Promise<string | undefined> {
  const chosen = host.env.LUANTI_USER_PATH || host.env.MINETEST_USER_PATH;
  if (chosen) return typedPath(chosen, host.home);
  for await (const finding of installedEngines(host)) {
    if ("engine" in finding) return folderOf((finding.engine.client ?? finding.engine.server)!, host);
  }
  return [standardFolder(host), ...FLATPAK_APPS.map((app) => flatpakFolder(host.home, app))].find(existsSync);
}
