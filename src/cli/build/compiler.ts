import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, sep } from "node:path";
import ts from "typescript";
import tstl from "typescript-to-lua";
import { BuildError } from "./error";
import { LOADER_MOD, moduleOf } from "./modules";
import { projectDir, sourceDir } from "./paths";
import { resolveImport } from "./sources";

function failOn(diagnostics: readonly ts.Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const text = ts.formatDiagnostics(diagnostics.map(tstl.prepareDiagnosticForFormatting), {
    getCurrentDirectory: () => projectDir,
    getCanonicalFileName: (name) => name,
    getNewLine: () => "\n",
  });
  throw new BuildError(text.trimEnd());
}

/** Turns relative imports into the loader's `mod/path` names. */
function linkModule(sourceFile: string, lua: string): string {
  const linked = lua.replace(/\brequire\("([^"]+)"\)/g, (_, specifier: string) => {
    if (specifier === "lualib_bundle") return `require("${LOADER_MOD}/lualib")`;
    const target = resolveImport(sourceFile, specifier);
    if (target === undefined)
      throw new BuildError(`${sourceFile} imports "${specifier}", which Lua cannot load.`);
    const { mod, path } = moduleOf(target);
    return `require("${mod}/${path}")`;
  });
  return `local require = ... -- Compiled from ${relative(projectDir, sourceFile).replaceAll(sep, "/")}\n${linked}`;
}

/** Type-checks source files and compiles them to Lua. One program serves every mod of a build. */
export class Compiler {
  private readonly program: ts.Program;

  constructor() {
    const config = tstl.parseConfigFileWithSystem(join(sourceDir, "game", "tsconfig.json"), {
      noEmit: false,
    });
    failOn(config.errors);
    this.program = ts.createProgram(config.fileNames, config.options);
  }

  /** Lua by source file. */
  compile(files: readonly string[]): Map<string, string> {
    const { program } = this;
    const sourceFiles = files.map((file) => program.getSourceFile(file)!);
    failOn(sourceFiles.flatMap((file) => program.getSyntacticDiagnostics(file)));
    failOn(sourceFiles.flatMap((file) => program.getSemanticDiagnostics(file)));
    const result = tstl.getProgramTranspileResult(ts.sys, () => undefined, { program, sourceFiles });
    // The compiler's warnings mark code that means something else in Lua, so they fail the build too.
    failOn(result.diagnostics);
    return new Map(
      result.transpiledFiles.map(({ fileName, code }) => [fileName, linkModule(fileName, code)]),
    );
  }

  runtimeLibrary(): string {
    const bundle = "typescript-to-lua/dist/lualib/universal/lualib_bundle.lua";
    const library = readFileSync(createRequire(import.meta.url).resolve(bundle), "utf8");
    // `{ ...a, ...undefined, ...b }` would lose `b`: the library counts its sources with `#`, which stops at a nil.
    const assign =
      /(function __TS__ObjectAssign\(target, \.\.\.\)\s+local sources = \{\.\.\.\}\s+for i = 1, )#sources/;
    if (!assign.test(library))
      throw new BuildError("The compiler's Object.assign has changed. Review its mend.");
    return library.replace(assign, '$1select("#", ...)');
  }
}
