import { join } from "node:path";
import ts from "typescript";
import { Compiler } from "../build/compiler";
import { engineSourceDir } from "../build/paths";
import { LuaTypes } from "./lua-types";
import { BASE_CONFIG, GLOBALS } from "./project";

/** The globals of the engine and the game, as annotations for the Lua Language Server. */
export function luaAnnotations(modDir: string): string {
  const compiler = new Compiler(join(modDir, BASE_CONFIG));
  const checker = compiler.program.getTypeChecker();
  const types = new LuaTypes(checker);
  const engineFiles = compiler.program
    .getSourceFiles()
    .filter(({ fileName }) => join(fileName).startsWith(join(engineSourceDir, "api")));
  const names = [...engineFiles, compiler.source(join(modDir, GLOBALS))]
    .flatMap(({ statements }) => [...statements])
    .flatMap((statement): readonly ts.NamedDeclaration[] =>
      ts.isVariableStatement(statement)
        ? statement.declarationList.declarations
        : ts.isFunctionDeclaration(statement)
          ? [statement]
          : [],
    )
    .map(({ name }) => checker.getSymbolAtLocation(name!)!);
  const globals = [...new Set(names)].map(
    (symbol) =>
      `---@type ${types.nameOf(checker.getTypeOfSymbol(symbol), symbol.name)}\n${symbol.name} = nil\n`,
  );
  return ["---@meta\n", ...types.classes(), ...globals].join("\n");
}
