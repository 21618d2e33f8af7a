import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { projectDir } from "./paths";

/** Every file below a folder, sorted; none if it is missing. */
export function filesBelow(dir: string): string[] {
  if (!existsSync(dir)) return [];
  return readdirSync(dir, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? filesBelow(join(dir, entry.name)) : [join(dir, entry.name)]))
    .sort();
}

export function modulesBelow(dir: string): string[] {
  return filesBelow(dir).filter((file) => file.endsWith(".ts") && !file.endsWith(".d.ts"));
}

export function foldersWithIndex(dir: string): string[] {
  if (!existsSync(dir)) return [];
  return readdirSync(dir)
    .filter((name) => existsSync(join(dir, name, "index.ts")))
    .sort();
}

export function resolveImport(from: string, specifier: string): string | undefined {
  const base = resolve(dirname(from), specifier.replace(/\.[jt]s$/, ""));
  return [`${base}.ts`, join(base, "index.ts")].find((candidate) => existsSync(candidate));
}

/** Read by pattern, because loading the compiler would take most of an up-to-date build's time. */
export function importsOf(file: string): string[] {
  const matches = readFileSync(file, "utf8").matchAll(/\b(?:from|import)\s+"(\.[^"]*)"/g);
  return [...matches].flatMap((match) => resolveImport(file, match[1]!) ?? []);
}

export function fingerprint(
  files: readonly string[],
  root = projectDir,
  read: (file: string) => Buffer = readFileSync,
): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${relative(root, file)}\0`).update(read(file));
  return hash.digest("hex");
}

/** For the span of one build, whose steps share most of their inputs. */
export function onceForEach<T>(look: (file: string) => T): (file: string) => T {
  const known = new Map<string, T>();
  return (file) => {
    if (!known.has(file)) known.set(file, look(file));
    return known.get(file)!;
  };
}

/** It gives the entries with all that they import, however indirectly. Make one for each build. */
export function importFinder(): (entries: readonly string[]) => string[] {
  const imports = onceForEach(importsOf);
  return (entries) => {
    const found = new Set(entries);
    for (const file of found) if (file.endsWith(".ts")) for (const next of imports(file)) found.add(next);
    return [...found].sort();
  };
}
