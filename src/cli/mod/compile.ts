import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import ts from "typescript";
import { Compiler, placeOf, type CompiledFile } from "../build/compiler";
import { BuildError } from "../build/error";
import { LIBRARY_IMPORT, relink, runtimeLibrary } from "../build/lua";
import { engineSourceDir } from "../build/paths";
import { modulesBelow, resolveImport } from "../build/sources";
import { quoted, sourceLines } from "./origins";
import { BUILDERS_PREFIX, gameConfig, GLOBALS } from "./project";
import { publishedTables } from "./published";
import { SOURCE_FOLDER, type Mod } from "./read";

const LIBRARY_MODULE = "lualib";

function pathBelow(dir: string, file: string): string | undefined {
  return file.startsWith(dir + sep) ? relative(dir, file).replaceAll(sep, "/") : undefined;
}

/** Such as `src/index` or `luanti/text`. Nothing for a file that cannot be part of the mod. */
function moduleOf(mod: Mod, file: string): string | undefined {
  const [own, builder] = [pathBelow(join(mod.dir, SOURCE_FOLDER), file), pathBelow(engineSourceDir, file)];
  return (own ? `${SOURCE_FOLDER}/${own}` : builder && BUILDERS_PREFIX + builder)?.replace(/\.ts$/, "");
}

function importedFile(mod: Mod, source: ts.SourceFile, specifier: string): string {
  const target = specifier.startsWith(BUILDERS_PREFIX)
    ? resolveImport(join(engineSourceDir, "index.ts"), specifier.slice(BUILDERS_PREFIX.length))
    : resolveImport(source.fileName, specifier);
  if (target !== undefined && moduleOf(mod, target) !== undefined) return target;
  throw new BuildError(
    `${placeOf(source, Math.max(source.text.indexOf(specifier), 0))}: Luanti cannot load "${specifier}". ` +
      `A mod imports TypeScript from its own ${SOURCE_FOLDER} folder, and luanti/formspec, luanti/texture and luanti/text.`,
  );
}

/** The engine loads mods in any order that their dependencies allow, so such a fault would come and go. */
function checkDependencies(mod: Mod, compiler: Compiler, file: string): void {
  const missing = publishedTables().filter((table) => !mod.depends.includes(table.mod));
  const [source, globals] = [compiler.source(file), compiler.source(join(mod.dir, GLOBALS))];
  const checker = compiler.program.getTypeChecker();
  const visit = (node: ts.Node): void => {
    if (ts.isTypeNode(node)) return;
    const table = ts.isIdentifier(node) ? missing.find(({ name }) => name === node.text) : undefined;
    if (table && checker.getSymbolAtLocation(node)?.valueDeclaration?.getSourceFile() === globals) {
      throw new BuildError(
        `${placeOf(source, node.getStart(source))}: To use ${table.name}, add ${table.mod} to depends in mod.conf.`,
      );
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
}

/** All that the mod needs at run time, by path in its `compiled` folder. */
export function compileMod(mod: Mod): Map<string, string> {
  const compiler = new Compiler(join(mod.dir, "tsconfig.json"), gameConfig().tstl);
  if (!compiler.program.getSourceFile(join(mod.dir, GLOBALS))) {
    throw new BuildError(
      `${join(mod.dir, "tsconfig.json")} must have "extends": "./.subnodeica/tsconfig.json", and no "files".`,
    );
  }
  const output = new Map([["loader.lua", readFileSync(new URL("loader.lua", import.meta.url), "utf8")]]);
  const origins: string[] = [];
  const own = modulesBelow(join(mod.dir, SOURCE_FOLDER));
  const needed = new Set(own);
  const compiled = new Map<string, CompiledFile>(
    compiler.compile(own).map((result) => [result.file, result]),
  );
  for (const file of own) checkDependencies(mod, compiler, file);
  for (const file of needed) {
    const result = compiled.get(file) ?? compiler.compile([file])[0]!;
    const module = moduleOf(mod, file)!;
    const lua = relink(result.lua, (specifier) => {
      if (specifier === LIBRARY_IMPORT) {
        output.set(`${LIBRARY_MODULE}.lua`, runtimeLibrary());
        return LIBRARY_MODULE;
      }
      const target = importedFile(mod, compiler.source(file), specifier);
      needed.add(target);
      return moduleOf(mod, target)!;
    });
    // On the first line, so that no line moves.
    output.set(`${module}.lua`, `local require = ...; ${lua}`);
    const source = quoted(own.includes(file) ? `${mod.name}/${module}.ts` : `${module}.ts`);
    origins.push(
      `\t[${quoted(module)}] = { source = ${source}, lines = { ${sourceLines(result).join(",")} } },\n`,
    );
  }
  return output.set("origins.lua", `return {\n${origins.join("")}}\n`);
}
