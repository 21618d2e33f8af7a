import { readTable, type Rules, writeTable } from "../../sub_core/index";
import { storage } from "../storage";

const VERSION = 1;

/** What was paid for a thing, which is what taking it apart gives back. */
export interface Purchase {
  readonly name: string;
  readonly paid: readonly string[];
  /** Of the batteries among that. */
  readonly wear?: number;
}

/** The stored records of one kind, each under a key of its own, so that a change writes little. */
export class Shelf<Stored extends object> {
  constructor(
    private readonly kind: string,
    private readonly rules: Rules,
  ) {}

  newId(): number {
    const id = storage.get_int(`last ${this.kind}`) + 1;
    storage.set_int(`last ${this.kind}`, id);
    return id;
  }

  write(id: number, record: Stored): void {
    writeTable(storage, `${this.kind} ${id}`, { version: VERSION, record });
  }

  erase(id: number): void {
    storage.set_string(`${this.kind} ${id}`, "");
  }

  /** In the order in which they were made. One that cannot be understood is reported, and left as it is. */
  readAll(): [id: number, record: Stored][] {
    const records: [number, Stored][] = [];
    for (const key of storage.get_keys()) {
      const id = tonumber(string.match(key, `^${this.kind} (%d+)$`)[0]);
      if (id === undefined) continue;
      const what = `The seabase record "${key}"`;
      const stored = readTable<{ version: unknown; record?: Record<string, unknown> }>(storage, key, what);
      if (stored === undefined) continue;
      const { version, record } = stored;
      const isSound =
        version === VERSION &&
        type(record) === "table" &&
        Object.entries(this.rules).every(([field, rule]) => rule.accepts(record![field]));
      if (isSound) records.push([id, record as Stored]);
      else core.log("warning", `${what} is damaged or from a newer Subnodeica. It is kept, but not shown.`);
    }
    return records.sort(([a], [b]) => a - b);
  }
}
