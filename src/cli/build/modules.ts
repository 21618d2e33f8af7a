import { relative, sep } from "node:path";
import { sourceDir } from "./paths";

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
