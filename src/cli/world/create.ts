import { mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { formatConf, type Settings } from "../engine/conf";
import { writeAtomically } from "../system/text-file";
import { seedNumber } from "./seed";

export const GAME_ID = "subnodeica";

export interface WorldOptions {
  gameId?: string;
  /** A number or any text, as in the engine's menu. Random when left out. */
  seed?: string | number;
  /** Further entries for `world.mt`. */
  worldSettings?: Settings;
  /** Further entries for `map_meta.txt`, such as `mg_name`. */
  mapSettings?: Settings;
}

/** Writes a new, ungenerated world. The seed is stored in it, so no server setting has to repeat it. */
export function createWorld(dir: string, options: WorldOptions = {}): void {
  const worldMt = formatConf({
    gameid: options.gameId ?? GAME_ID,
    world_name: basename(dir),
    backend: "sqlite3",
    player_backend: "sqlite3",
    auth_backend: "sqlite3",
    mod_storage_backend: "sqlite3",
    ...options.worldSettings,
  });
  mkdirSync(dir, { recursive: true });
  writeMapMeta(dir, options);
  writeAtomically(join(dir, "world.mt"), worldMt);
}

export function writeMapMeta(dir: string, { gameId = GAME_ID, seed, mapSettings }: WorldOptions): void {
  const mapgen: Settings = gameId === GAME_ID ? { mg_name: "singlenode" } : {};
  writeAtomically(
    join(dir, "map_meta.txt"),
    `${formatConf({ seed: seedNumber(seed), ...mapgen, ...mapSettings })}[end_of_params]\n`,
  );
}
