import { notify } from "../../sub_core/index";
import { move_waypoint } from "../../sub_nav/index";
import { fits } from "../rules/sweep";
import { S } from "../text";
import { blocksHulls } from "../waterway";
import type { Berth, Vehicle } from "./fleet";

/** The share of the way left that a hoist goes in a second, and how near is there. */
const HOIST_RATE = 2.5;
const ARRIVED = 0.08;

/** From now on it is held at the berth, until its pilot dives. */
export function moor(vehicle: Vehicle, berth: Berth): void {
  vehicle.data.berth = berth;
  vehicle.thrusting = false;
  vehicle.save();
}

function askToLaunch(vehicle: Vehicle, berth: Berth): void {
  const pilot = vehicle.pilot();
  if (!pilot?.get_player_control().sneak) return;
  if (vehicle.data.charge <= 0) notify(pilot, S("It has no power to launch."), "warning");
  else if (fits(berth.launch, vehicle.definition.hull, blocksHulls)) berth.leaving = true;
  else notify(pilot, S("The way out is blocked."), "warning");
}

/** One step of a moored vehicle. Returns whether it hangs still. */
export function hoist(vehicle: Vehicle, object: ObjectRef, berth: Berth): boolean {
  if (!berth.leaving) askToLaunch(vehicle, berth);
  const pos = object.get_pos()!;
  const way = vector.subtract(berth.leaving ? berth.launch : berth.pos, pos);
  const arrived = vector.length(way) < ARRIVED;
  if (arrived && berth.leaving) {
    vehicle.data.berth = undefined;
    vehicle.save();
  }
  if (arrived && vector.length(object.get_velocity()) === 0) return true;
  object.set_velocity(vector.multiply(way, arrived ? 0 : HOIST_RATE));
  object.set_rotation({ x: 0, y: vehicle.data.yaw, z: 0 });
  vehicle.kind.keeper.move(vehicle.kept, pos);
  move_waypoint(vehicle.data.waypoint, pos);
  return false;
}
