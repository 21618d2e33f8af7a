import { entitiesOf, is_alive, type Kind, make_sound, queue_high, type Task } from "../../mobkit/index";
import { between } from "../chance";
import { carrierOf, isClear, middleOf } from "../combat/bodies";
import { targetOf } from "../combat/chasing";
import { isCrewed, isPassive, tryBite } from "../combat/harm";
import type { Creature, Instinct } from "../creatures/definition";
import { hover, pose, swim } from "../motion/swimming";
import { isFreeFor, isReady, PRIORITY, sate, victimInSight } from "./urges";

export interface Temper {
  /** It notices a diver this near. The default is its view range. */
  readonly range?: number;
  /** Seconds of threat before it charges. */
  readonly warning?: number;
  /** It loses interest after this many bites, or `patience` seconds, and then leaves divers alone for `rest` seconds. */
  readonly bites?: number;
  readonly patience?: number;
  readonly rest?: number;
}

/** It gives up when it has not seen its quarry for this long. */
const BLIND_SECONDS = 3;
/** It breaks off when it has been hurt this often in one hunt. */
const DETERRING_WOUNDS = 2;

/** Warns, then charges, and swings wide after each bite to come again. */
export function hunting(self: Creature, quarry: ObjectRef, temper: Temper): Task<Creature> {
  const { warning = 1.5, bites = 2, patience = 15 } = temper;
  const { sprint, size, turn = 3 } = self.species;
  const [start, woundsBefore] = [self.time_total, self.wounds];
  const charge = { speed: sprint, turn: turn * 1.5, clip: "fast" };
  let [bitten, seenAt, lookAt] = [0, start, start];
  let retreat: { to: Vector; until: number } | undefined;
  const swingWide = (from: Position): void => {
    const pos = self.object.get_pos()!;
    const away = core.yaw_to_dir(core.dir_to_yaw(vector.subtract(pos, from)) + between(-1.2, 1.2));
    retreat = {
      to: vector.add(pos, vector.multiply(away, 8 + size.z)),
      until: self.time_total + 1 + 2 / turn,
    };
  };
  if (warning > 0) {
    make_sound(self, "warn");
    pose(self, "attack", 1);
  }
  return () => {
    const now = self.time_total;
    if (retreat !== undefined && now < retreat.until) return !swim(self, retreat.to, charge);
    const target = targetOf(self, quarry);
    if (target === undefined || bitten >= bites || now > start + patience) return true;
    const middle = middleOf(target);
    if (now >= lookAt) {
      lookAt = now + 0.5;
      if (isClear(middleOf(self.object), middle)) seenAt = now;
      if (now > seenAt + BLIND_SECONDS || (isPassive() && isCrewed(target))) return true;
    }
    if (self.wounds - woundsBefore >= DETERRING_WOUNDS) {
      bitten = bites;
      swingWide(middle);
    } else if (now < start + warning) {
      hover(self, middle);
    } else if (!swim(self, middle, charge)) {
      return true;
    } else if (tryBite(self, target)) {
      bitten++;
      swingWide(middle);
    } else if (vector.distance(self.object.get_pos()!, middle) < self._mouth! / 2) {
      // It has overshot, and needs room for another run.
      swingWide(middle);
    }
    return false;
  };
}

export function startHunt(self: Creature, quarry: ObjectRef, temper: Temper): void {
  const task = hunting(self, quarry, temper);
  queue_high(
    self,
    () => {
      sate(self, "hunt", temper.rest ?? 20);
      return task(self);
    },
    PRIORITY.hunt,
  );
}

/** Hunts divers, and the vehicles that they ride. A blow rouses it even while it rests. */
export function hunt(temper: Temper = {}): Instinct {
  return (self) => {
    if (!isFreeFor(self, PRIORITY.hunt)) return;
    const { attacker } = self;
    const provoked =
      attacker !== undefined && is_alive(attacker) && isCrewed(carrierOf(attacker)) && !isPassive();
    const quarry = provoked
      ? attacker
      : isReady(self, "hunt")
        ? victimInSight(self, temper.range ?? self.view_range)
        : undefined;
    if (quarry !== undefined) startHunt(self, quarry, temper);
  };
}

const SMALL_FISH: Kind = (entity) => entity._small === true && (entity as Creature).logic !== undefined;

/** Runs down a small fish about once in `seconds`. */
export function prey(seconds: number): Instinct {
  return (self) => {
    if (!isFreeFor(self, PRIORITY.feed) || !isReady(self, "prey")) return;
    const pos = middleOf(self.object);
    const fish = entitiesOf(SMALL_FISH).nearest(
      pos,
      self.view_range,
      (seen) => seen.entity !== self && is_alive(seen.object),
    );
    const inSight = fish !== undefined && isClear(pos, fish);
    sate(self, "prey", inSight ? seconds * between(0.6, 1.4) : 2);
    if (inSight) queue_high(self, hunting(self, fish.object, { warning: 0, patience: 12 }), PRIORITY.feed);
  };
}
