import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { writeAtomically } from "../system/text-file";
import type { Compiler } from "./compiler";
import { importsOf } from "./sources";

interface Entry {
  /** Covers the file's text and the outlines of all that it imports, however indirectly. */
  readonly key: string;
  /** Covers its own outline and those. */
  readonly outline: string;
  lua?: string;
}

function hash(parts: readonly string[]): string {
  return createHash("sha256").update(parts.join("\0")).digest("hex");
}

/** Compiles a file again only if it changed, or the types of something that it imports did. */
export class IncrementalCompiler {
  private readonly entries: Record<string, Entry | undefined>;
  private readonly checked = new Set<string>();

  /** @param common A fingerprint of what changes every file's Lua. */
  constructor(
    private readonly compiler: Pick<Compiler, "compile" | "outlineOf" | "source">,
    private readonly cacheFile: string,
    private readonly common: string,
  ) {
    try {
      this.entries = JSON.parse(readFileSync(cacheFile, "utf8")) as Record<string, Entry>;
    } catch {
      this.entries = {};
    }
  }

  /** Lua by source file. */
  compile(files: readonly string[]): Map<string, string> {
    const stale = files.filter((file) => this.entryOf(file).lua === undefined);
    for (const { file, lua } of this.compiler.compile(stale)) this.entryOf(file).lua = lua;
    writeAtomically(this.cacheFile, JSON.stringify(this.entries));
    return new Map(files.map((file) => [file, this.entryOf(file).lua!]));
  }

  private entryOf(file: string, importers: readonly string[] = []): Entry {
    if (this.checked.has(file)) return this.entries[file]!;
    const imported = importsOf(file).map((other) =>
      importers.includes(other) || other === file
        ? this.compiler.source(other).text
        : this.entryOf(other, [...importers, file]).outline,
    );
    // The text that is compiled, since the file may have been saved again.
    const key = hash([this.common, this.compiler.source(file).text, ...imported]);
    if (this.entries[file]?.key !== key) {
      this.entries[file] = { key, outline: hash([this.compiler.outlineOf(file), ...imported]) };
    }
    this.checked.add(file);
    return this.entries[file];
  }
}
