import { mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatConf } from "../engine/conf";
import { UserError } from "../errors";
import { decodeText } from "../system/text-file";
import { withOwnPaths, type Copy } from "./own-paths";
import { plainModConf, readMod, type Mod } from "./read";

/** The mod pack in `worldmods` that holds one run's extra mods. */
export const RUN_MODPACK = "subnodeica_run";

export interface StagedMods {
  /** Makes a line of the engine's log name the mods' own files, and not the copies. */
  readonly rewrite: (line: string) => string;
  readonly remove: () => void;
}

function asTheEngineReadsIt(name: string, bytes: Buffer): string | Buffer {
  if (name === "mod.conf") return plainModConf(decodeText(bytes));
  // Lua strings may hold any bytes, so only UTF-16, which Lua cannot read at all, is recoded.
  const isWideLua = name.endsWith(".lua") && ["fffe", "feff"].includes(bytes.toString("hex", 0, 2));
  return isWideLua || /\.(conf|tr)$|^depends\.txt$/.test(name) ? decodeText(bytes) : bytes;
}

/** `avoided` holds the world, which may lie inside the mod, and the folders above, to which a link may lead. */
function copyFolder(from: string, to: string, avoided: readonly string[]): Copy[] {
  const real = realpathSync(from);
  if (avoided.includes(real)) return [];
  mkdirSync(to, { recursive: true });
  return readdirSync(from)
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((name) => {
      const [own, copy] = [join(from, name), join(to, name)];
      const stats = statSync(own, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return copyFolder(own, copy, [...avoided, real]);
      if (!stats?.isFile()) return [];
      writeFileSync(copy, asTheEngineReadsIt(name, readFileSync(own)));
      return [{ own, copy }];
    });
}

/** Reads each folder once, and refuses two mods of one name. */
export function readMods(dirs: readonly string[]): Mod[] {
  const mods = [...new Map(dirs.map(readMod).map((mod) => [mod.dir, mod])).values()];
  for (const mod of mods) {
    const first = mods.find(({ name }) => name === mod.name)!;
    if (first !== mod) throw new UserError(`Two mods are named ${mod.name}: ${first.dir} and ${mod.dir}`);
  }
  return mods;
}

/** Puts copies of mods into a world for one run. The originals may be read-only, or saved in any encoding. */
export function stageMods(worldDir: string, dirs: readonly string[]): StagedMods {
  const modpack = join(worldDir, "worldmods", RUN_MODPACK);
  const remove = (): void => rmSync(modpack, { recursive: true, force: true });
  const mods = readMods(dirs);
  remove();
  const copies = mods.flatMap(({ dir, name, kind, conf }) => {
    const files = copyFolder(dir, join(modpack, name), [realpathSync(worldDir)]);
    if (kind !== "modpack") writeFileSync(join(modpack, name, "mod.conf"), conf);
    return files;
  });
  if (mods.length > 0) writeFileSync(join(modpack, "modpack.conf"), formatConf({ name: RUN_MODPACK }));
  return { remove, rewrite: withOwnPaths(copies, mods) };
}
