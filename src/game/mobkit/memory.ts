import { guarded, must } from "../sub_core/index";
import { settleHealth } from "./health";
import type { Mob } from "./types";

const VERSION = 1;

interface Saved {
  hp?: number;
  memory?: Registry<unknown>;
}

export function remember<T>(self: Mob, key: string, value: T): T {
  self.memory[key] = value;
  return value;
}

export function recall(self: Mob, key: string): unknown {
  return self.memory[key];
}

export function forget(self: Mob, key: string): void {
  delete self.memory[key];
}

/** What makes sense of saved data. Saves from before there was a version have the same fields. */
export function readSaved(staticdata: string | undefined): Saved {
  const [parsed, data] = pcall(() => core.deserialize(staticdata ?? "", true));
  if (!parsed || type(data) !== "table") return {};
  const { hp, memory } = data as Saved;
  return {
    hp: must.positive.accepts(hp) ? hp : undefined,
    memory: must.table.accepts(memory) ? memory : undefined,
  };
}

export function statfunc(self: Mob): string {
  settleHealth(self);
  const memory: Registry<unknown> = {};
  // One value that cannot be saved, such as an object, must not cost the others.
  for (const [key, value] of pairs(self.memory ?? {})) {
    const text = guarded(`Saving the memory "${tostring(key)}" of ${self.name}`, () => core.serialize(value));
    if (text !== undefined) memory[key] = value;
  }
  return core.serialize({ version: VERSION, hp: self.hp, memory });
}
