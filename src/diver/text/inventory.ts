export interface ItemStack {
  /** Empty, with a count of 0, for an empty slot. */
  readonly name: string;
  readonly count: number;
  readonly wear: number;
  readonly meta: Readonly<Record<string, string>>;
}

/** Lists by name. Slots count from 0. */
export type Inventory = Readonly<Record<string, readonly ItemStack[]>>;

export const EMPTY_STACK: ItemStack = { name: "", count: 0, wear: 0, meta: {} };

/** A quoted word is JSON in which each character stands for one byte of UTF-8. */
function unquote(word: string): string {
  return word.startsWith('"') ? Buffer.from(JSON.parse(word) as string, "latin1").toString() : word;
}

function parseMeta(text: string): Record<string, string> {
  if (!text.startsWith("\x01")) return text === "" ? {} : { "": text };
  const pairs = text.slice(1).split("\x03").slice(0, -1);
  return Object.fromEntries(pairs.map((pair) => pair.split("\x02") as [string, string]));
}

export function parseItemStack(text: string): ItemStack {
  const [name, count = "1", wear = "0", meta = ""] = text.match(/"(?:\\.|[^\\"])*"|\S+/g) ?? [];
  if (name === undefined) return EMPTY_STACK;
  return { name: unquote(name), count: Number(count), wear: Number(wear), meta: parseMeta(unquote(meta)) };
}

/** Reads an inventory update, in which the lists that did not change refer to `previous`. */
export function parseInventory(text: string, previous: Inventory = {}): Inventory {
  const lists: Record<string, readonly ItemStack[]> = {};
  let slots: ItemStack[] = [];
  for (const line of text.split("\n")) {
    const [keyword, name = ""] = line.split(" ", 2);
    if (keyword === "List") lists[name] = slots = [];
    else if (keyword === "KeepList") lists[name] = previous[name] ?? [];
    else if (keyword === "Item") slots.push(parseItemStack(line.slice("Item ".length)));
    else if (keyword === "Empty") slots.push(EMPTY_STACK);
  }
  return lists;
}
