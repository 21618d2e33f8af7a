import { clear_queue_high } from "../../mobkit/index";
import { between } from "../chance";
import type { Swimmer } from "../types";

const GRAVITY = 9.81;
const swimmable: Registry<boolean> = {};

function isSwimmable(node: string): boolean {
  return (swimmable[node] ??= core.get_item_group(node, "pathfind_water") > 0);
}

export function in_water(pos: Position): boolean {
  return isSwimmable(core.get_node(pos).name);
}

export function in_air(pos: Position): boolean {
  return core.get_node(pos).name === "air";
}

/** Out of water a creature falls and forgets its goals, and on dry ground it flops about. */
export function check_in_water(self: Swimmer): boolean {
  const pos = self.object.get_pos();
  return pos !== undefined && checkInWaterAt(self, pos);
}

export function checkInWaterAt(self: Swimmer, pos: Position): boolean {
  const { object } = self;
  const { name } = core.get_node(pos);
  const wet = isSwimmable(name);
  const falling = !wet && name !== "ignore";
  if (falling !== (self._falling ?? false))
    object.set_acceleration({ x: 0, y: falling ? -GRAVITY : 0, z: 0 });
  self._falling = falling;
  if (wet) return true;
  clear_queue_high(self);
  if (!falling) object.set_velocity(vector.zero());
  else if (self.moveresult?.touching_ground)
    object.set_velocity({ x: between(-2, 2), y: 3, z: between(-2, 2) });
  return false;
}

const probe = { x: 0, y: 0, z: 0 };

/** How far, up to `limit`, a creature can go along the unit vector `way`, keeping its clearance. */
export function freeRun(self: Swimmer, from: Position, way: Position, limit: number): number {
  const isOpen = self._flies ? in_air : in_water;
  const clearance = self._clearance ?? 0;
  const stride = Math.max(0.7, clearance / 2);
  for (let run = 0; run < limit; run += stride) {
    const reach = Math.min(run + stride, limit);
    const y = from.y + way.y * reach;
    probe.x = from.x + way.x * reach;
    probe.y = y;
    probe.z = from.z + way.z * reach;
    if (!isOpen(probe)) return run;
    if (clearance < 0.5) continue;
    // Only on the side that it nears, so that one that is hemmed in can still leave.
    probe.y = y - clearance;
    if (way.y < 0.2 && !isOpen(probe)) return run;
    probe.y = y + clearance;
    if (way.y > -0.2 && !isOpen(probe)) return run;
  }
  return limit;
}
