import { must } from "../runtime/checks";
import { storage } from "../runtime/storage";
import { readTable, writeTable } from "../runtime/stored";

// The engine saves the map, the players and mod storage at different moments, so after a crash an item that
// was moved could be in two places or none. Mod storage is saved whole, between two steps. So each inventory
// that lives elsewhere has a copy there, and both bear a stamp. Where the stamps differ, the copy is right.

const VERSION = 1;
const STAMP = "sub_core:stamp";
/** What an inventory first held, kept beside it until its copy is sure to have been saved. */
const FIRST = "sub_core:first_copy";

/** List name → an item string for each slot. */
export type Lists = Record<string, string[]>;

interface Copy {
  version: number;
  stamp: string;
  lists: Lists;
}

const RUN = `${os.time()} ${core.get_us_time()}`;
let stamps = 0;

/** Seconds within which all that has been written is saved. The engine's first save of mod storage is after 10. */
export const SAVED_WITHIN = 11 + 2 * (tonumber(core.settings.get("server_map_save_interval")) ?? 5.3);

export function listsOf(inventory: InvRef): Lists {
  const lists: Lists = {};
  for (const [name, stacks] of pairs(inventory.get_lists())) lists[name] = stacks.map((s) => s.to_string());
  return lists;
}

const SHAPE = must.have({
  version: must.exactly(VERSION),
  stamp: must.name,
  lists: must.tableOf(must.listOf(must.text)),
});

/** Call it in the step in which the inventory changed. `meta` is saved together with the inventory. */
export function writeCopy(key: string, lists: Lists, meta: MetaDataRef): void {
  stamps++;
  const copy: Copy = { version: VERSION, stamp: `${RUN} ${stamps}`, lists };
  if (!meta.contains(STAMP)) {
    writeTable(meta, FIRST, copy);
    core.after(SAVED_WITHIN, () => meta.set_string(FIRST, ""));
  }
  meta.set_string(STAMP, copy.stamp);
  writeTable(storage, key, copy);
}

/** Puts an inventory right if a crash has left it older or newer than mod storage. */
export function restoreCopy(key: string, inventory: InvRef, meta: MetaDataRef): void {
  const what = `The copy of "${key}"`;
  const wasSaved = hasCopy(key);
  const copy = wasSaved
    ? readTable<Copy>(storage, key, what, SHAPE)
    : readTable<Copy>(meta, FIRST, what, SHAPE);
  // A short first visit leaves the first copy behind, and it must never replace a later inventory.
  if (wasSaved && copy?.stamp.startsWith(RUN) !== true) meta.set_string(FIRST, "");
  if (copy === undefined || copy.stamp === meta.get(STAMP)) return;
  for (const [name, items] of pairs(copy.lists)) {
    inventory.set_size(name, items.length);
    inventory.set_list(name, items);
  }
  meta.set_string(STAMP, copy.stamp);
}

export function hasCopy(key: string): boolean {
  return storage.contains(key);
}

export function removeCopy(key: string): void {
  storage.set_string(key, "");
}
