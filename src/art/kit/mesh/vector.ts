import { clamp } from "../paint";

/** The engine's axes, in nodes: x to the right, y up, z forward. */
export type Vec3 = readonly [x: number, y: number, z: number];
export type Vec2 = readonly [number, number];
export type Quaternion = readonly [x: number, y: number, z: number, w: number];

export const TAU = 2 * Math.PI;

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const times = (a: Vec3, k: number): Vec3 => [a[0] * k, a[1] * k, a[2] * k];
export const multiply = (a: Vec3, b: Vec3): Vec3 => [a[0] * b[0], a[1] * b[1], a[2] * b[2]];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec3, b: Vec3): number => length(subtract(a, b));
export const between = (a: Vec3, b: Vec3, t: number): Vec3 => add(a, times(subtract(b, a), t));
export const fraction = (value: number): number => value - Math.floor(value);

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** A vector of no length points up. */
export function unit(a: Vec3): Vec3 {
  const size = length(a);
  return size > 1e-12 ? times(a, 1 / size) : [0, 1, 0];
}

/** `make(0)` to `make(count - 1)`. */
export function series<T>(count: number, make: (index: number) => T): T[] {
  const made: T[] = [];
  for (let index = 0; index < Math.floor(count); index++) made.push(make(index));
  return made;
}

/** The turn `b`, then the turn `a`. */
export function compose(a: Quaternion, b: Quaternion): Quaternion {
  return [
    a[3] * b[0] + b[3] * a[0] + a[1] * b[2] - a[2] * b[1],
    a[3] * b[1] + b[3] * a[1] + a[2] * b[0] - a[0] * b[2],
    a[3] * b[2] + b[3] * a[2] + a[0] * b[1] - a[1] * b[0],
    a[3] * b[3] - a[0] * b[0] - a[1] * b[1] - a[2] * b[2],
  ];
}

/** Degrees about z (+x rises), then about x (+z dips), then about y (+z swings to +x). */
export function fromDegrees([x, y, z]: Vec3): Quaternion {
  const about = (axis: Vec3, degrees: number): Quaternion => {
    const half = (degrees * Math.PI) / 360;
    const sine = Math.sin(half);
    return [axis[0] * sine, axis[1] * sine, axis[2] * sine, Math.cos(half)];
  };
  return compose(about([0, 1, 0], y), compose(about([1, 0, 0], x), about([0, 0, 1], z)));
}

export function turned(point: Vec3, [x, y, z, w]: Quaternion): Vec3 {
  const twice = times(cross([x, y, z], point), 2);
  return add(add(point, times(twice, w)), cross([x, y, z], twice));
}

/** `count` points on a smooth curve that passes through `points`. */
export function curve(points: readonly Vec3[], count: number): Vec3[] {
  const at = (index: number): Vec3 => points[clamp(index, 0, points.length - 1)]!;
  return series(count, (step) => {
    const along = (step / (count - 1)) * (points.length - 1);
    const [i, t] = [Math.floor(along), fraction(along)];
    const leaving = times(subtract(at(i + 1), at(i - 1)), (t * (1 - t) ** 2) / 2);
    const arriving = times(subtract(at(i + 2), at(i)), (t * t * (t - 1)) / 2);
    return add(between(at(i), at(i + 1), t * t * (3 - 2 * t)), add(leaving, arriving));
  });
}

/** The angle of a point about the y axis in radians, from +z towards +x. */
export const bearingOf = ([x, , z]: Vec3): number => Math.atan2(x, z);

/** The distance of a point from the y axis. */
export const radiusOf = ([x, , z]: Vec3): number => Math.hypot(x, z);

/** The point at a bearing in radians and a radius from the y axis. */
export const around = (bearing: number, radius: number, y: number): Vec3 => [
  radius * Math.sin(bearing),
  y,
  radius * Math.cos(bearing),
];
