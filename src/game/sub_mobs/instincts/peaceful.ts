import {
  distanceSquared,
  entitiesOf,
  is_alive,
  type Kind,
  make_sound,
  queue_high,
  rot_to_dir,
} from "../../mobkit/index";
import { clamp } from "../../sub_core/index";
import { between } from "../chance";
import { bodyOf } from "../combat/bodies";
import type { Creature, Instinct } from "../creatures/definition";
import { hq_fish_flee, leaping, somewhere, towardHerd, wandering } from "../motion/roaming";
import { swim } from "../motion/swimming";
import type { Swimmer } from "../types";
import { diverInSight, isFreeFor, isReady, PRIORITY, sate } from "./urges";

/** The share of its stops at which a wanderer idles. */
const LINGERS = 0.35;

/** Wanders within `radius` of its home, and `rise` above or below it. */
export function roam(radius: number, rise: number = radius / 4): Instinct {
  return (self) => {
    if (!isFreeFor(self, PRIORITY.roam)) return;
    const gait = { speed: self.species.speed * between(0.85, 1.15) };
    const task = wandering(gait, () => somewhere(self.home, { radius, low: -rise, high: rise }), LINGERS);
    queue_high(self, task, PRIORITY.roam);
  };
}

/** Wanders within `radius` of the others of its kind. */
export function herd(radius: number): Instinct {
  return (self) => {
    if (!isFreeFor(self, PRIORITY.roam)) return;
    const task = wandering(
      { speed: self.species.speed },
      (pos) => somewhere({ ...towardHerd(self, pos, 0.9), y: self.home.y }, { radius, low: -2, high: 2 }),
      LINGERS,
    );
    queue_high(self, task, PRIORITY.roam);
  };
}

/** How often a follower looks at its leader. */
const GLANCE_SECONDS = 0.3;

/** Keeps a place beside a leader, and turns when it does. The leader is an older one of its kind, or any `parent`. */
export function school(spacing: number, parent?: string): Instinct {
  const range = 6 + 3 * spacing;
  return (self) => {
    if (!isFreeFor(self, PRIORITY.rest) || !isReady(self, "school")) return;
    sate(self, "school", 3);
    let leader: Creature | undefined;
    for (const { entity } of entitiesOf(parent ?? self.name).within(self.object.get_pos()!, range)) {
      const other = entity as Creature;
      const eldest = leader?.serial ?? (parent === undefined ? self.serial : math.huge);
      if ((other.serial ?? 0) < eldest && is_alive(other)) leader = other;
    }
    if (leader === undefined) return;
    const { object } = leader;
    const offset = vector.multiply(vector.random_direction(), spacing * between(0.6, 1.2));
    offset.y /= 2;
    const gait = { speed: self.species.speed };
    let aim: Vector | undefined;
    let glanceAt = 0;
    const follow = (): boolean => {
      const pos = self.object.get_pos()!;
      if (aim !== undefined && self.time_total < glanceAt) return !swim(self, aim, gait, pos);
      glanceAt = self.time_total + GLANCE_SECONDS;
      const lead = object.get_pos();
      if (lead === undefined || distanceSquared(pos, lead) > 2 * range * range) return true;
      const heading = rot_to_dir(object.get_rotation());
      const station = vector.add(lead, offset);
      const lag = vector.dot(vector.subtract(station, pos), heading) / spacing;
      const { speed: cruise, sprint } = self.species;
      gait.speed = clamp((leader._speed ?? cruise) + lag * cruise * 0.5, cruise * 0.3, sprint);
      aim = vector.add(station, vector.multiply(heading, 2 + spacing));
      self.home = leader.home ?? self.home;
      return !swim(self, aim, gait, pos);
    };
    queue_high(self, follow, PRIORITY.rest);
  };
}

/** About as big as a diver. */
const ALARMING_VOLUME = 0.5;
const LARGE: Kind = (entity) => {
  const { logic, object } = entity as Swimmer;
  return logic !== undefined && object.is_valid() && bodyOf(object).volume > ALARMING_VOLUME;
};

/** What has just hurt it, or else a diver or a larger creature within `range`. */
export function threatTo(self: Creature, range: number): ObjectRef | undefined {
  if (is_alive(self.attacker)) return self.attacker;
  const pos = self.object.get_pos()!;
  const { volume } = bodyOf(self.object);
  return (
    diverInSight(pos, range) ??
    entitiesOf(LARGE).nearest(
      pos,
      range + 1,
      ({ object }) => is_alive(object) && bodyOf(object).volume > volume,
    )?.object
  );
}

/** Flees what comes within `range`. One that `leaps` may do so through the surface. */
export function flee(range: number, leaps?: boolean): Instinct {
  return (self) => {
    const threat = isFreeFor(self, PRIORITY.flee) ? threatTo(self, range) : undefined;
    if (threat === undefined) return;
    make_sound(self, "flee");
    hq_fish_flee(self, PRIORITY.flee, self.species.sprint, threat, leaps);
  };
}

/** Near the surface it leaps for no reason, about once in `seconds`. */
export function leap(seconds: number): Instinct {
  return (self) => {
    if (!isFreeFor(self, PRIORITY.play) || !isReady(self, "leap")) return;
    const rested = self.sated.leap !== undefined;
    sate(self, "leap", seconds * between(0.3, 1.7));
    const task = rested
      ? leaping(self, core.yaw_to_dir(self.object.get_yaw()), self.species.sprint)
      : undefined;
    if (task !== undefined) queue_high(self, task, PRIORITY.play);
  };
}
