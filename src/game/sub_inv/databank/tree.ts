/** Category → subcategory → name = text. An entry may stand at any of the three levels. */
export interface Shelf {
  [name: string]: Shelf | string | undefined;
}

/** The key for a name. An entry and a category may share a name, so the later one has a space added. */
function keyFor(shelf: Shelf, name: string, wanted: "string" | "object"): string {
  let key = name;
  while (shelf[key] !== undefined && typeof shelf[key] !== wanted) key += " ";
  return key;
}

/** False if the entry is there already; it is then left as it is. */
export function addEntry(root: Shelf, path: readonly string[], name: string, text: string): boolean {
  let shelf = root;
  for (const category of path) shelf = (shelf[keyFor(shelf, category, "object")] ??= {}) as Shelf;
  const key = keyFor(shelf, name, "string");
  if (shelf[key] !== undefined) return false;
  shelf[key] = text;
  return true;
}

export interface Row {
  /** Unique, and the same after entries are added. */
  readonly id: string;
  readonly title: string;
  readonly depth: number;
  /** Nothing for a category. */
  readonly text?: string;
}

/** The tree as lines, in order of name, without what is inside closed categories. */
export function rowsOf(
  shelf: Shelf,
  isClosed: (id: string) => boolean,
  parent: string = "",
  depth: number = 0,
): Row[] {
  return Object.keys(shelf)
    .filter((title) => typeof title === "string")
    .sort()
    .flatMap((title): Row[] => {
      const id = `${parent}\n${title}`;
      const content = shelf[title];
      if (typeof content !== "object") return [{ id, title, depth, text: `${content}` }];
      return [{ id, title, depth }, ...(isClosed(id) ? [] : rowsOf(content, isClosed, id, depth + 1))];
    });
}
