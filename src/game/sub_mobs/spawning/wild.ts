import { distanceSquared, distanceToPlayers } from "../../mobkit/index";
import { between } from "../chance";
import { isHabitat, type Spawn } from "./registry";

// What the spawner makes is never saved, and is removed once every player has left it behind.

/** Times a spawn's `dist`. */
const LEASH = 1.3;
const MOST = 1500;

interface Wild {
  readonly spawn: Spawn;
  /** Where it was when last looked at. */
  pos: Position;
  /** One made with the map waits for a player, for as long as that map stays loaded. */
  met: boolean;
}

const wild = new LuaTable<ObjectRef, Wild | undefined>();
/** The same by spawn, as of the last cull and what has been made since. */
let bySpawn = new LuaTable<Spawn, Wild[] | undefined>();
let population = 0;

export function rangeOf(spawn: Spawn): number {
  return spawn.dist * LEASH + 4;
}

/** The engine files an object in its map block as it is made, so a later `set_properties` would not survive a crash. */
function addUnsaved(pos: Position, name: string): ObjectRef | undefined {
  const definition = core.registered_entities[name]!;
  const properties = definition.initial_properties;
  definition.initial_properties = { ...properties, static_save: false };
  const object = core.add_entity(pos, name);
  definition.initial_properties = properties;
  return object;
}

function enrol(state: Wild): void {
  const kin = bySpawn.get(state.spawn) ?? [];
  bySpawn.set(state.spawn, kin);
  kin.push(state);
  population++;
}

/** Makes a group of up to `most` round `pos`, which must be habitat. Returns how many it made. */
export function spawnGroup(spawn: Spawn, pos: Position, most: number, met: boolean = true): number {
  const count = Math.min(math.random(spawn.count, spawn.count_max), most, MOST - population);
  const yaw = between(0, 2 * Math.PI);
  let made = 0;
  for (let member = 0; member < count; member++) {
    const spread = member === 0 ? 0 : 1 + spawn.dist / 40;
    const near = vector.offset(
      pos,
      between(-spread, spread),
      between(-spread, spread) / 2,
      between(-spread, spread),
    );
    const object = addUnsaved(isHabitat(spawn, near) ? near : pos, spawn.name);
    const entity = object?.get_luaentity();
    if (object === undefined || entity === undefined) continue;
    object.set_yaw(yaw);
    entity._stocked = spawn.stock !== undefined;
    const state = { spawn, pos, met };
    wild.set(object, state);
    enrol(state);
    made++;
  }
  return made;
}

/** How many that a spawn has made are in its range of a place. */
export function census(spawn: Spawn, centre: Position): number {
  const range = rangeOf(spawn);
  let total = 0;
  for (const { pos } of bySpawn.get(spawn) ?? []) if (distanceSquared(pos, centre) <= range * range) total++;
  return total;
}

export function cull(): void {
  population = 0;
  bySpawn = new LuaTable();
  for (const [object, state] of pairs(wild)) {
    const pos = object.get_pos();
    const near = pos !== undefined && distanceToPlayers(pos) <= rangeOf(state.spawn);
    state.met ||= near;
    if (near || (pos !== undefined && !state.met)) {
      state.pos = pos;
      enrol(state);
      continue;
    }
    wild.delete(object);
    // A mod that has turned saving back on means to keep it.
    if (pos !== undefined && !object.get_properties().static_save) object.remove();
  }
}
