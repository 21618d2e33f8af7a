import { is_alive, queue_high } from "../../mobkit/index";
import { must } from "../../sub_core/index";
import { checkGoal } from "../motion/roaming";
import { type Gait, hover, swim } from "../motion/swimming";
import type { Swimmer } from "../types";
import { carrierOf, isInTheSea, middleOf } from "./bodies";
import { gapTo, isCrewed, isPassive, tryBite } from "./harm";

/** `turn_rate` is the turn made in about one server step. */
const STEP_SECONDS = 0.1;

/** What to go for, to get at `quarry`. Nothing once that is dead, ashore or far away. */
export function targetOf(self: Swimmer, quarry: ObjectRef): ObjectRef | undefined {
  if (!is_alive(quarry)) return undefined;
  const target = carrierOf(quarry);
  const distance = vector.distance(self.object.get_pos()!, target.get_pos()!);
  return distance <= Math.max(2 * self.view_range, 32) && isInTheSea(target) ? target : undefined;
}

export function hq_water_chase(
  self: Swimmer,
  priority: number,
  speed: number,
  turn_rate: number,
  quarry: ObjectRef,
): void {
  checkGoal("hq_water_chase", self, priority, speed).expect("the turn rate", turn_rate, must.number);
  const gait: Gait = { speed, turn: turn_rate / STEP_SECONDS, clip: "fast" };
  queue_high(
    self,
    () => {
      const target = targetOf(self, quarry);
      if (target === undefined || (self.attack !== undefined && isPassive() && isCrewed(target))) return true;
      const middle = middleOf(target);
      if (gapTo(self, target) < -0.3 * (self.attack?.range ?? 1)) hover(self, middle);
      else if (!swim(self, middle, gait)) return true;
      tryBite(self, target);
      return false;
    },
    priority,
  );
}
