import { animate, dir_to_rot, rot_to_dir } from "../../mobkit/index";
import { clamp, uptime } from "../../sub_core/index";
import type { Swimmer } from "../types";
import { type Rotation, turned, wrapped } from "./turning";
import { checkInWaterAt, freeRun, in_water } from "./water";

export interface Gait {
  readonly speed: number;
  /** In radians a second. */
  readonly turn?: number;
  readonly level?: boolean;
  /** It may break the surface. */
  readonly leaps?: boolean;
  readonly clip?: string;
}

const TURN = 3;
const STEEPEST = 1.2;
/** In radians. */
const ON_COURSE = 0.01;
const FEEL_SECONDS = 0.3;
const DETOUR_SECONDS = 0.7;
/** The share of a change of speed that is made in a second, as a rate. */
const AGILITY = 4;
/** Changes of pitch and yaw to try round an obstacle, the mildest first. */
const SWERVES = [
  [0.6, 0],
  [0, 0.8],
  [0, -0.8],
  [-0.6, 0],
  [1.2, 0],
  [0, 1.6],
  [0, -1.6],
  [0.5, 2.4],
  [-0.5, -2.4],
] as const;

export function isHeld(self: Swimmer): boolean {
  return (self._held_until ?? 0) > uptime();
}

/** Plays a clip that swimming does not interrupt. */
export function pose(self: Swimmer, clip: string, seconds: number): void {
  if (isPosing(self)) return;
  self._clip = undefined;
  animate(self, clip);
  self._posed_until = self.time_total + seconds;
}

function isPosing(self: Swimmer): boolean {
  return (self._posed_until ?? 0) > self.time_total;
}

/** The way to go if `wanted` is blocked within `reach`. */
function swerve(self: Swimmer, pos: Position, wanted: Position, reach: number): Position | undefined {
  if (freeRun(self, pos, wanted, reach) >= reach) return undefined;
  const { x: pitch, y: yaw } = dir_to_rot(wanted);
  // Keeping to the side that it faces already stops it from dithering before a wall.
  const side = wrapped(self.object.get_yaw() - yaw) < 0 ? -1 : 1;
  let best: Position = vector.multiply(wanted, -1);
  let longest = 0;
  for (const [up, round] of SWERVES) {
    const way = rot_to_dir({ x: clamp(pitch + up, -STEEPEST, STEEPEST), y: yaw + round * side, z: 0 });
    const run = freeRun(self, pos, way, reach);
    if (run >= reach) return way;
    if (run > longest) [best, longest] = [way, run];
  }
  return best;
}

/** The feelers are thin, so a flank may still catch. It then slides along what it met, and a little away. */
function glance(wanted: Position, { axis, old_velocity }: Collision): Position {
  const way = vector.copy(wanted);
  way[axis] = old_velocity[axis] > 0 ? -0.4 : 0.4;
  if (axis !== "y") way.y += 0.5;
  return vector.normalize(way);
}

function chooseWay(self: Swimmer, pos: Position, target: Position, gait: Gait): Position {
  const wanted = vector.direction(pos, target);
  const now = self.time_total;
  if (self._detour !== undefined && self._detour.until > now) return self._detour.way;
  if (now < (self._feel_at ?? 0) && !self.moveresult?.collides) return wanted;
  self._feel_at = now + FEEL_SECONDS;
  const turningRoom =
    gait.speed * (Math.max(FEEL_SECONDS, self._think_every) + 1.2 / (gait.turn ?? self._turn ?? TURN));
  const { _mouth: mouth = 0 } = self;
  // Only the mouth need get there, so a diver on the floor is no obstacle to a leviathan.
  const reach = Math.min(1 + mouth + turningRoom, vector.distance(pos, target) - 0.5 - mouth);
  const bump = self.moveresult?.collisions[0];
  let way = gait.leaps ? undefined : swerve(self, pos, wanted, Math.min(reach, 32));
  if (way === undefined && bump?.type === "node") way = glance(wanted, bump);
  self._detour = way && { way, until: now + DETOUR_SECONDS };
  return way ?? wanted;
}

/** Takes out of a velocity what would carry the creature out of the water before it thinks again. */
function keepWet(self: Swimmer, pos: Position, velocity: Position): void {
  const seconds = Math.max(0.25, 2 * self.dtime);
  const next = vector.offset(pos, velocity.x * seconds, velocity.y * seconds, velocity.z * seconds);
  if (in_water(next)) return;
  next.y = pos.y;
  if (in_water(next)) {
    velocity.y = 0;
    return;
  }
  velocity.x = velocity.z = 0;
  if (!in_water(vector.offset(pos, 0, velocity.y * seconds, 0))) velocity.y = 0;
}

/** Turns at up to `rate` radians a second, and returns how it then faces. */
function turnToward(self: Swimmer, facing: Rotation, wanted: Rotation, rate: number): Rotation {
  const off =
    Math.abs(wanted.x - facing.x) + Math.abs(wrapped(wanted.y - facing.y)) + Math.abs(wanted.z - facing.z);
  if (off < ON_COURSE) return facing;
  const rotation = turned(facing, wanted, rate * self.dtime);
  self.object.set_rotation(rotation);
  return rotation;
}

/** One step's travel toward `target`, round whatever is in the way. False if it is out of the water. */
export function swim(
  self: Swimmer,
  target: Position,
  gait: Gait,
  pos: Position = self.object.get_pos()!,
): boolean {
  if (!self._flies && !checkInWaterAt(self, pos)) return false;
  if (isHeld(self)) return true;
  const { object, dtime } = self;
  const way = chooseWay(self, pos, target, gait);
  const level = gait.level ?? self._level;
  const facing = object.get_rotation();
  const wanted = dir_to_rot(way);
  const veer = wrapped(wanted.y - facing.y);
  wanted.x = level ? 0 : clamp(wanted.x, -STEEPEST, STEEPEST);
  if (self._flies) wanted.z = clamp(veer, -0.6, 0.6);
  const rotation = turnToward(self, facing, wanted, gait.turn ?? self._turn ?? TURN);

  // It slows for a sharp turn, or it would circle its goal for ever.
  const cruise = Math.min(gait.speed, self.max_speed ?? math.huge) * Math.max(0.35, Math.cos(veer));
  const speed = cruise + ((self._speed ?? 0) - cruise) * Math.exp(-AGILITY * dtime);
  self._speed = speed;
  const heading = rot_to_dir(level ? { x: Math.asin(clamp(way.y, -1, 1)), y: rotation.y, z: 0 } : rotation);
  const velocity = { x: heading.x * speed, y: heading.y * speed, z: heading.z * speed };
  if (!self._flies && !gait.leaps) keepWet(self, pos, velocity);
  object.set_velocity(velocity);
  if (!isPosing(self)) animate(self, self.animation?.[gait.clip ?? "swim"] ? (gait.clip ?? "swim") : "swim");
  return true;
}

/** Comes to rest, facing `target` if there is one. */
export function hover(self: Swimmer, target?: Position): void {
  if (isHeld(self)) return;
  const { object, dtime } = self;
  const keep = Math.exp(-AGILITY * dtime);
  self._speed = (self._speed ?? 0) * keep;
  object.set_velocity(vector.multiply(object.get_velocity(), keep));
  const facing = object.get_rotation();
  const wanted = target
    ? dir_to_rot(vector.subtract(target, object.get_pos()!))
    : { x: 0, y: facing.y, z: facing.z };
  wanted.x = self._level ? 0 : clamp(wanted.x, -STEEPEST, STEEPEST);
  turnToward(self, facing, wanted, self._turn ?? TURN);
  if (!isPosing(self)) animate(self, "idle");
}
