import { entitiesOf, type Kind, queue_high } from "../../mobkit/index";
import { isClear, mouthOf } from "../combat/bodies";
import type { Creature, Instinct } from "../creatures/definition";
import { somewhere, wandering } from "../motion/roaming";
import { pose, swim } from "../motion/swimming";
import { in_water } from "../motion/water";
import { isFreeFor, isReady, PRIORITY, sate } from "./urges";

const FETCH_SECONDS = 12;
const CARRY_SECONDS = 10;
const BORED_SECONDS = 20;
const GRASP = 1.3;

interface Dropped extends LuaEntity {
  itemstring: string;
  age: number;
}

/** The item stays the same entity throughout, and the engine frees it if its carrier goes: it is never lost or doubled. */
function fetch(self: Creature, toy: ObjectRef): void {
  const { speed, sprint } = self.species;
  const woundsBefore = self.wounds;
  const carrying = wandering({ speed: speed * 1.4 }, () =>
    somewhere(self.home, { radius: 12, low: -2, high: 2 }),
  );
  let until = self.time_total + FETCH_SECONDS;
  const task = (): boolean => {
    sate(self, "hoard", BORED_SECONDS);
    const pos = toy.get_pos();
    if (pos === undefined) return true;
    const [holder] = toy.get_attach();
    const done = self.time_total > until || self.wounds > woundsBefore;
    if (holder === self.object) {
      if (!done && !carrying(self)) return false;
      toy.set_detach();
      return true;
    }
    if (done || holder !== undefined) return true;
    const [body, mouth] = [self.object.get_pos()!, mouthOf(self)];
    if (Math.min(vector.distance(mouth, pos), vector.distance(body, pos)) > GRASP || !isClear(body, pos))
      return !swim(self, vector.offset(pos, 0, 0.5, 0), { speed: sprint * 0.7, clip: "fast" });
    pose(self, "attack", 1);
    // It must not expire while its owner looks for it.
    (toy.get_luaentity() as Dropped).age = 0;
    toy.set_attach(self.object, "", { x: 0, y: -1, z: 10 * self._mouth! });
    until = self.time_total + CARRY_SECONDS;
    return false;
  };
  queue_high(self, task, PRIORITY.play);
}

/** Leaves off even a hunt to carry a dropped `item` about for a while. */
export function hoard(item: string): Instinct {
  const toys: Kind = (entity) =>
    entity.name === "__builtin:item" && ItemStack((entity as Dropped).itemstring).get_name() === item;
  return (self) => {
    if (!isFreeFor(self, PRIORITY.play)) return;
    // A leap or a fall clears its goals, and may have left something in its jaws.
    for (const child of self.object.get_children())
      if (child.get_luaentity()?.name === "__builtin:item") child.set_detach();
    if (!isReady(self, "hoard")) return;
    const pos = self.object.get_pos()!;
    const toy = entitiesOf(toys).nearest(
      pos,
      self.view_range,
      (seen) =>
        seen.object.is_valid() &&
        seen.object.get_attach()[0] === undefined &&
        in_water(seen) &&
        isClear(pos, seen),
    );
    if (toy !== undefined) fetch(self, toy.object);
  };
}
