import { clamp, notify, playAt, playFor } from "../../sub_core/index";
import { leaveCache, remove_waypoint } from "../../sub_nav/index";
import { cellWith } from "../fittings/power-cell";
import { disembark } from "../riding/crew";
import { LOW_HULL } from "../riding/huds";
import { S } from "../text";
import { forget, type Vehicle } from "./fleet";

/** How much of each kind of harm gets through a hull. Gas does not, nor do groups that are not listed. */
const EXPOSURE: Registry<number> = { normal: 1, fire: 0.5 };

export function warnCrew(vehicle: Vehicle, text: string): void {
  for (const rider of vehicle.crew.values()) {
    notify(rider, text, "warning");
    playFor("sub_core_warning", rider);
  }
}

/** Takes a vehicle out of the world with all that is in it, and lets its crew out. */
export function removeVehicle(vehicle: Vehicle): void {
  for (const rider of [...vehicle.crew.values()]) disembark(rider);
  remove_waypoint(vehicle.data.waypoint);
  vehicle.kind.holds.remove(vehicle.kept);
  forget(vehicle);
}

function burst(pos: Position, amount: number, texture: string, speed: number): void {
  core.add_particlespawner({
    amount,
    time: 0.15,
    pos,
    radius: 1.2,
    vel: { min: -speed, max: speed },
    drag: 1.5,
    exptime: { min: 0.5, max: 1.8 },
    size: { min: 0.6, max: 2.4 },
    glow: 8,
    texture,
  });
}

function wreck(vehicle: Vehicle): void {
  const { pos, data } = vehicle.kept;
  const title = vehicle.title();
  warnCrew(vehicle, S("@1 is destroyed. Its cargo is in a marked cache.", title));
  removeVehicle(vehicle);
  leaveCache(pos, S("Wreck of @1", title), [...data.items, cellWith(data.charge).to_string()]);
  playAt("sub_vehicles_wreck", pos, 64);
  burst(pos, 90, "sub_core_bubble.png", 6);
  burst(pos, 40, "sub_core_chip.png^[multiply:#fb7f1e", 5);
}

/** Takes hit points, whatever the armour. */
export function harm(vehicle: Vehicle, points: number): void {
  if (!vehicle.exists()) return;
  const low = vehicle.definition.max_hp * LOW_HULL;
  const before = vehicle.data.hp;
  vehicle.data.hp = Math.max(0, before - points);
  if (vehicle.data.hp <= 0) return wreck(vehicle);
  vehicle.save();
  if (before > low && vehicle.data.hp <= low)
    warnCrew(vehicle, S("Hull failing. Mend it with a repair tool."));
}

/** A blow or a collision, which armour softens. */
export function strike(vehicle: Vehicle, points: number): void {
  if (!(points > 0)) return;
  playAt("sub_vehicles_impact", vehicle.kept.pos, 32);
  burst(vehicle.kept.pos, 16, "sub_core_bubble.png", 2);
  harm(vehicle, points * vehicle.ratings.damage);
}

/** As the engine reckons a punch: one that comes early does less. */
export function punchDamage(
  capabilities: ToolCapabilities | undefined,
  sinceLast: number | undefined,
): number {
  let points = 0;
  for (const [group, amount] of pairs(capabilities?.damage_groups ?? {}))
    points += amount * (EXPOSURE[group] ?? 0);
  const interval = capabilities?.full_punch_interval ?? 0;
  return interval > 0 ? points * clamp((sinceLast ?? interval) / interval, 0, 1) : points;
}

const REPAIR_RATE = 6;

/** Returns whether it still needs repair. */
export function mend(vehicle: Vehicle, player: PlayerRef, seconds: number): boolean {
  const { max_hp } = vehicle.definition;
  vehicle.data.hp = Math.min(max_hp, vehicle.data.hp + seconds * REPAIR_RATE);
  vehicle.save();
  if (vehicle.data.hp >= max_hp) notify(player, S("The hull is whole."), "good");
  return vehicle.data.hp < max_hp;
}
