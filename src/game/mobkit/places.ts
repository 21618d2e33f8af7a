import { clamp } from "../sub_core/index";

export function get_node_pos(pos: Position): Vector {
  return vector.new(Math.floor(pos.x + 0.5), Math.floor(pos.y + 0.5), Math.floor(pos.z + 0.5));
}

/** Nothing where the map is not loaded. */
export function nodeatpos(pos: Position): RegisteredNode | undefined {
  const node = core.get_node_or_nil(pos);
  return node && core.registered_nodes[node.name];
}

export function pos_shift(pos: Position, offset: Partial<Position>): Vector {
  return vector.offset(pos, offset.x ?? 0, offset.y ?? 0, offset.z ?? 0);
}

export function minmax(value: number, limit: number): number {
  return clamp(value, -limit, limit);
}

export function isnear2d(a: Position, b: Position, distance: number): boolean {
  return Math.abs(a.x - b.x) < distance && Math.abs(a.z - b.z) < distance;
}

export function isnear3d(a: Position, b: Position, distance: number): boolean {
  return isnear2d(a, b, distance) && Math.abs(a.y - b.y) < distance;
}

/** The roll is that of `rotation`. */
export function dir_to_rot({ x, y, z }: Position, rotation?: Position): Vector {
  return vector.new(Math.atan2(y, Math.sqrt(x * x + z * z)), Math.atan2(-x, z), rotation?.z ?? 0);
}

export function rot_to_dir({ x: pitch, y: yaw }: Position): Vector {
  return vector.new(-Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), Math.cos(yaw) * Math.cos(pitch));
}

/** The height of the top face of the ground: above `pos` if that is solid, and else below it. */
export function get_terrain_height(pos: Position, steps: number = 3): number | undefined {
  const at = get_node_pos(pos);
  const buried = nodeatpos(at)?.walkable;
  if (buried === undefined) return undefined;
  const way = buried ? 1 : -1;
  for (let step = 0; step < steps; step++) {
    at.y += way;
    const solid = nodeatpos(at)?.walkable;
    if (solid === undefined) return undefined;
    if (solid !== buried) return at.y - way / 2;
  }
  return undefined;
}
