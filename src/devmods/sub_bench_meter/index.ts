import { processorTime, spent, time } from "./stopwatch";

// Times each way in which the engine's server thread enters Lua.

/** Lists of milliseconds, one for each step. */
interface Reading {
  readonly lua: number[];
  readonly work: number[];
  readonly whole: number[];
  /** In all, by kind of callback. */
  readonly kinds: Record<string, number>;
}

const ENGINE_CALLS = ["on_", "after_", "allow_", "can_", "get_staticdata"];

let reading: Reading = { lua: [], work: [], whole: [], kinds: {} };

function timeCallbacks(definition: object, kind: string): void {
  for (const member of Object.keys(definition)) {
    if (typeof member === "string" && ENGINE_CALLS.some((prefix) => member.startsWith(prefix)))
      time(definition, member, () => kind);
  }
}

function timeEverything(): void {
  time(core, "run_callbacks", (list) => (list === core.registered_globalsteps ? "global steps" : "events"));
  for (const [, entity] of pairs(core.registered_entities)) timeCallbacks(entity, "entities");
  for (const [, item] of pairs(core.registered_items)) timeCallbacks(item, "items and nodes");
  for (const modifier of [...core.registered_abms, ...core.registered_lbms]) {
    time(modifier, "action", () => "block modifiers");
    time(modifier, "bulk_action", () => "block modifiers");
  }
  const create = core.create_detached_inventory;
  core.create_detached_inventory = (name, callbacks, player) => {
    if (callbacks !== undefined) timeCallbacks(callbacks, "inventories");
    return create(name, callbacks, player);
  };
}

core.register_on_mods_loaded(() => timeEverything());

let workedUntil: number | undefined;

core.register_globalstep((dtime) => {
  let sum = 0;
  for (const [kind, microseconds] of pairs(spent)) {
    sum += microseconds / 1000;
    reading.kinds[kind] = (reading.kinds[kind] ?? 0) + microseconds / 1000;
    spent[kind] = 0;
  }
  reading.lua.push(sum);
  const worked = processorTime();
  reading.work.push((worked - (workedUntil ?? worked)) / 1000);
  workedUntil = worked;
  reading.whole.push(dtime * 1000);
});

/** What has been measured since it was last asked. */
export function takeReading(): Reading {
  const taken = reading;
  reading = { lua: [], work: [], whole: [], kinds: {} };
  return taken;
}
