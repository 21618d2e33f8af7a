import { get_queue_priority, is_alive, playersWithin } from "../../mobkit/index";
import { carrierOf, isClear, isInTheSea, middleOf } from "../combat/bodies";
import { isPassive } from "../combat/harm";
import type { Creature } from "../creatures/definition";

/** A goal interrupts those below it. */
export const PRIORITY = { roam: 10, rest: 20, feed: 30, hunt: 40, play: 45, flee: 50 };

export function isFreeFor(self: Creature, priority: number): boolean {
  return get_queue_priority(self) < priority;
}

export function isReady(self: Creature, urge: string): boolean {
  return self.time_total >= (self.sated[urge] ?? 0);
}

export function sate(self: Creature, urge: string, seconds: number): void {
  self.sated[urge] = self.time_total + seconds;
}

/** The nearest living diver in the sea, within `range` and not behind a wall. */
export function diverInSight(pos: Position, range: number): PlayerRef | undefined {
  let nearest: ObjectRef | undefined;
  let least = math.huge;
  for (const seen of playersWithin(pos, range)) {
    const distance = vector.distance(pos, seen);
    if (distance >= least || !is_alive(seen.object)) continue;
    const body = carrierOf(seen.object);
    if (isInTheSea(body) && isClear(pos, middleOf(body))) [nearest, least] = [seen.object, distance];
  }
  return nearest as PlayerRef | undefined;
}

/** The same, unless creatures are passive. */
export function victimInSight(self: Creature, range: number): PlayerRef | undefined {
  const diver = diverInSight(middleOf(self.object), range);
  return diver !== undefined && !isPassive() ? diver : undefined;
}
