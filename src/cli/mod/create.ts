import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { LOADER_MOD } from "../build/modules";
import { gameSourceDir } from "../build/paths";
import { formatConf } from "../engine/conf";
import { UserError } from "../errors";
import { isFile, namesIn, typedPath, writeFiles } from "../system/files";
import { buildMod } from "./build";
import { modNameFrom, titleFrom } from "./names";
import { publishedTables } from "./published";
import { ENTRY_SOURCE, readMod, type Mod } from "./read";
import { fishSource, plainSource } from "./templates";

export interface NewModOptions {
  lua?: boolean;
  /** For any Luanti game: it depends on no other mod. */
  anyGame?: boolean;
}

/** The engine's own code goes by these. */
const RESERVED = ["builtin", "group", LOADER_MOD];

/** Makes and builds a mod. The last part of `typed` names both it and its folder. */
export async function createMod(
  typed: string,
  options: NewModOptions,
  log: (line: string) => void,
): Promise<Mod> {
  if (typed.trim() === "") throw new UserError("A mod needs a name, such as glowfish.");
  const path = typedPath(typed);
  const [name, title] = [modNameFrom(basename(path)), titleFrom(basename(path))];
  if (name === "") {
    throw new UserError(
      `"${basename(path)}" cannot name a mod: Luanti needs some of a-z and 0-9. Its title in mod.conf may be any text.`,
    );
  }
  if (RESERVED.includes(name) || isFile(join(gameSourceDir, name, "mod.json"))) {
    throw new UserError(`The game already uses the name ${name}. Choose another.`);
  }
  const dir = join(dirname(path), name);
  if (existsSync(dir) && (isFile(dir) || namesIn(dir).some((file) => file !== ".git"))) {
    throw new UserError(`${dir} already exists, and is left as it is. Choose another name.`);
  }
  if (name !== basename(path))
    log(`Luanti allows only a-z, 0-9 and _ in a mod's name, so this one is ${name}.`);
  const depends = options.anyGame ? [] : [...new Set(publishedTables().map(({ mod }) => mod))];
  const description = options.anyGame ? "Adds a lamp." : "Adds a fish to the Safe Shallows.";
  const source = (options.anyGame ? plainSource : fishSource)({ name, title, lua: options.lua ?? false });
  writeFiles(dir, [
    [
      "mod.conf",
      formatConf({ name, title, description, ...(depends.length > 0 && { depends: depends.join(", ") }) }),
    ],
    [options.lua ? "init.lua" : ENTRY_SOURCE, source],
    ...(options.anyGame ? [] : await (await import("./starter-fish")).starterFish(name)),
  ]);
  const mod = readMod(dir);
  await buildMod(mod, log);
  return mod;
}
