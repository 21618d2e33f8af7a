import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { engineSourceDir, gameSourceDir, projectDir, sourceDir } from "../build/paths";
import { filesBelow, fingerprint } from "../build/sources";
import { UserError } from "../errors";
import { isFile, namesIn, writeFiles } from "../system/files";
import { rewriteKeepingOriginal } from "../system/text-file";
import { BASE_CONFIG, json, TYPES_FOLDER, writeProject } from "./project";
import { ENTRY_SOURCE, SOURCE_FOLDER, type Mod } from "./read";
import { readMods } from "./stage";

const COMPILED_FOLDER = "compiled";
const HEADER = "-- Written by `subnodeica mod build`. Edit the src folder instead.";

type Log = (line: string) => void;

/** Changes with the mod's sources, and with the kit and the types that they were built with. */
function stampOf({ dir }: Mod): string {
  const kit = [
    engineSourceDir,
    gameSourceDir,
    join(sourceDir, "cli", "build"),
    join(sourceDir, "cli", "mod"),
  ];
  const own = [
    ...filesBelow(join(dir, SOURCE_FOLDER)),
    ...["mod.conf", "tsconfig.json"].map((file) => join(dir, file)),
  ];
  const parts = [
    fingerprint(own.filter(isFile), dir),
    fingerprint([...kit.flatMap(filesBelow), join(projectDir, "package.json")]),
  ];
  return parts.map((part) => part.slice(0, 16)).join("");
}

function entryScript(mod: Mod, entry: string, stamp: string, first = ""): string {
  return `${HEADER} ${stamp}
local folder = core.get_modpath("${mod.name}")
${first}local run = assert(loadfile(folder .. "/${COMPILED_FOLDER}/loader.lua"))(folder .. "/${COMPILED_FOLDER}", "${mod.name}")
return run("${SOURCE_FOLDER}/${entry}")
`;
}

function textOf({ dir }: Mod, file: string): string | undefined {
  return isFile(join(dir, file)) ? readFileSync(join(dir, file), "utf8") : undefined;
}

function refuseToOverwrite(mod: Mod): void {
  const compiled = namesIn(join(mod.dir, COMPILED_FOLDER));
  const theirs =
    textOf(mod, "init.lua")?.startsWith(HEADER) === false
      ? "init.lua"
      : compiled.length > 0 && !compiled.includes("loader.lua") && COMPILED_FOLDER;
  if (!theirs) return;
  throw new UserError(
    `Building ${ENTRY_SOURCE} would overwrite ${join(mod.dir, theirs)}, which no build wrote. Rename or remove it.`,
  );
}

async function buildTypeScript(mod: Mod): Promise<void> {
  refuseToOverwrite(mod);
  writeProject(mod.dir);
  if (!existsSync(join(mod.dir, "tsconfig.json")))
    writeFiles(mod.dir, [["tsconfig.json", json({ extends: `./${BASE_CONFIG}` })]]);
  const stamp = stampOf(mod);
  const compiled = (await import("./compile")).compileMod(mod);
  let first = "";
  if (isFile(join(mod.dir, SOURCE_FOLDER, "mapgen.ts"))) {
    compiled.set("mapgen.lua", entryScript(mod, "mapgen", stamp));
    first = `core.register_mapgen_script(folder .. "/${COMPILED_FOLDER}/mapgen.lua")\n`;
  }
  rmSync(join(mod.dir, COMPILED_FOLDER), { recursive: true, force: true });
  writeFiles(join(mod.dir, COMPILED_FOLDER), compiled);
  writeFiles(mod.dir, [["init.lua", entryScript(mod, "index", stamp, first)]]);
}

async function annotateLua({ dir }: Mod): Promise<void> {
  writeProject(dir);
  const { luaAnnotations } = await import("./lua-annotations");
  writeFiles(dir, [[`${TYPES_FOLDER}/api.lua`, luaAnnotations(dir)]]);
  if (existsSync(join(dir, ".luarc.json"))) return;
  writeFiles(dir, [
    [".luarc.json", json({ "runtime.version": "LuaJIT", "workspace.library": [TYPES_FOLDER] })],
  ]);
}

/** Makes the folder a mod that any Luanti loads as it is, and brings its types up to date. */
export async function buildMod(mod: Mod, log: Log): Promise<void> {
  if (mod.kind === "modpack") {
    for (const inner of modsOfPack(mod)) await buildMod(inner, log);
    return;
  }
  const confFile = join(mod.dir, "mod.conf");
  if (!existsSync(confFile)) writeFiles(mod.dir, [["mod.conf", mod.conf]]);
  if (rewriteKeepingOriginal(confFile, mod.conf))
    log("Rewrote mod.conf in the form that Luanti reads. The original is mod.conf.bak.");
  await (mod.kind === "typescript" ? buildTypeScript(mod) : annotateLua(mod));
}

function modsOfPack({ dir }: Mod): Mod[] {
  const dirs = namesIn(dir).map((name) => join(dir, name));
  return readMods(dirs.filter((inner) => isFile(join(inner, ENTRY_SOURCE))));
}

async function buildStaleMods(mods: readonly Mod[], log: Log): Promise<void> {
  for (const mod of mods) {
    if (mod.kind === "modpack") await buildStaleMods(modsOfPack(mod), log);
    if (mod.kind !== "typescript") continue;
    const isWhole = isFile(join(mod.dir, COMPILED_FOLDER, "origins.lua"));
    if (isWhole && textOf(mod, "init.lua")?.startsWith(`${HEADER} ${stampOf(mod)}`)) continue;
    log(`Building the mod ${mod.name}`);
    await buildTypeScript(mod);
  }
}

/** Checks the mods named by `--mod`, and returns their folders. Only a TypeScript mod that has changed is written to. */
export async function readyMods(typed: readonly string[] | undefined, log: Log): Promise<string[]> {
  const mods = readMods(typed ?? []);
  await buildStaleMods(mods, log);
  return mods.map(({ dir }) => dir);
}
