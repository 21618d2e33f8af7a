import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { BuildError } from "./error";

/** What compiled code imports to get the run-time library. */
export const LIBRARY_IMPORT = "lualib_bundle";

/** Replaces the name in each `require` of compiled Lua. */
export function relink(lua: string, nameOf: (specifier: string) => string): string {
  return lua.replace(
    /^(?!\s*--)(.*?)\brequire\("([^"]+)"\)/gm,
    (_, start: string, specifier: string) => `${start}require(${JSON.stringify(nameOf(specifier))})`,
  );
}

/** The functions behind classes, array methods and the like. */
export function runtimeLibrary(): string {
  const bundle = "typescript-to-lua/dist/lualib/universal/lualib_bundle.lua";
  const library = readFileSync(createRequire(import.meta.url).resolve(bundle), "utf8");
  // `{ ...a, ...undefined, ...b }` would lose `b`: the library counts its sources with `#`, which stops at a nil.
  const assign =
    /(function __TS__ObjectAssign\(target, \.\.\.\)\s+local sources = \{\.\.\.\}\s+for i = 1, )#sources/;
  if (!assign.test(library))
    throw new BuildError("The compiler's Object.assign has changed. Review its mend.");
  return library.replace(assign, '$1select("#", ...)');
}
