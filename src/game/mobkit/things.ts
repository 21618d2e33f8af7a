import type { Mob, Thing } from "./types";

/** The object of an entity's table, or the object itself, if it is still in the world. */
export function objectOf(thing: Thing | undefined): ObjectRef | undefined {
  const object = (type(thing) === "table" ? (thing as LuaEntity).object : thing) as ObjectRef | undefined;
  return type(object) === "userdata" && object!.is_valid() ? object : undefined;
}

export function exists(thing: Thing | undefined): boolean {
  return objectOf(thing) !== undefined;
}

export function is_alive(thing: Thing | undefined): boolean {
  const object = objectOf(thing);
  if (object === undefined || object.get_hp() <= 0) return false;
  const hp = (object.get_luaentity() as Partial<Mob> | undefined)?.hp;
  return typeof hp !== "number" || hp > 0;
}

export function get_stand_pos(thing: Thing): Vector | undefined {
  const object = objectOf(thing);
  return object && vector.offset(object.get_pos()!, 0, object.get_properties().collisionbox[1]! + 0.01, 0);
}
