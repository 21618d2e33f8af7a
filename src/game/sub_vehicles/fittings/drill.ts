import { addToStacks, HOLD_LIST, mayChange, notify, playAt, refuse, titleOf } from "../../sub_core/index";
import { S } from "../text";
import type { Vehicle } from "../vehicle/fleet";
import { depositNear, oreAt, wearDown } from "./deposits";
import { MODULE_SLOTS } from "./modules";

const REACH = 2;
/** It stops by itself after this long away from ore. */
const IDLE_SECONDS = 3;
const POWER = 3;

export function switchDrill(vehicle: Vehicle): void {
  vehicle.drillIdle = vehicle.drillIdle === undefined && vehicle.data.charge > 0 ? 0 : undefined;
}

function stow(vehicle: Vehicle, item: string): boolean {
  const { holds } = vehicle.kind;
  const inventory = holds.inventoryOf(vehicle.kept);
  const stacks = inventory.get_list(HOLD_LIST)!;
  const cargo = stacks.slice(MODULE_SLOTS, MODULE_SLOTS + vehicle.ratings.storage);
  if (!addToStacks(cargo, item).is_empty()) return false;
  inventory.set_list(HOLD_LIST, stacks);
  holds.save(vehicle.kept);
  return true;
}

function throwChips(pos: Vector, seconds: number): void {
  const spray = { time: seconds, pos, radius: 0.4, vel: { min: -3, max: 3 }, drag: 2 };
  core.add_particlespawner({
    ...spray,
    amount: 24,
    exptime: { min: 0.6, max: 1.4 },
    size: { min: 0.8, max: 2.2 },
    texture: "sub_core_chip.png^[multiply:#9a93a8",
  });
  core.add_particlespawner({ ...spray, amount: 24, exptime: 0.3, glow: 14, texture: "sub_crafts_spark.png" });
}

/** Takes one piece of ore. Returns whether the drill should go on. */
function bite(vehicle: Vehicle, pilot: PlayerRef, deposit: Vector): boolean {
  const ore = oreAt(deposit);
  if (ore === undefined || !mayChange(pilot, deposit)) return false;
  if (!stow(vehicle, ore)) {
    refuse(pilot, S("The hold is full."));
    return false;
  }
  notify(pilot, S("+ @1, in the hold", titleOf(ore)), "good");
  const lasts = wearDown(deposit);
  playAt(lasts ? "sub_core_rock_hit" : "sub_core_rock_break", deposit);
  return lasts;
}

/** One turn of a running drill, which lasts `seconds`. */
export function workDrill(vehicle: Vehicle, object: ObjectRef, seconds: number): void {
  const [pilot, { drill }] = [vehicle.pilot(), vehicle.definition];
  const idle = vehicle.drillIdle;
  vehicle.drillIdle = undefined;
  if (idle === undefined || pilot === undefined || drill === undefined || vehicle.data.charge <= 0) return;
  const tip = vector.add(vehicle.kept.pos, vector.rotate(drill, object.get_rotation()));
  vehicle.drain(seconds * POWER);
  core.sound_play("sub_vehicles_drill", { object, max_hear_distance: 32 }, true);
  const deposit = depositNear(tip, REACH);
  if (deposit !== undefined) {
    throwChips(vector.divide(vector.add(tip, deposit), 2), seconds);
    if (bite(vehicle, pilot, deposit)) vehicle.drillIdle = 0;
  } else if (idle < IDLE_SECONDS) {
    vehicle.drillIdle = idle + seconds;
  } else {
    notify(pilot, S("Bring the drill up to a large ore deposit."));
  }
}
