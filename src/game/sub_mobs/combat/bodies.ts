import { rot_to_dir } from "../../mobkit/index";
import { isWaterAt } from "../../sub_core/index";
import type { Swimmer } from "../types";

export interface Body {
  readonly volume: number;
  /** Half of its narrower width. */
  readonly radius: number;
  /** The height of its middle above its position. */
  readonly middle: number;
}

function measure(object: ObjectRef): Body {
  const [west = 0, bottom = 0, south = 0, east = 0, top = 0, north = 0] =
    object.get_properties().collisionbox;
  return {
    volume: (east - west) * (top - bottom) * (north - south),
    radius: Math.min(east - west, north - south) / 2,
    middle: (top + bottom) / 2,
  };
}

// Reading properties is slow, and sizes seldom change.
const bodies = setmetatable(new LuaTable<ObjectRef, Body | undefined>(), { __mode: "k" });

export function bodyOf(object: ObjectRef): Body {
  let body = bodies.get(object);
  if (body === undefined) bodies.set(object, (body = measure(object)));
  return body;
}

/** By the volume of their collision boxes. */
export function is_larger(self: LuaEntity, other: ObjectRef | undefined): boolean {
  if (!other?.is_valid() || !self.object.is_valid()) return false;
  return measure(other).volume > measure(self.object).volume;
}

export function middleOf(object: ObjectRef): Vector {
  return vector.offset(object.get_pos()!, 0, bodyOf(object).middle, 0);
}

export function mouthOf(self: Swimmer): Vector {
  const ahead = vector.multiply(rot_to_dir(self.object.get_rotation()), self._mouth ?? 0);
  return vector.add(self.object.get_pos()!, ahead);
}

/** What carries an object, such as a player's vehicle, or else the object itself. */
export function carrierOf(object: ObjectRef): ObjectRef {
  const [parent] = object.get_attach();
  return parent === undefined ? object : carrierOf(parent);
}

/** Low enough that a diver who floats at the surface counts, and one who stands on a deck does not. */
export function isInTheSea(object: ObjectRef): boolean {
  return isWaterAt(vector.offset(object.get_pos()!, 0, bodyOf(object).middle / 2, 0));
}

/** A ray passes what cannot be pointed at, though it be solid. */
const SOLIDS: Pointabilities = { nodes: {} };

/** Whether nothing solid lies between. `core.line_of_sight` would stop at the water. */
export function isClear(from: Position, to: Position): boolean {
  for (const hit of core.raycast(from, to, false, false, SOLIDS)) {
    if (hit.type === "node" && core.registered_nodes[core.get_node(hit.under).name]?.walkable) return false;
  }
  return true;
}

core.register_on_mods_loaded(() => {
  for (const [name, node] of pairs(core.registered_nodes))
    if (node.walkable && node.pointable === false) SOLIDS.nodes![name] = true;
});
