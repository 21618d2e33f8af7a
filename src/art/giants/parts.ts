import {
  add,
  around,
  bearingOf,
  blob,
  curve,
  dot,
  group,
  radiusOf,
  series,
  times,
  tube,
  unit,
} from "../kit/mesh";
import type { Design, Painter, Shape, Vec3 } from "../kit/mesh";
import { dither, lerp, Random, type Ramp } from "../kit/paint";

/** Each giant reaches this far into the ground, so that it shows no gap on a slope. */
export const ROOT = -2.2;

/** A design built on the plane y = 0, which becomes its node's floor. */
export const standing = (density: number, ...shapes: (Shape | Shape[])[]): Design => ({
  shape: group(...shapes).move(0, -0.5, 0),
  density,
});

/** For a giant with no light of its own, whose node is two above the floor: beside rock, the client would shade it black. */
export const lifted = (density: number, ...shapes: (Shape | Shape[])[]): Design =>
  standing(density, group(...shapes).move(0, -2, 0));

/** A tube that curves through some points, from one girth to another. */
export function limb(through: readonly Vec3[], from: number, to: number, rings: number, sides = 5): Shape {
  const girths = series(rings, (ring) => lerp(to, from, (1 - ring / (rings - 1)) ** 1.6));
  return tube(curve(through, rings), girths, sides);
}

/** Frills what is spun about the y axis: at `radius` its edge swings by `depth`, `lobes` times round. */
export function frill(radius: number, lobes: number, depth: number, start = 0): (position: Vec3) => Vec3 {
  return (position) => {
    const [bearing, out] = [bearingOf(position), radiusOf(position)];
    const swing = depth * (out / radius) ** 2;
    const reach = out + swing * (Math.sin(bearing * 3 + start * 2) + 0.6 * Math.cos(bearing * lobes + start));
    return around(bearing, reach, position[1] + swing * Math.sin(bearing * lobes + start));
  };
}

/** From -1 to 1 in winding bands about `width` apart, as on a brain coral. */
export function labyrinth(seed: string, width: number): (position: Vec3) => number {
  const random = new Random(seed);
  const waves = series(14, () => ({
    along: times(
      unit([random.range(-1, 1), random.range(-1, 1), random.range(-1, 1)]),
      (2 * Math.PI) / width,
    ),
    start: random.range(0, 7),
  }));
  return (position) => {
    let sum = 0;
    for (const { along, start } of waves) sum += Math.sin(dot(along, position) + start);
    return Math.tanh(sum / 2.6);
  };
}

/** A fruit lit from within, palest where it swells most. */
export function glowBulb(radii: Vec3, shades: Ramp, ribs: number): Shape {
  const glow: Painter = ({ local, x, y }) => {
    const rib = Math.abs(Math.sin((bearingOf(local) * ribs) / 2));
    return dither(shades, 0.5 + rib * 0.5 - Math.abs(local[1] / radii[1] + 0.2) ** 2 * 0.5, x, y);
  };
  return blob(radii, 2).paint(glow);
}

export interface Bough {
  readonly from: Vec3;
  readonly knee: Vec3;
  readonly to: Vec3;
  /** How many forks are still to come beyond it. */
  readonly forks: number;
}

/** The boughs of a tree that forks in two `forks` times, each turning upwards. */
export function boughs(random: Random, from: Vec3, heading: Vec3, length: number, forks: number): Bough[] {
  const knee = add(from, times(unit(heading), length * 0.55));
  const onward = unit(add(unit(heading), [0, 0.55, 0]));
  const to = add(knee, times(onward, length * 0.5));
  const aside = around(random.range(0, 7), 0.85, 0);
  const beyond = (forks > 0 ? [1, -1] : []).flatMap((side) =>
    boughs(random, to, add(onward, times(aside, side)), length * random.range(0.62, 0.85), forks - 1),
  );
  return [{ from, knee, to, forks }, ...beyond];
}
