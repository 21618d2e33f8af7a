import { must } from "../runtime/checks";
import { storage } from "../runtime/storage";
import { readTable, writeTable } from "../runtime/stored";
import type { WaterDefinition } from "./nodes";
import {
  register_water,
  register_waterloggable,
  registered_waterloggables,
  registered_waters,
} from "./registry";

// Without its mod, a water would turn into solid unknown nodes. Stand-ins keep the names that the map holds,
// so that it can be swum through, and is all there again when the mod comes back.

const KEY = "content";

interface Content {
  version: 1;
  /** The mods that have registered nodes, items or entities. */
  mods: string[];
  waters: string[];
  waterloggables: string[];
}

const NAMES = must.listOf(must.name);
const LOADED = core.get_modnames();

const modOf = (name: string): string => string.match(name, "^[^:]*")[0]!;
const isAbsent = (name: string): boolean => !LOADED.includes(modOf(name));
const isWellNamed = (name: string): boolean => string.find(name, "^[%w_]+:[%w_]+$")[0] !== undefined;

/** `like` is how such a water looks. */
export function standInForRemovedMods(like: WaterDefinition): void {
  const before = readTable<Content>(
    storage,
    KEY,
    "The list of this world's mods",
    must.have({
      version: must.exactly(1),
      mods: NAMES,
      waters: NAMES,
      waterloggables: NAMES,
    }),
  );
  for (const mod of before?.mods.filter((name) => isAbsent(name)) ?? []) {
    core.log(
      "warning",
      `The mod "${mod}" has been removed from this world. Its nodes, items and vehicles are kept, and work again when it is back.`,
    );
  }
  const absent = (names: string[] = []): string[] =>
    names.filter((name) => isAbsent(name) && isWellNamed(name));
  for (const name of absent(before?.waters)) register_water(`:${name}`, like);
  for (const name of absent(before?.waterloggables))
    register_waterloggable(`:${name}`, { drawtype: "airlike", pointable: false, diggable: false });
}

core.register_on_mods_loaded(() => {
  const names = [...Object.keys(core.registered_items), ...Object.keys(core.registered_entities)];
  const content: Content = {
    version: 1,
    mods: LOADED.filter((mod) => names.some((name) => name.startsWith(`${mod}:`))),
    waters: Object.keys(registered_waters).sort(),
    waterloggables: Object.keys(registered_waterloggables).sort(),
  };
  writeTable(storage, KEY, content);
});
