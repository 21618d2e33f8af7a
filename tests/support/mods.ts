import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { cp } from "node:fs/promises";
import { isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatConf } from "../../src/cli/engine/index";

/** By name: the Lua source of `init.lua`, or the mod's folder. */
export type Mods = Record<string, string | URL>;

function folderOf(mod: string | URL): string | undefined {
  if (mod instanceof URL) return fileURLToPath(mod);
  const isPath = !mod.includes("\n") && (isAbsolute(mod) || /^[\w.-]+(\/[\w.-]+)+\/?$/.test(mod));
  return isPath ? mod : undefined;
}

/**
 * Lays the mods out under `dir`, and returns their folders. One that brings no `mod.conf` loads after
 * the game, the probe and the mods listed before it.
 */
export async function prepareMods(mods: Mods, dir: string, gameDir: string): Promise<string[]> {
  const earlier = [...readdirSync(join(gameDir, "mods")), "probe"];
  const folders: string[] = [];
  for (const [name, mod] of Object.entries(mods)) {
    const [source, target] = [folderOf(mod), join(dir, name)];
    mkdirSync(target, { recursive: true });
    if (source === undefined) writeFileSync(join(target, "init.lua"), String(mod));
    else await cp(source, target, { recursive: true, dereference: true });
    if (!["mod.conf", "modpack.conf"].some((file) => existsSync(join(target, file)))) {
      writeFileSync(join(target, "mod.conf"), formatConf({ name, optional_depends: earlier.join(", ") }));
    }
    earlier.push(name);
    folders.push(target);
  }
  return folders;
}
