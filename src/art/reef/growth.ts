import { add, mottle, times, type Shape, type Vec3 } from "../kit/mesh";

/** A little below the node's floor, so that a leaning stem leaves no gap. */
export const GROUND = -0.53;

/** Where one of a cluster stands: its compass bearing and lean in degrees, and its distance from the middle. */
export type Footing = readonly [bearing: number, out: number, lean: number];

/** Stands a shape, built upwards from the origin, on the ground. */
export function plant(shape: Shape, [bearing, out, lean]: Footing): Shape {
  return shape.rotate(lean, 0, 0).move(0, GROUND, out).rotate(0, bearing, 0);
}

/** Curves an upright shape outwards (to +z), more the higher it gets. */
export function bow(amount: number): (position: Vec3) => Vec3 {
  return ([x, y, z]) => [x, y - amount * y * z, z + amount * y * y];
}

/** Pushes points about by up to `amount`. */
export function roughen(amount: number, size: number, seed: number): (position: Vec3) => Vec3 {
  return (position) => {
    const push = (axis: number): number => mottle(position, size, seed + axis) - 0.5;
    return add(position, times([push(0), push(1), push(2)], 2 * amount));
  };
}
