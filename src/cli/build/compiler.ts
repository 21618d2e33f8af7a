import { isAbsolute, relative } from "node:path";
import ts from "typescript";
import tstl from "typescript-to-lua";
import { isFile } from "../system/files";
import { readText } from "../system/text-file";
import { BuildError } from "./error";

export interface CompiledFile {
  readonly file: string;
  /** Its `require` calls still name what the source imports. */
  readonly lua: string;
  readonly sourceMap: string;
}

const system: ts.System = { ...ts.sys, readFile: (file) => (isFile(file) ? readText(file) : undefined) };

/** `file:line:column`, which terminals and editors turn into a link. */
export function placeOf(file: ts.SourceFile, position: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  const near = relative(process.cwd(), file.fileName);
  return `${near.startsWith("..") || isAbsolute(near) ? file.fileName : near}:${line + 1}:${character + 1}`;
}

function failOn(diagnostics: readonly ts.Diagnostic[]): void {
  const faults = diagnostics.map(({ file, start, messageText }) => {
    const text = ts.flattenDiagnosticMessageText(messageText, "\n");
    return file === undefined ? text : `${placeOf(file, start ?? 0)}: ${text}`;
  });
  if (faults.length > 0) throw new BuildError(faults.join("\n"));
}

/** The compiler's own builder passes this last argument to get declarations from a project that emits none. */
type ForcedEmit = (...args: [...Required<Parameters<ts.Program["emit"]>>, force: true]) => ts.EmitResult;

/** Type-checks the files of one `tsconfig.json` and compiles them to Lua. */
export class Compiler {
  readonly program: ts.Program;

  constructor(configFile: string, forced: tstl.CompilerOptions = {}) {
    const config = tstl.parseConfigFileWithSystem(configFile, { ...forced, noEmit: false }, system);
    failOn(ts.getConfigFileParsingDiagnostics(config));
    const host = ts.createCompilerHost(config.options);
    this.program = ts.createProgram(
      config.fileNames,
      config.options,
      Object.assign(host, { readFile: system.readFile.bind(system) }),
    );
  }

  source(file: string): ts.SourceFile {
    const source = this.program.getSourceFile(file);
    if (source === undefined) throw new BuildError(`${file} is not included by tsconfig.json.`);
    return source;
  }

  compile(files: readonly string[]): CompiledFile[] {
    const { program } = this;
    const sourceFiles = files.map((file) => this.source(file));
    failOn(sourceFiles.flatMap((file) => program.getSyntacticDiagnostics(file)));
    failOn(sourceFiles.flatMap((file) => program.getSemanticDiagnostics(file)));
    const result = tstl.getProgramTranspileResult(ts.sys, () => undefined, { program, sourceFiles });
    // The compiler's warnings mark code that means something else in Lua, so they fail the build too.
    failOn(result.diagnostics);
    return result.transpiledFiles.map(({ fileName, code, sourceMap }) => ({
      file: fileName,
      lua: code,
      sourceMap: sourceMap!,
    }));
  }

  /** All that an importer can see of a file: its declarations, or its whole text where they cannot be written. */
  outlineOf(file: string): string {
    const source = this.source(file);
    let outline: string | undefined;
    const patient = { isCancellationRequested: () => false, throwIfCancellationRequested: () => undefined };
    const emit = this.program.emit.bind(this.program) as ForcedEmit;
    const { diagnostics } = emit(source, (_, text) => (outline = text), patient, true, {}, true);
    return (diagnostics.length === 0 ? outline : undefined) ?? source.text;
  }
}
