import { WAVES, waterOf } from "../sub_core/index";

function isSolidNode(name: string): boolean {
  return name === "ignore" || core.registered_nodes[name]?.walkable !== false;
}

/** Rock, a hull, or map that does not exist yet. */
export function isSolid(x: number, y: number, z: number): boolean {
  return isSolidNode(core.get_node({ x, y, z }).name);
}

/** Also the air of a room under the sea. */
export function blocksHulls(x: number, y: number, z: number): boolean {
  const { name } = core.get_node({ x, y, z });
  return isSolidNode(name) || (y < WAVES && waterOf(name) === undefined);
}

export function isMapped(pos: Position): boolean {
  return core.get_node(pos).name !== "ignore";
}

const MARGIN = 10;
const CORNERS = [-MARGIN, MARGIN].flatMap((x) =>
  [-MARGIN, MARGIN].flatMap((y) => [-MARGIN, MARGIN].map((z) => vector.new(x, y, z))),
);

const awaited = new Set<number>();

/** Has the map round a place loaded or generated, unless it is there or on its way. */
export function requestMap(pos: Position): void {
  if (isMapped(pos) && CORNERS.every((corner) => isMapped(vector.add(pos, corner)))) return;
  const key = core.hash_node_position(vector.round(vector.divide(pos, MARGIN)));
  if (awaited.has(key)) return;
  awaited.add(key);
  core.emerge_area(
    vector.round(vector.subtract(pos, MARGIN)),
    vector.round(vector.add(pos, MARGIN)),
    (_block, _action, remaining) => {
      if (remaining === 0) awaited.delete(key);
    },
  );
}

const SECONDS_AHEAD = [0, 1.5, 3, 4.5, 6];

/** The engine only makes the map that a player looks at, and too late for a vehicle. */
export function requestMapAhead(pos: Position, velocity: Position): void {
  for (const seconds of SECONDS_AHEAD) requestMap(vector.add(pos, vector.multiply(velocity, seconds)));
}
