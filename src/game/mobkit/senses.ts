import { entitiesOf, type Kind, playersWithin } from "./neighbours";
import { is_alive } from "./things";
import type { Mob } from "./types";

const ANY: Kind = () => true;

export function sense(self: Mob): void {
  const pos = self.object.get_pos();
  self.nearby_objects = [];
  if (pos === undefined) return;
  for (const seen of [playersWithin(pos, self.view_range), entitiesOf(ANY).within(pos, self.view_range)]) {
    for (const { object } of seen)
      if (object !== self.object && object.is_valid()) self.nearby_objects.push(object);
  }
}

function sensed(self: Mob): ObjectRef[] {
  if (self._senses_on_demand) sense(self);
  return self.nearby_objects;
}

export function get_nearby_player(self: Mob): ObjectRef | undefined {
  return sensed(self).find((object) => object.is_player() && is_alive(object));
}

function named(self: Mob, name: string): ObjectRef[] {
  return sensed(self).filter((object) => object.get_luaentity()?.name === name && is_alive(object));
}

export function get_nearby_entity(self: Mob, name: string): ObjectRef | undefined {
  return named(self, name)[0];
}

export function get_closest_entity(self: Mob, name: string): ObjectRef | undefined {
  const pos = self.object.get_pos();
  if (pos === undefined) return undefined;
  const distanceTo = (object: ObjectRef): number => vector.distance(pos, object.get_pos()!);
  let closest: ObjectRef | undefined;
  for (const object of named(self, name))
    if (closest === undefined || distanceTo(object) < distanceTo(closest)) closest = object;
  return closest;
}
