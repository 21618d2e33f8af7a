import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { gameSourceDir } from "../build/paths";
import { modulesBelow } from "../build/sources";

/** A global table of the game's API. */
export interface Published {
  readonly name: string;
  readonly mod: string;
  /** The source that exports it under that name. */
  readonly file: string;
}

export function publishedTables(): Published[] {
  return modulesBelow(gameSourceDir).flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/^export const (\w+)\b[^=]*=\s*publish\b/gm)].map((match) => ({
      name: match[1]!,
      mod: relative(gameSourceDir, file).split(sep)[0]!,
      file,
    })),
  );
}
