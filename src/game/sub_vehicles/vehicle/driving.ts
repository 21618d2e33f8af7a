import { move_waypoint } from "../../sub_nav/index";
import { impactDamage } from "../rules/ratings";
import { afloat, type Helm, steer } from "../rules/steering";
import { type Hull, sweep } from "../rules/sweep";
import { blocksHulls, isSolid } from "../waterway";
import { strike } from "./damage";
import type { Vehicle } from "./fleet";

// The engine does not collide a moving vehicle: clients smooth only the motion of objects that are not physical,
// and a rider's camera shows every jolt.

/** The sea floor is all steps. A hull rises over one that it would meet this soon. */
const SKIM_SECONDS = 0.4;
const STEP_HEIGHT = 1.1;
const SKIM_SPEED = 3.2;
const LEVEL = 0.002;
const TOUCHING = 0.01;

function axisOf(more: boolean, less: boolean): number {
  return (more ? 1 : 0) - (less ? 1 : 0);
}

function helmOf(vehicle: Vehicle): Helm | undefined {
  const pilot = vehicle.pilot();
  if (pilot === undefined) return undefined;
  const keys = pilot.get_player_control();
  const power = vehicle.data.charge > 0 ? 1 : 0;
  return {
    yaw: pilot.get_look_horizontal(),
    pitch: -pilot.get_look_vertical(),
    ahead: power * axisOf(keys.up, keys.down),
    right: power * axisOf(keys.right, keys.left),
    up: power * axisOf(keys.jump, keys.sneak),
  };
}

function isStepAhead(pos: Position, velocity: Position, hull: Hull): boolean {
  const run = vector.new(velocity.x * SKIM_SECONDS, 0, velocity.z * SKIM_SECONDS);
  return (
    sweep(pos, run, hull, blocksHulls).stopped.length > 0 &&
    sweep(pos, vector.offset(run, 0, STEP_HEIGHT, 0), hull, blocksHulls).stopped.length === 0
  );
}

/** Waiting for the map to be made does no harm. */
function isRock(x: number, y: number, z: number): boolean {
  return isSolid(x, y, z) && core.get_node({ x, y, z }).name !== "ignore";
}

/** How much of `velocity` is lost along the axes on which rock stops a move. */
function speedAgainstRock(from: Position, move: Position, hull: Hull, velocity: Position): number {
  let lost = 0;
  for (const axis of sweep(from, move, hull, isRock).stopped) lost += velocity[axis] ** 2;
  return Math.sqrt(lost);
}

/** Takes back the part of the engine's last move that went into something. Returns the speed lost against rock. */
function collide(object: ObjectRef, hull: Hull, velocity: Vector, seconds: number): number {
  const move = vector.multiply(velocity, seconds);
  const from = vector.subtract(object.get_pos()!, move);
  const { end, stopped } = sweep(from, move, hull, blocksHulls);
  if (stopped.length === 0) return 0;
  object.move_to(end, true);
  const impact = speedAgainstRock(from, move, hull, velocity);
  for (const axis of stopped) velocity[axis] = 0;
  return impact;
}

/**
 * What clients see runs ahead on `velocity`, so it must not press on into a wall that is already touched.
 * Returns the part of `arrival` lost against rock: a move can end just at the wall, and that is a blow too.
 */
function stopAtTouch(pos: Position, hull: Hull, velocity: Position, arrival: Position): number {
  const touch = vector.multiply(vector.normalize(velocity), TOUCHING);
  const { stopped } = sweep(pos, touch, hull, blocksHulls);
  if (stopped.length === 0) return 0;
  for (const axis of stopped) velocity[axis] = 0;
  return speedAgainstRock(pos, touch, hull, arrival);
}

/** A slow step would fling a rising vehicle into the air, so that part of the move is taken back. */
function stopAtSurface(object: ObjectRef, surface: number, velocity: Vector, seconds: number): void {
  const pos = object.get_pos()!;
  const excess = Math.min(pos.y - surface, velocity.y * seconds);
  if (excess <= 0) return;
  object.move_to(vector.offset(pos, 0, -excess, 0), true);
  velocity.y -= excess / seconds;
}

/** One step of a vehicle's motion. Returns whether it lies parked. */
export function drive(vehicle: Vehicle, object: ObjectRef, seconds: number): boolean {
  const { definition, kept } = vehicle;
  const before = object.get_velocity();
  stopAtSurface(object, definition.surface_y, before, seconds);
  const impact = collide(object, definition.hull, before, seconds);
  const pos = object.get_pos()!;
  const { x: pitch, y: yaw, z: roll } = object.get_rotation();
  const helm = helmOf(vehicle);
  const motion = steer({ velocity: before, yaw, pitch, roll }, helm, definition, seconds);
  const { velocity } = motion;
  vehicle.thrusting = helm !== undefined && (helm.ahead !== 0 || helm.right !== 0 || helm.up !== 0);
  if (vehicle.thrusting && isStepAhead(pos, velocity, definition.hull))
    velocity.y = Math.max(velocity.y, SKIM_SPEED);
  velocity.y = afloat(velocity.y, before.y, pos.y - definition.surface_y, seconds);
  const lateImpact = stopAtTouch(pos, definition.hull, velocity, before);

  const parked = helm === undefined && vector.length(velocity) === 0;
  if (
    parked &&
    vector.equals(pos, kept.pos) &&
    Math.abs(pitch) + Math.abs(roll) < LEVEL &&
    vector.length(before) === 0
  )
    return true;
  object.set_velocity(velocity);
  object.set_rotation({ x: motion.pitch, y: motion.yaw, z: motion.roll });
  kept.data.yaw = motion.yaw;
  vehicle.kind.keeper.move(kept, pos);
  move_waypoint(kept.data.waypoint, pos);
  strike(vehicle, impactDamage(Math.sqrt(impact ** 2 + lateImpact ** 2)));
  return parked;
}
