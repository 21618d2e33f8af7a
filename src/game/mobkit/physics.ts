import { waterOf } from "../sub_core/index";
import type { Mob } from "./types";

/** Published as `mobkit`, so that a mod may change it. Negative is down. */
export const world = { gravity: 0 };

function bounce(self: Mob, springiness: number, collisions: Collision[]): void {
  const velocity = self.object.get_velocity();
  for (const { axis, old_velocity } of collisions) velocity[axis] = -old_velocity[axis] * springiness;
  self.object.set_velocity(velocity);
}

export function physics(self: Mob): void {
  const { object, moveresult, springiness = 0, buoyancy = 1 } = self;
  self.isonground = moveresult?.touching_ground ?? false;
  self.isinliquid = waterOf(core.get_node(object.get_pos()!).name) !== undefined;
  if (springiness > 0 && moveresult?.collides) bounce(self, springiness, moveresult.collisions);
  // Without gravity the acceleration is left to the behaviours.
  if (world.gravity === 0) return;
  object.set_acceleration({ x: 0, y: world.gravity * (self.isinliquid ? buoyancy - 1 : 1), z: 0 });
}
