import { refreshPageForAll } from "../../sfinv/index";
import {
  Call,
  every,
  guarded,
  inBackground,
  must,
  optional,
  readTable,
  type Rules,
  writeTable,
} from "../../sub_core/index";
import { storage } from "../storage";

export const WAYPOINTS_PAGE = "sub_nav:waypoints";
const KEY = "waypoints";
const LAST_ID = "next_waypoint";
const SAVE_SECONDS = 1;

export interface WaypointFields {
  name?: string;
  image?: string;
  /** It is hidden from a player who is nearer than this. */
  dist?: number;
  color?: ColorSpec;
}

const FIELDS: Rules = {
  name: optional(must.text),
  image: optional(must.name),
  dist: optional(must.number),
  color: optional(must.colour),
};

export type Waypoint = [pos: Position, fields: WaypointFields];

const isNewWorld = !storage.contains(KEY);
/** By id. */
export const waypoints =
  readTable<Record<number, Waypoint | undefined>>(storage, KEY, "The list of waypoints") ?? {};
export const registered_on_loads: (() => void)[] = [];

let moved = false;

/** What the markers have yet to show: any change to the list, and the ids of those that have moved. */
export const news: { changed: boolean; moves: Record<number, true> } = { changed: false, moves: {} };

function save(): void {
  moved = false;
  writeTable(storage, KEY, waypoints);
}

function saveMoves(): void {
  if (moved) inBackground(save);
}

function changed(): void {
  news.changed = true;
  save();
  refreshPageForAll(WAYPOINTS_PAGE);
}

function isPlainData(value: unknown, depth: number = 0): boolean {
  if (type(value) !== "table")
    return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  return depth < 8 && Object.values(value as object).every((member) => isPlainData(member, depth + 1));
}

export function set_waypoint(pos: Position, fields: WaypointFields = {}): number {
  new Call("sub_nav.set_waypoint")
    .expect("the position", pos, must.position)
    .expectFields(fields, FIELDS)
    .expect("the definition", fields, must.be("plain data that can be saved", isPlainData));
  let id = storage.get_int(LAST_ID) + 1;
  while (waypoints[id] !== undefined) id++;
  storage.set_int(LAST_ID, id);
  waypoints[id] = [{ x: pos.x, y: pos.y, z: pos.z }, table.copy(fields)];
  changed();
  return id;
}

export function remove_waypoint(id: number): void {
  if (waypoints[id] === undefined) return;
  delete waypoints[id];
  changed();
}

/** Cheap enough for every step: the move is written a moment later. */
export function move_waypoint(id: number, pos: Position): boolean {
  const waypoint = waypoints[id];
  if (waypoint === undefined) return false;
  if (!must.position.accepts(pos))
    new Call("sub_nav.move_waypoint").expect("the position", pos, must.position);
  const [{ x, y, z }] = waypoint;
  if (x !== pos.x || y !== pos.y || z !== pos.z) {
    waypoint[0] = { x: pos.x, y: pos.y, z: pos.z };
    moved = news.moves[id] = true;
  }
  return true;
}

export function changeWaypoint(id: number, fields: WaypointFields): void {
  const waypoint = waypoints[id];
  if (waypoint === undefined) return;
  Object.assign(waypoint[1], fields);
  changed();
}

export function waypointName(id: number): string | undefined {
  return waypoints[id]?.[1].name;
}

/** Oldest first. */
export function waypointIds(): number[] {
  return (Object.keys(waypoints) as unknown as number[]).sort((a, b) => a - b);
}

type WaypointPairs = LuaIterable<LuaMultiReturn<[Vector, WaypointFields]>, object>;
type Step = (this: void) => LuaMultiReturn<[Vector, WaypointFields] | []>;

/** For `for pos, defs in`. Waypoints may be added and removed meanwhile. */
export function waypoint_pairs(): WaypointPairs {
  const ids = waypointIds();
  let next = 0;
  const step: Step = () => {
    while (next < ids.length) {
      const waypoint = waypoints[ids[next]!];
      next++;
      if (waypoint !== undefined) return $multi(vector.copy(waypoint[0]), waypoint[1]);
    }
    return $multi();
  };
  return $multi(step, waypoints) as unknown as WaypointPairs;
}

export function register_on_load(callback: () => void): void {
  new Call("sub_nav.register_on_load").expect("the argument", callback, must.callback);
  registered_on_loads.push(callback);
}

for (const [id, waypoint] of pairs(waypoints)) {
  if (
    typeof id === "number" &&
    must.table.accepts(waypoint) &&
    must.position.accepts(waypoint[0]) &&
    must.have(FIELDS).accepts(waypoint[1])
  )
    continue;
  core.log(
    "warning",
    `Waypoint ${id} is damaged. The list as it was is kept under the key "damaged ${KEY}".`,
  );
  storage.set_string(`damaged ${KEY}`, storage.get_string(KEY));
  delete waypoints[id];
}

core.register_on_mods_loaded(() => {
  if (!isNewWorld) return;
  // On the first step, when the callbacks may use the map too.
  core.after(0, () => {
    registered_on_loads.forEach((callback, index) =>
      guarded(`sub_nav's on_load callback ${index + 1}`, callback),
    );
    save();
  });
});

every(SAVE_SECONDS, saveMoves);
core.register_on_shutdown(saveMoves);
