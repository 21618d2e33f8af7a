import { lengthOf, type Point } from "./point";

/** Angles are in radians, as the engine has them: yaw grows to the left, pitch up, and roll to the right. */
export interface Motion {
  readonly velocity: Point;
  readonly yaw: number;
  readonly pitch: number;
  readonly roll: number;
}

/** Where the pilot looks, and the thrust asked for along each axis, from -1 to 1. */
export interface Helm {
  readonly yaw: number;
  readonly pitch: number;
  readonly ahead: number;
  readonly right: number;
  readonly up: number;
}

export interface Handling {
  /** Nodes a second, straight ahead. */
  readonly speed: number;
  /** Seconds to gain or lose about two thirds of a change of speed. */
  readonly inertia: number;
  /** Radians a second. */
  readonly turn_rate: number;
  /** How far the hull tilts to climb, and leans into a turn. It climbs where the pilot looks all the same. */
  readonly max_pitch: number;
  readonly max_roll: number;
}

/** Astern, sideways and upward thrust, as a share of thrust ahead. */
const MANOEUVRING = 0.55;
const TURN_SECONDS = 0.12;
const LEAN_SECONDS = 0.35;
/** With nobody at the helm it stops beside the diver who got out. */
const BRAKE_SECONDS = 0.15;
const AT_REST = 0.05;

function limited(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, value));
}

/** The share of the way to its goal that something covers in `seconds`, however they are cut into steps. */
function eased(seconds: number, period: number): number {
  return 1 - Math.exp(-seconds / period);
}

/** The shortest way round. */
export function angleBetween(from: number, to: number): number {
  return Math.atan2(Math.sin(to - from), Math.cos(to - from));
}

function thrustOf({ pitch, ahead, right, up }: Helm, yaw: number, speed: number): Point {
  const forward = ahead < 0 ? ahead * MANOEUVRING : ahead;
  const level = forward * Math.cos(pitch);
  const thrust = {
    x: -Math.sin(yaw) * level + Math.cos(yaw) * right * MANOEUVRING,
    y: forward * Math.sin(pitch) + up * MANOEUVRING,
    z: Math.cos(yaw) * level + Math.sin(yaw) * right * MANOEUVRING,
  };
  const scale = speed / Math.max(1, lengthOf(thrust));
  return { x: thrust.x * scale, y: thrust.y * scale, z: thrust.z * scale };
}

/** The motion `seconds` later. Without a helm the vehicle stops and rights itself. */
export function steer(motion: Motion, helm: Helm | undefined, handling: Handling, seconds: number): Motion {
  if (seconds <= 0) return motion;
  const orders = helm ?? { yaw: motion.yaw, pitch: 0, ahead: 0, right: 0, up: 0 };
  const mostTurn = handling.turn_rate * seconds;
  const quickly = eased(seconds, helm === undefined ? LEAN_SECONDS : TURN_SECONDS);
  const turn = limited(angleBetween(motion.yaw, orders.yaw) * quickly, mostTurn);
  const tilt = limited((limited(orders.pitch, handling.max_pitch) - motion.pitch) * quickly, mostTurn);
  const yaw = angleBetween(0, motion.yaw + turn);

  const pace = Math.min(1, lengthOf(motion.velocity) / handling.speed);
  const lean = limited((-turn / mostTurn) * (0.6 + 1.6 * pace) + orders.right * 0.5, 1) * handling.max_roll;

  const goal = thrustOf(orders, yaw, handling.speed);
  const share = eased(seconds, helm === undefined ? BRAKE_SECONDS : handling.inertia);
  const { x, y, z } = motion.velocity;
  const velocity = { x: x + (goal.x - x) * share, y: y + (goal.y - y) * share, z: z + (goal.z - z) * share };
  return {
    velocity: lengthOf(goal) === 0 && lengthOf(velocity) < AT_REST ? { x: 0, y: 0, z: 0 } : velocity,
    yaw,
    pitch: motion.pitch + tilt,
    roll: motion.roll + (lean - motion.roll) * eased(seconds, LEAN_SECONDS),
  };
}

const GRAVITY = 9.8;
const SURFACING_SECONDS = 0.3;

/** The upward speed of a hull `height` above where it floats: it eases up to the surface, and falls back to it. */
export function afloat(wanted: number, before: number, height: number, seconds: number): number {
  if (height > 0.05) return Math.min(before, 0) - GRAVITY * seconds;
  return Math.min(wanted, Math.max(0, -height) / Math.max(SURFACING_SECONDS, seconds));
}
