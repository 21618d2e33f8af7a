import { join } from "node:path";
import { SOURCE_FOLDER, type Mod } from "./read";

export interface Copy {
  readonly own: string;
  readonly copy: string;
}

/** Gives a function that puts the whole path of a modder's own file wherever a log line refers to it. */
export function withOwnPaths(
  copies: readonly Copy[],
  mods: readonly Pick<Mod, "name" | "dir">[],
): (line: string) => string {
  const scripts = copies.filter(({ copy }) => copy.endsWith(".lua"));
  const compiledSource = new RegExp(`(?<![\\w/\\\\.-])(\\w+)/(${SOURCE_FOLDER}/[^:]+\\.ts)(?=:\\d)`, "g");
  return (line) => {
    if (!/\.(lua|ts)\b/.test(line)) return line;
    return (
      scripts
        .reduce((text, { own, copy }) => text.replaceAll(copy, () => own), line)
        // Lua keeps only the end of a long path, and may cut it in the middle of a letter.
        .replace(
          /\.\.\.\ufffd*(.+?\.lua)(?=:\d)/g,
          (whole, end: string) => scripts.find(({ copy }) => copy.endsWith(end))?.own ?? whole,
        )
        .replace(compiledSource, (whole, name: string, path: string) => {
          const mod = mods.find((other) => other.name === name);
          return mod === undefined ? whole : join(mod.dir, path);
        })
    );
  };
}
