import { uptime } from "../sub_core/index";
import { distanceSquared, Grid, type Located } from "./grid";

// Before 5.12 the engine answers each radius query by scanning every object, so all creatures share this index.

/** Where an object was when the index was made. It may be gone by now. */
export interface Sighting extends Located {
  readonly object: ObjectRef;
  /** Nothing for a player. */
  readonly entity?: LuaEntity;
}

/** Picks a part of the index. Each is sifted once, however many ask, so keep one function for each purpose. */
export type Kind = (this: void, entity: LuaEntity) => boolean;

const FRESH_SECONDS = 0.5;

interface Index {
  readonly made: number;
  readonly players: Sighting[];
  readonly entities: Sighting[];
  readonly byName: Registry<Sighting[]>;
  readonly grids: LuaTable<Kind | string, Grid<Sighting> | undefined>;
}

let index: Index | undefined;

function current(): Index {
  if (index !== undefined && uptime() - index.made < FRESH_SECONDS) return index;
  index = { made: uptime(), players: [], entities: [], byName: {}, grids: new LuaTable() };
  for (const object of core.get_connected_players()) {
    const { x, y, z } = object.get_pos();
    index.players.push({ x, y, z, object });
  }
  for (const [, entity] of pairs(core.luaentities)) {
    const pos = entity.object.get_pos();
    if (pos === undefined) continue;
    const sighting = { x: pos.x, y: pos.y, z: pos.z, object: entity.object, entity };
    index.entities.push(sighting);
    (index.byName[entity.name] ??= []).push(sighting);
  }
  return index;
}

/** The entities of a kind, or with a name. */
export function entitiesOf(kind: Kind | string): Grid<Sighting> {
  const { grids, entities, byName } = current();
  let grid = grids.get(kind);
  if (grid === undefined) {
    grid = new Grid(
      typeof kind === "string" ? (byName[kind] ?? []) : entities.filter(({ entity }) => kind(entity!)),
    );
    grids.set(kind, grid);
  }
  return grid;
}

export function playersWithin(centre: Position, radius: number): Sighting[] {
  const found: Sighting[] = [];
  for (const player of current().players)
    if (distanceSquared(player, centre) <= radius * radius) found.push(player);
  return found;
}

export function distanceToPlayers(pos: Position): number {
  let least = math.huge;
  for (const player of current().players) least = Math.min(least, distanceSquared(player, pos));
  return Math.sqrt(least);
}
