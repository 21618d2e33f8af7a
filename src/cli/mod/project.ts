import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { engineSourceDir, gameSourceDir } from "../build/paths";
import { filesBelow } from "../build/sources";
import { writeFiles } from "../system/files";
import { publishedTables } from "./published";
import { SOURCE_FOLDER } from "./read";

/** In a mod: what each build writes for editors. It names paths of this installation, so it is not shared. */
export const TYPES_FOLDER = ".subnodeica";
export const BASE_CONFIG = `${TYPES_FOLDER}/tsconfig.json`;
export const GLOBALS = `${TYPES_FOLDER}/globals.d.ts`;
/** What a mod writes before `formspec`, `texture` or `text` to import the typed builders. */
export const BUILDERS_PREFIX = "luanti/";

interface Config {
  compilerOptions: Record<string, unknown>;
  tstl: Record<string, unknown>;
}

export const gameConfig = (): Config =>
  JSON.parse(readFileSync(join(gameSourceDir, "tsconfig.json"), "utf8")) as Config;

export const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

const slashed = (path: string): string => path.replaceAll(sep, "/");

function luaTypings(): string[] {
  const { resolve } = createRequire(import.meta.url);
  const extensions = createRequire(resolve("typescript-to-lua")).resolve(
    "@typescript-to-lua/language-extensions/package.json",
  );
  return [resolve("lua-types/jit.d.ts"), join(dirname(extensions), "index.d.ts")];
}

/** Each table's type is that of the game's own source, so the two cannot differ. */
function globals(): string {
  const lines = publishedTables().map(({ name, file }) => {
    const from = JSON.stringify(slashed(file.replace(/\.ts$/, "")));
    return `declare const ${name}: typeof import(${from}).${name};\n`;
  });
  return lines.join("");
}

/** Writes the TypeScript project that gives a mod the types of Lua, the engine and the game. */
export function writeProject(modDir: string): void {
  const { compilerOptions, tstl } = gameConfig();
  // Listed one by one: a file that is only imported from node_modules would have its functions called with a colon.
  const sources = [engineSourceDir, gameSourceDir].flatMap(filesBelow).filter((file) => file.endsWith(".ts"));
  const config = {
    compilerOptions: {
      ...compilerOptions,
      rootDir: undefined,
      types: [],
      paths: { [`${BUILDERS_PREFIX}*`]: [`${slashed(engineSourceDir)}/*`] },
    },
    tstl,
    include: [`../${SOURCE_FOLDER}`],
    files: [join(modDir, GLOBALS), ...luaTypings(), ...sources].map(slashed),
  };
  writeFiles(modDir, [
    [BASE_CONFIG, json(config)],
    [GLOBALS, globals()],
    [`${TYPES_FOLDER}/.gitignore`, "*\n"],
  ]);
}
