import { distanceSquared, entitiesOf, is_alive, queue_high, type Task } from "../../mobkit/index";
import { Call, must, splashAt, WAVES } from "../../sub_core/index";
import { between } from "../chance";
import type { Swimmer } from "../types";
import { type Gait, hover, pose, swim } from "./swimming";
import { freeRun } from "./water";

/** Where destinations lie from the centre: how far to any side, and the bounds of the rise. */
export interface Reach {
  readonly radius: number;
  readonly low: number;
  readonly high: number;
}

const FISH: Reach = { radius: 14, low: -7, high: 4 };
const HERD: Reach = { radius: 30, low: -6, high: 10 };
const BIG: Reach = { radius: 56, low: -30, high: 20 };
const DASH: Reach = { radius: 4, low: -2, high: 2 };
const TRIES = 3;
const FLIGHT_SECONDS = 8;
/** It leaps only from this near the surface. */
const LEAP_DEPTH = 5;
const LEAP_SPEED = 6.5;

/** A wrong argument would otherwise fail steps later, far from the call that made it. */
export function checkGoal(name: string, self: Swimmer, priority: number, speed: number): Call {
  return new Call(`sub_mobs.${name}`, must.table.accepts(self) ? self.name : undefined)
    .expect("self", self, must.table)
    .expect("the priority", priority, must.number)
    .expect("the speed", speed, must.number);
}

export function somewhere(centre: Position, { radius, low, high }: Reach): Vector {
  const [angle, distance] = [between(0, 2 * Math.PI), radius * Math.sqrt(math.random())];
  return vector.offset(centre, distance * Math.cos(angle), between(low, high), distance * Math.sin(angle));
}

/** A proposed place, or as far toward one as is open. */
function reachable(self: Swimmer, pos: Vector, propose: (pos: Vector) => Position): Vector {
  let best = pos;
  let longest = 0;
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const place = propose(pos);
    const [way, distance] = [vector.direction(pos, place), vector.distance(pos, place)];
    const run = freeRun(self, pos, way, distance + 1) - 1;
    if (run > longest) [best, longest] = [vector.add(pos, vector.multiply(way, run)), run];
    if (run > distance / 2) break;
  }
  // Hemmed in, it makes for any place, and its steering finds the way out.
  return longest > 1 ? best : somewhere(pos, DASH);
}

/** Stops for a while, and returns the time at which to go on. One that never attacks may show off with that clip. */
function linger(self: Swimmer): number {
  if (self.attack === undefined && self.explosion === undefined && math.random() < 0.5)
    pose(self, "attack", 1);
  return self.time_total + between(2, 4.5);
}

/** Swims from one proposed place to the next, and lingers at a share of them. It ends only out of the water. */
export function wandering(
  gait: Gait,
  propose: (pos: Vector) => Position,
  lingers: number = 0,
): Task<Swimmer> {
  let destination: Vector | undefined;
  let giveUpAt = 0;
  let goOnAt = 0;
  return (self) => {
    if (self.time_total < goOnAt) {
      hover(self);
      return false;
    }
    const pos = self.object.get_pos()!;
    const near = 1 + (self._mouth ?? 0) + gait.speed * self.dtime;
    if (!destination || self.time_total > giveUpAt || distanceSquared(pos, destination) < near * near) {
      if (destination && !self._flies && math.random() < lingers) goOnAt = linger(self);
      destination = reachable(self, pos, propose);
      giveUpAt =
        Math.max(self.time_total, goOnAt) +
        2 +
        (1.5 * vector.distance(pos, destination)) / Math.max(gait.speed, 0.1);
    }
    return !swim(self, destination, gait, pos);
  };
}

/** `pos`, moved the share `weight` of the way to the middle of the others of its kind in sight. */
export function towardHerd(self: Swimmer, pos: Vector, weight: number): Vector {
  const others = entitiesOf(self.name)
    .within(pos, Math.max(self.view_range, HERD.radius))
    .filter(({ entity }) => entity !== self);
  let pull = vector.zero();
  for (const other of others) pull = vector.add(pull, vector.subtract(other, pos));
  return vector.add(pos, vector.multiply(pull, weight / Math.max(others.length, 1)));
}

export function hq_fish_roam(self: Swimmer, priority: number, speed: number, nopitch?: boolean): void {
  checkGoal("hq_fish_roam", self, priority, speed);
  const task = wandering({ speed, level: nopitch }, (pos) => somewhere(pos, FISH));
  queue_high(self, task, priority);
}

export function hq_herd_roam(self: Swimmer, priority: number, speed: number, herd_weight?: number): void {
  checkGoal("hq_herd_roam", self, priority, speed);
  const task = wandering({ speed, turn: self._turn ?? 1.2 }, (pos) =>
    somewhere(herd_weight === undefined ? pos : towardHerd(self, pos, herd_weight), HERD),
  );
  queue_high(self, task, priority);
}

export function hq_big_roam(self: Swimmer, priority: number, speed: number): void {
  checkGoal("hq_big_roam", self, priority, speed);
  const task = wandering({ speed, turn: self._turn ?? 0.7 }, (pos) => somewhere(pos, BIG));
  queue_high(self, task, priority);
}

/** A dash up through the surface along `way`, if that is near and the way there is open. It ends in the air. */
export function leaping(self: Swimmer, way: Position, speed: number): Task<Swimmer> | undefined {
  const pos = self.object.get_pos()!;
  const depth = WAVES - pos.y;
  if (depth > LEAP_DEPTH || depth < 0) return undefined;
  const course = vector.normalize({ x: way.x, y: 2, z: way.z });
  const toSurface = depth / course.y;
  if (freeRun(self, pos, course, toSurface) < toSurface - 1) return undefined;
  const peak = vector.add(pos, vector.multiply(course, toSurface + 3));
  const gait = { speed: Math.max(speed, LEAP_SPEED), turn: 7, leaps: true, clip: "fast" };
  const giveUpAt = self.time_total + 2.5;
  return () => {
    if (swim(self, peak, gait)) return self.time_total > giveUpAt;
    splashAt(self.object.get_pos()!, 0.4);
    return true;
  };
}

/** Ends once `threat` is gone or out of sight, or after some seconds. */
export function hq_fish_flee(
  self: Swimmer,
  priority: number,
  speed: number,
  threat: ObjectRef,
  jump?: boolean,
): void {
  checkGoal("hq_fish_flee", self, priority, speed);
  const awayFrom = (pos: Position): Vector => vector.direction(threat.get_pos()!, pos);
  const dashing = wandering({ speed, turn: 2 * (self._turn ?? 3), clip: "fast" }, (pos) =>
    somewhere(vector.add(pos, vector.multiply(awayFrom(pos), 6)), DASH),
  );
  const calmAt = self.time_total + FLIGHT_SECONDS;
  let leap: Task<Swimmer> | undefined;
  queue_high(
    self,
    () => {
      if (leap !== undefined) return leap(self);
      const pos = self.object.get_pos()!;
      if (!is_alive(threat) || self.time_total > calmAt) return true;
      if (vector.distance(pos, threat.get_pos()!) > self.view_range) return true;
      if (jump && math.random() < 3 * self.dtime) leap = leaping(self, awayFrom(pos), speed);
      return dashing(self);
    },
    priority,
  );
}
