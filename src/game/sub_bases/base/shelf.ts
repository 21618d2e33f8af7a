import { eraseTable, must, optional, readTable, type Rules, takeId, writeTable } from "../../sub_core/index";
import { storage } from "../storage";

const VERSION = 1;

/** What was paid for a thing, which is what taking it apart gives back. */
export interface Purchase {
  readonly name: string;
  readonly paid: readonly string[];
  /** Of the batteries among that. */
  readonly wear?: number;
}

export const PURCHASE: Rules = {
  name: must.name,
  paid: must.listOf(must.text),
  wear: optional(must.whole(0, 65535)),
};

/** The stored records of one kind, each under a key of its own, so that a change writes little. */
export class Shelf<Stored extends object> {
  constructor(
    private readonly kind: string,
    private readonly rules: Rules,
  ) {}

  newId(): number {
    return takeId(storage, `last ${this.kind}`, this.kind);
  }

  write(id: number, record: Stored): void {
    writeTable(storage, `${this.kind} ${id}`, { version: VERSION, record });
  }

  erase(id: number): void {
    eraseTable(storage, `${this.kind} ${id}`);
  }

  /** In the order in which they were made. One that cannot be understood is reported, and set aside. */
  readAll(): [id: number, record: Stored][] {
    const shape = must.have({ version: must.exactly(VERSION), record: must.have(this.rules) });
    const records: [number, Stored][] = [];
    for (const key of storage.get_keys()) {
      const id = tonumber(string.match(key, `^${this.kind} (%d+)$`)[0]);
      if (id === undefined) continue;
      const stored = readTable<{ record: Stored }>(storage, key, `The seabase record "${key}"`, shape);
      if (stored !== undefined) records.push([id, stored.record]);
    }
    return records.sort(([a], [b]) => a - b);
  }
}
