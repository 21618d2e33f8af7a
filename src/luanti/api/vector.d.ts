/** @noSelfInFile */

interface Position {
  x: number;
  y: number;
  z: number;
}
interface Position2D {
  x: number;
  y: number;
}
type Axis = "x" | "y" | "z";

/** A position with the engine's metatable. Every method returns a new vector. */
interface Vector extends Position {
  copy(): Vector;
  to_string(): string;
  direction(to: Position): Vector;
  distance(to: Position): number;
  length(): number;
  normalize(): Vector;
  floor(): Vector;
  ceil(): Vector;
  round(): Vector;
  sign(tolerance?: number): Vector;
  abs(): Vector;
  apply(change: ComponentChange): Vector;
  combine(other: Position, merge: ComponentMerge): Vector;
  equals(other: Position): boolean;
  sort(other: Position): LuaMultiReturn<[min: Vector, max: Vector]>;
  angle(other: Position): number;
  dot(other: Position): number;
  cross(other: Position): Vector;
  offset(x: number, y: number, z: number): Vector;
  in_area(min: Position, max: Position): boolean;
  add(other: Position | number): Vector;
  subtract(other: Position | number): Vector;
  multiply(factor: Position | number): Vector;
  divide(divisor: Position | number): Vector;
  rotate(rotation: Position): Vector;
  rotate_around_axis(axis: Position, radians: number): Vector;
  dir_to_rotation(up?: Position): Vector;
}

type ComponentChange = (component: number) => number;
type ComponentMerge = (a: number, b: number) => number;

/** @noSelf */
interface VectorLibrary {
  "new"(x: number, y: number, z: number): Vector;
  "new"(source?: Position): Vector;
  zero(): Vector;
  random_direction(): Vector;
  random_in_area(min: Position, max: Position): Vector;
  copy(v: Position): Vector;
  from_string(
    text: string,
    start?: number,
  ): LuaMultiReturn<[vector: Vector | undefined, next: number | undefined]>;
  to_string(v: Position): string;
  direction(from: Position, to: Position): Vector;
  distance(a: Position, b: Position): number;
  length(v: Position): number;
  normalize(v: Position): Vector;
  floor(v: Position): Vector;
  ceil(v: Position): Vector;
  round(v: Position): Vector;
  sign(v: Position, tolerance?: number): Vector;
  abs(v: Position): Vector;
  apply(v: Position, change: ComponentChange): Vector;
  combine(a: Position, b: Position, merge: ComponentMerge): Vector;
  equals(a: Position, b: Position): boolean;
  sort(a: Position, b: Position): LuaMultiReturn<[min: Vector, max: Vector]>;
  angle(a: Position, b: Position): number;
  dot(a: Position, b: Position): number;
  cross(a: Position, b: Position): Vector;
  offset(v: Position, x: number, y: number, z: number): Vector;
  /** False for a plain table with x, y and z. */
  check(value: unknown): value is Vector;
  in_area(v: Position, min: Position, max: Position): boolean;
  add(a: Position, b: Position | number): Vector;
  subtract(a: Position, b: Position | number): Vector;
  multiply(v: Position, factor: Position | number): Vector;
  divide(v: Position, divisor: Position | number): Vector;
  /** `rotation` holds pitch, yaw and roll in radians. */
  rotate(v: Position, rotation: Position): Vector;
  rotate_around_axis(v: Position, axis: Position, radians: number): Vector;
  dir_to_rotation(forward: Position, up?: Position): Vector;
}

declare const vector: VectorLibrary;

/** @noSelf */
interface Core {
  pos_to_string(pos: Position, decimals?: number): string;
  string_to_pos(text: string): Vector | undefined;
  string_to_area(
    text: string,
    relative_to?: Position,
  ): LuaMultiReturn<[Vector | undefined, Vector | undefined]>;
  hash_node_position(pos: Position): number;
  get_position_from_hash(hash: number): Vector;
  dir_to_facedir(dir: Position, six_directions?: boolean): number;
  facedir_to_dir(facedir: number): Vector;
  dir_to_fourdir(dir: Position): number;
  fourdir_to_dir(fourdir: number): Vector;
  dir_to_wallmounted(dir: Position): number;
  wallmounted_to_dir(wallmounted: number): Vector;
  dir_to_yaw(dir: Position): number;
  yaw_to_dir(yaw: number): Vector;
}
