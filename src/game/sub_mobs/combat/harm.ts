import { is_alive, make_sound } from "../../mobkit/index";
import { Call, flagSetting, must, playAt } from "../../sub_core/index";
import { pose } from "../motion/swimming";
import type { Attack, Swimmer } from "../types";
import { bodyOf, carrierOf, isClear, middleOf, mouthOf } from "./bodies";
import { puff } from "./effects";

/** Read each time, so that `/set` takes effect at once. */
export function isPassive(): boolean {
  return flagSetting("subnodeica_passive_creatures", false);
}

/** A player, or something that a player rides. */
export function isCrewed(object: ObjectRef): boolean {
  return object.is_player() || object.get_children().some((child) => isCrewed(child));
}

/** A full blow with `share` of an attack's damage. */
function strike(attacker: ObjectRef, victim: ObjectRef, from: Position, attack: Attack, share: number): void {
  if (isPassive() && isCrewed(victim)) return;
  const damage_groups: Groups = {};
  for (const [group, damage] of pairs(attack.damage_groups ?? {}))
    damage_groups[group] = Math.ceil(damage * share);
  const { full_punch_interval = 1 } = attack;
  const direction = vector.direction(from, middleOf(victim));
  const capabilities = { ...attack, full_punch_interval, damage_groups };
  victim.punch(attacker.is_valid() ? attacker : undefined, full_punch_interval, capabilities, direction);
}

/** How far a creature's jaws are from reaching `victim`. */
export function gapTo(self: Swimmer, victim: ObjectRef): number {
  const reach = (self.attack?.range ?? 1) + bodyOf(victim).radius;
  const middle = middleOf(victim);
  // What has slipped past the jaws of a long creature, to its flank, is safe.
  if (self._mouth !== undefined) return vector.distance(mouthOf(self), middle) - reach;
  return vector.distance(middleOf(self.object), middle) - bodyOf(self.object).radius - reach;
}

/** Bites if it has an attack, is ready, and can reach. Returns whether it did. */
export function tryBite(self: Swimmer, victim: ObjectRef): boolean {
  const { attack, object } = self;
  if (attack === undefined || self.time_total < (self._bite_at ?? 0)) return false;
  const gap = gapTo(self, victim);
  // The jaws open on the way in.
  if (gap < (self._speed ?? 0) * 0.5) pose(self, "attack", 1);
  // From the body, as the mouth may be poking through a wall.
  if (gap > 0 || !isClear(middleOf(object), middleOf(victim))) return false;
  self._bite_at = self.time_total + (attack.full_punch_interval ?? 1);
  make_sound(self, "attack");
  strike(object, victim, object.get_pos()!, attack, 1);
  return true;
}

/** Harms all within the attack's range that no wall or vehicle shields, by `share` of their remoteness from 0 to 1. */
export function harmAround(
  source: ObjectRef,
  centre: Position,
  attack: Attack,
  share: (remoteness: number) => number,
): void {
  const { range = 1 } = attack;
  for (const object of core.objects_inside_radius(centre, range + 2)) {
    if (object === source || !is_alive(object) || carrierOf(object) !== object) continue;
    // Punching a dropped item would pick it up.
    if (object.get_luaentity()?.name === "__builtin:item") continue;
    const middle = middleOf(object);
    const remoteness = vector.distance(centre, middle) / range;
    if (remoteness < 1 && isClear(centre, middle)) strike(source, object, centre, attack, share(remoteness));
  }
}

export function explode(self: Swimmer, pos?: Position): void {
  const { explosion, object } = self;
  new Call("sub_mobs.explode", self.name).expect('field "explosion"', explosion, must.table);
  const centre = pos ?? object.get_pos();
  if (centre === undefined) return;
  playAt("sub_mobs_explosion", centre, 64);
  const radius = (explosion!.range ?? 1) / 4;
  puff("sub_mobs_blast.png", centre, { amount: 28, radius, speed: 6, size: 9, seconds: 0.6, glow: 14 });
  harmAround(object, centre, explosion!, (remoteness) => 1 - remoteness);
}
