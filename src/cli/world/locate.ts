import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { UserError } from "../errors";
import { dataDir, type Host } from "../system/host";
import { namesIn, typedPath } from "../system/files";

export const DEFAULT_WORLD = "ocean";

export function worldsDir(host: Host): string {
  return join(dataDir(host), "worlds");
}

/** The folder that `--world` means: a path if it looks like one, else a kept world of that name. */
export function locateWorld(typed: string, host: Host): string {
  const name = typed.trim();
  if (name === "" || /\p{Cc}/u.test(name))
    throw new UserError("--world needs a name or a folder, on one line.");
  if (/[\\/]|^(\.\.?|~|world\.mt)$/.test(name)) {
    const path = typedPath(name, host.home);
    return basename(path) === "world.mt" ? dirname(path) : path;
  }
  const kept = namesIn(worldsDir(host));
  const match = kept.find((other) => other === name) ?? kept.find((other) => fold(other) === fold(name));
  if (match === undefined && existsSync(join(name, "world.mt"))) return resolve(name);
  return join(worldsDir(host), match ?? name);
}

function fold(name: string): string {
  return name.normalize().toLowerCase();
}
