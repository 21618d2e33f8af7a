import { must, type Rule } from "./checks";

/**
 * Reads a serialized table of that shape. Any other is reported, and kept under another key so that
 * the next write does not destroy it.
 */
export function readTable<T extends object>(
  store: MetaDataRef,
  key: string,
  what: string,
  shape: Rule = must.table,
): T | undefined {
  const text = store.get(key);
  if (text === undefined) return undefined;
  const [parsed, value] = pcall(() => core.deserialize(text, true));
  if (parsed && shape.accepts(value)) return value as T;
  core.log(
    "warning",
    `${what} is damaged or from a newer Subnodeica. It is kept under the key "damaged ${key}".`,
  );
  store.set_string(`damaged ${key}`, text);
  store.set_string(key, "");
  return undefined;
}

let changes = 0;

export function writeTable(store: MetaDataRef, key: string, value: object): void {
  changes++;
  store.set_string(key, core.serialize(value));
}

export function eraseTable(store: MetaDataRef, key: string): void {
  changes++;
  store.set_string(key, "");
}

/** Grows with each table written or erased. After any step in which it has, players' inventories are copied too. */
export function countChanges(): number {
  return changes;
}

/** For frequent writing that moves no item, and so need not be counted. */
export function inBackground(write: () => void): void {
  const before = changes;
  write();
  changes = before;
}

/** Marks a mod's storage with its format, and refuses to open a world that a newer game has written. */
export function claimFormat(store: MetaDataRef, key: string, version: number, what: string): void {
  const found = store.get_int(key);
  if (found > version) {
    error(
      `This world has version ${found} of ${what}, and this Subnodeica knows only up to ${version}. Update the game.`,
      0,
    );
  }
  if (found === 0) store.set_int(key, version);
}

/** The next id for a record under "KIND ID". The counter may be damaged, and must not lead onto a record. */
export function takeId(store: MetaDataRef, counter: string, kind: string): number {
  let id = Math.max(0, store.get_int(counter)) + 1;
  while (store.contains(`${kind} ${id}`) || store.contains(`damaged ${kind} ${id}`)) id++;
  store.set_int(counter, id);
  return id;
}
