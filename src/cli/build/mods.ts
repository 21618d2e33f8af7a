import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { IncrementalCompiler } from "./incremental";
import { runtimeLibrary } from "./lua";
import { linkModule, LOADER_MOD, moduleOf } from "./modules";
import {
  DEV_MODS_FOLDER,
  distDir,
  engineSourceDir,
  GAME_FOLDER,
  gameSourceDir,
  projectDir,
  sourceDir,
} from "./paths";
import { filesBelow, fingerprint, foldersWithIndex, importsOf, modulesBelow, importFinder } from "./sources";
import type { Output, Step } from "./step";

interface ModInfo {
  readonly title: string;
  readonly description: string;
}

type GetCompiler = () => Promise<IncrementalCompiler>;

/** What changes the Lua of every mod. */
function commonInputs(): string[] {
  return [
    ...filesBelow(join(sourceDir, "cli", "build")),
    ...[engineSourceDir, gameSourceDir].flatMap(filesBelow).filter((file) => file.endsWith(".d.ts")),
    join(gameSourceDir, "tsconfig.json"),
    join(projectDir, "package.json"),
  ];
}

function modConf(name: string, dir: string, depends: readonly string[]): string {
  const { title, description } = JSON.parse(readFileSync(join(dir, "mod.json"), "utf8")) as ModInfo;
  return `name = ${name}\ntitle = ${title}\ndescription = ${description}\ndepends = ${depends.join(", ")}\n`;
}

/** `index.ts` runs in the server, and `mapgen.ts`, if there is one, in each mapgen thread. */
function entryScripts(name: string, dir: string): [string, string][] {
  const init = `${LOADER_MOD}.require("${name}/index")\n`;
  if (!existsSync(join(dir, "mapgen.ts"))) return [["init.lua", init]];
  return [
    ["init.lua", `${init}core.register_mapgen_script(core.get_modpath("${name}") .. "/init_mapgen.lua")\n`],
    [
      "init_mapgen.lua",
      `dofile(core.get_modpath("${LOADER_MOD}") .. "/init.lua")\n${LOADER_MOD}.require("${name}/mapgen")\n`,
    ],
  ];
}

function modOutput(folder: string, lua: Map<string, string>, others: [string, string][]): Output {
  const modules = [...lua].map(([file, code]): [string, string] => [
    `${moduleOf(file).path}.lua`,
    linkModule(file, code),
  ]);
  return new Map([...modules, ...others].map(([path, content]) => [`${folder}/${path}`, content]));
}

function modStep(
  name: string,
  dir: string,
  outFolder: string,
  inputs: string[],
  getCompiler: GetCompiler,
): Step {
  return {
    name,
    inputs,
    async run(): Promise<Output> {
      const modules = modulesBelow(dir);
      const depends = new Set([LOADER_MOD, ...modules.flatMap(importsOf).map((file) => moduleOf(file).mod)]);
      depends.delete(name);
      return modOutput(`${outFolder}/${name}`, (await getCompiler()).compile(modules), [
        ["mod.conf", modConf(name, dir, [...depends].sort())],
        ...entryScripts(name, dir),
      ]);
    },
  };
}

function loaderStep(getCompiler: GetCompiler): Step {
  const dir = join(gameSourceDir, LOADER_MOD);
  const modules = modulesBelow(engineSourceDir);
  return {
    name: LOADER_MOD,
    inputs: [...commonInputs(), ...filesBelow(dir), ...modules],
    async run(): Promise<Output> {
      const compiler = await getCompiler();
      return modOutput(`${GAME_FOLDER}/mods/${LOADER_MOD}`, compiler.compile(modules), [
        ["mod.conf", modConf(LOADER_MOD, dir, [])],
        ["init.lua", readFileSync(join(dir, "init.lua"), "utf8")],
        ["lualib.lua", runtimeLibrary()],
      ]);
    },
  };
}

/** Loading TypeScript takes longer than all the rest of an up-to-date build. */
async function loadCompiler(): Promise<IncrementalCompiler> {
  const { Compiler } = await import("./compiler");
  const common = fingerprint(commonInputs());
  const compiler = new Compiler(join(gameSourceDir, "tsconfig.json"));
  return new IncrementalCompiler(compiler, join(distDir, "compiled.json"), common);
}

export function modSteps(): Step[] {
  let compiler: Promise<IncrementalCompiler> | undefined;
  const getCompiler: GetCompiler = () => (compiler ??= loadCompiler());
  const [common, withAllImports] = [commonInputs(), importFinder()];
  const stepsIn = (parent: string, outFolder: string): Step[] =>
    foldersWithIndex(parent).map((name) => {
      const dir = join(parent, name);
      return modStep(name, dir, outFolder, [...common, ...withAllImports(filesBelow(dir))], getCompiler);
    });
  return [
    loaderStep(getCompiler),
    ...stepsIn(gameSourceDir, `${GAME_FOLDER}/mods`),
    ...stepsIn(join(sourceDir, "devmods"), DEV_MODS_FOLDER),
  ];
}
