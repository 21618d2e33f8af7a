import { relative, sep } from "node:path";
import { BuildError } from "./error";
import { LIBRARY_IMPORT, relink } from "./lua";
import { projectDir, sourceDir } from "./paths";
import { resolveImport } from "./sources";

/** The mod that holds the module loader, the compiler's run-time library and `src/luanti`. */
export const LOADER_MOD = "sub_loader";

export interface ModuleName {
  readonly mod: string;
  /** From the mod's folder, without an ending. */
  readonly path: string;
}

/** Where a source file's Lua goes: the same path as in `src`, so that a Lua error points to it. */
export function moduleOf(sourceFile: string): ModuleName {
  const parts = relative(sourceDir, sourceFile).replace(/\.ts$/, "").split(sep);
  return parts[0] === "luanti"
    ? { mod: LOADER_MOD, path: parts.join("/") }
    : { mod: parts[1]!, path: parts.slice(2).join("/") };
}

/** Turns relative imports into the loader's `mod/path` names. */
export function linkModule(sourceFile: string, lua: string): string {
  const linked = relink(lua, (specifier) => {
    if (specifier === LIBRARY_IMPORT) return `${LOADER_MOD}/lualib`;
    const target = resolveImport(sourceFile, specifier);
    if (target === undefined)
      throw new BuildError(`${sourceFile} imports "${specifier}", which Lua cannot load.`);
    const { mod, path } = moduleOf(target);
    return `${mod}/${path}`;
  });
  return `local require = ... -- Compiled from ${relative(projectDir, sourceFile).replaceAll(sep, "/")}\n${linked}`;
}
