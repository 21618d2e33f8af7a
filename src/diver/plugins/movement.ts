import { setTimeout as pause } from "node:timers/promises";
import type { Session } from "../session";
import { add, distance, formatVector, scale, subtract, ZERO, type Vector } from "../vector";
import type { Objects } from "./objects";
import type { Key, Pose } from "./pose";

const STROKE_MS = 50;
const DEFAULT_SPEED = 4;
const WORLD_EDGE = 31_007;

/** The diver has no map, so nothing stops it and it neither falls nor floats. */
export interface Movement {
  /** Of the feet, in nodes. */
  readonly position: Vector;
  readonly eye: Vector;
  /** In radians, as `get_look_horizontal` and `get_look_vertical` give them. */
  readonly yaw: number;
  readonly pitch: number;
  /** Velocities that the server added. They do not move the diver. */
  readonly pushes: Vector[];
  moveTo(position: Vector): Promise<void>;
  /** Swims in a straight line, facing ahead, at `speed` nodes a second. It stops early on death or boarding. */
  swimTo(position: Vector, speed?: number): Promise<void>;
  look(yaw: number, pitch: number): Promise<void>;
  lookAt(target: Vector): Promise<void>;
  hold(...keys: Key[]): Promise<void>;
  /** Releases these keys, or all. */
  release(...keys: Key[]): Promise<void>;
}

function checkInWorld(position: Vector): void {
  if (![position.x, position.y, position.z].every((value) => Math.abs(value) <= WORLD_EDGE)) {
    throw new RangeError(`${JSON.stringify(position)} is not a position in the world`);
  }
}

export function movement(session: Session, pose: Pose, view: Objects, vitals: { dead: boolean }): Movement {
  const pushes: Vector[] = [];
  session.on("playerSpeed", (packet) => pushes.push(packet.nodes()));

  /** The server ignores the position of a player in these states. */
  const hindrance = (): string | undefined =>
    vitals.dead ? "dead" : view.parent && `attached to ${view.parent.name}`;

  function checkCanReach(position: Vector): void {
    checkInWorld(position);
    const state = hindrance();
    if (state) throw new Error(`${session.name} cannot move to ${formatVector(position)} while ${state}`);
  }

  async function swimTo(target: Vector, speed = DEFAULT_SPEED): Promise<void> {
    checkCanReach(target);
    if (!(speed > 0)) throw new RangeError(`The speed must be above 0, not ${speed}`);
    let strokeAt = performance.now();
    for (let arrived = false; !arrived && !hindrance();) {
      await pause(STROKE_MS);
      const reach = (speed * (performance.now() - strokeAt)) / 1000;
      strokeAt = performance.now();
      const left = distance(pose.position, target);
      const heading = scale(subtract(target, pose.position), left > 0 ? 1 / left : 0);
      arrived = reach >= left;
      if (left > 0) pose.face(add(pose.eye, heading));
      pose.position = arrived ? { ...target } : add(pose.position, scale(heading, reach));
      pose.velocity = arrived ? ZERO : scale(heading, speed);
      await pose.report();
    }
    pose.velocity = ZERO;
  }

  return {
    get position() {
      return pose.position;
    },
    get eye() {
      return pose.eye;
    },
    get yaw() {
      return pose.yaw;
    },
    get pitch() {
      return pose.pitch;
    },
    pushes,
    swimTo,
    async moveTo(position) {
      checkCanReach(position);
      pose.position = { ...position };
      await pose.report();
    },
    look(yaw, pitch) {
      Object.assign(pose, { yaw, pitch });
      return pose.report();
    },
    lookAt(target) {
      pose.face(target);
      return pose.report();
    },
    hold(...keys) {
      for (const key of keys) pose.keys.add(key);
      return pose.report();
    },
    release(...keys) {
      for (const key of keys.length > 0 ? keys : [...pose.keys]) pose.keys.delete(key);
      return pose.report();
    },
  };
}
