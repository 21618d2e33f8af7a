import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { confEntries, editConf, parseConf, type Settings } from "../engine/conf";
import { UserError } from "../errors";
import { isFile, namesIn, typedPath } from "../system/files";
import { readText } from "../system/text-file";
import { MOD_NAME, modNameFrom } from "./names";

export const SOURCE_FOLDER = "src";
export const ENTRY_SOURCE = `${SOURCE_FOLDER}/index.ts`;

const KEYS = ["name", "title", "description", "depends", "optional_depends"];
const NAMING_KEYS = ["name", "depends", "optional_depends"];

export interface Mod {
  readonly dir: string;
  readonly name: string;
  readonly kind: "typescript" | "lua" | "modpack";
  /** Its `mod.conf` as the engine needs to find it. */
  readonly conf: string;
  /** The optional ones too. */
  readonly depends: readonly string[];
}

/** The engine heeds the case of keys and keeps quotes and odd spaces, none of which a person means here. */
export function plainModConf(text: string): string {
  const corrected: Settings = {};
  const misspelt: string[] = [];
  for (const { name, value, first } of confEntries(text)) {
    const key = name.toLowerCase();
    if (!KEYS.includes(key)) continue;
    const meant = NAMING_KEYS.includes(key)
      ? value
          .replace(/\s+#.*/, "")
          .replace(/["'“”‘’]/g, "")
          .replace(/;/g, ",")
          .replace(/\s+/g, " ")
          .trim()
      : value;
    if (key === name && meant === value && !/[^\S \t]/.test(text.split("\n")[first]!)) continue;
    corrected[key] = meant;
    misspelt.push(name);
  }
  return editConf(text, corrected, misspelt);
}

/** Checks the mod in a folder, and changes nothing. A file of the mod stands for its folder. */
export function readMod(typed: string): Mod {
  const path = typedPath(typed);
  const dir = isFile(path) && ["mod.conf", "init.lua"].includes(basename(path)) ? dirname(path) : path;
  try {
    return read(dir);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`Cannot use the mod at ${dir}\n${error.message}`);
  }
}

function read(dir: string): Mod {
  if (!existsSync(dir))
    throw new UserError("There is no such folder. `subnodeica mod new NAME` makes a mod.");
  if (isFile(dir)) throw new UserError("It is a file, and a mod is a folder. Unpack it if it is an archive.");
  const files = namesIn(dir);
  if (files.includes("modpack.conf") || files.includes("modpack.txt")) {
    return { dir, name: modNameFrom(basename(dir)) || "modpack", kind: "modpack", conf: "", depends: [] };
  }
  for (const wanted of ["mod.conf", "init.lua"].filter((file) => !files.includes(file))) {
    // Notepad adds the ending, and Explorer hides it.
    const misnamed = files.find((file) => [wanted, `${wanted}.txt`].includes(file.toLowerCase()));
    if (misnamed) throw new UserError(`Rename ${misnamed} to ${wanted}.`);
  }
  const kind = isFile(join(dir, ENTRY_SOURCE)) ? "typescript" : "lua";
  if (kind === "lua" && !files.includes("init.lua")) {
    const inner = files.find((file) => isFile(join(dir, file, "mod.conf")));
    throw new UserError(
      `It has neither init.lua nor ${ENTRY_SOURCE}.${inner ? ` Did you mean ${join(dir, inner)}?` : ""}`,
    );
  }
  const conf = files.includes("mod.conf") ? plainModConf(readText(join(dir, "mod.conf"))) : "";
  const entries = parseConf(conf);
  const name = nameOf(dir, entries.get("name"));
  const depends = ["depends", "optional_depends"].flatMap((key) => namesUnder(key, entries.get(key) ?? ""));
  return { dir, name, kind, depends, conf: entries.get("name") ? conf : editConf(conf, { name }) };
}

function nameOf(dir: string, stated: string | undefined): string {
  const name = stated || basename(dir);
  if (MOD_NAME.test(name)) return name;
  const source = stated ? `mod.conf names it "${name}"` : `It takes its name, "${name}", from its folder`;
  throw new UserError(
    `${source}, but Luanti allows only a-z, 0-9 and _ in a mod's name. Write in mod.conf: name = ${modNameFrom(name) || "my_mod"}`,
  );
}

function namesUnder(key: string, list: string): string[] {
  const names = list
    .split(",")
    .map((name) => name.trim())
    .filter((name) => name !== "");
  const wrong = names.find((name) => !MOD_NAME.test(name));
  if (wrong === undefined) return names;
  throw new UserError(
    `mod.conf has "${wrong}" under ${key}. List mods' names, in a-z, 0-9 and _, with commas between them.`,
  );
}
