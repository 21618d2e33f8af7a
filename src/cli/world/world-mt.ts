import { confEntries, editConf, parseConf, type Settings } from "../engine/conf";
import { UserError } from "../errors";
import { GAME_ID } from "./create";
import { MODE_ENTRY, MODES } from "./mode";

/** Each kind of saved data: its entry in `world.mt`, its SQLite file, and the other ways to store it. */
export const STORES = [
  { entry: "backend", file: "map.sqlite", others: ["leveldb", "postgresql", "redis", "dummy"] },
  { entry: "player_backend", file: "players.sqlite", others: ["leveldb", "postgresql", "files", "dummy"] },
  { entry: "auth_backend", file: "auth.sqlite", others: ["leveldb", "postgresql", "files"] },
  { entry: "mod_storage_backend", file: "mod_storage.sqlite", others: ["postgresql", "files", "dummy"] },
];

const KEYWORD_ENTRIES = [
  "gameid",
  MODE_ENTRY,
  "creative_mode",
  "enable_damage",
  ...STORES.map(({ entry }) => entry),
];

/**
 * Checks the text of `world.mt`, and returns it in a form that the engine reads as it was meant.
 * `files` are the names in the world's folder.
 */
export function checkedWorldMt(typed: string, files: string[]): string {
  let text = normaliseKeywords(typed);
  const conf = parseConf(text);
  const gameId = conf.get("gameid");
  if (!gameId)
    throw new UserError(`world.mt names no game. If this is a Subnodeica world, add: gameid = ${GAME_ID}`);
  if (gameId !== GAME_ID) {
    throw new UserError(
      `It belongs to the game "${gameId}", not to Subnodeica. Choose another with --world.`,
    );
  }
  const mode = conf.get(MODE_ENTRY);
  if (mode !== undefined && !MODES.includes(mode))
    throw new UserError(`world.mt says "${MODE_ENTRY} = ${mode}". It must be one of: ${MODES.join(", ")}.`);
  for (const { entry, file, others } of STORES) {
    const backend = conf.get(entry);
    if (backend === undefined) {
      // Without the entry the engine would fall back on empty files, and what was saved would seem lost.
      if (files.includes(file)) text = editConf(text, { [entry]: "sqlite3" });
    } else if (backend !== "sqlite3" && !others.includes(backend)) {
      throw new UserError(
        `world.mt says "${entry} = ${backend}". It must be one of: sqlite3, ${others.join(", ")}.`,
      );
    }
  }
  return text;
}

/** The engine heeds case and keeps quotes and trailing comments, none of which a person means here. */
function normaliseKeywords(text: string): string {
  const corrected: Settings = {};
  const misspelt: string[] = [];
  const seen = new Map<string, string>();
  for (const { name, value, first } of confEntries(text)) {
    const entry = name.toLowerCase();
    if (!KEYWORD_ENTRIES.includes(entry)) continue;
    const keyword = value
      .replace(/\s+#.*/, "")
      .replace(/^["'“‘](.*)["'”’]$/, "$1")
      .trim()
      .toLowerCase();
    if ((seen.get(entry) ?? keyword) !== keyword) {
      throw new UserError(
        `world.mt sets ${entry} twice, to different values. Remove one (see line ${first + 1}).`,
      );
    }
    seen.set(entry, keyword);
    // The engine trims only ASCII spaces.
    const hasOddSpace = /[^\S \t]/.test(text.split("\n")[first]!);
    if (entry === name && keyword === value && !hasOddSpace) continue;
    corrected[entry] = keyword;
    misspelt.push(name);
  }
  return editConf(text, corrected, misspelt);
}
