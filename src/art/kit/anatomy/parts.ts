import { add, curve, group, series, sheet, TAU, times, tube, type Shape, type Vec3 } from "../mesh";
import { lerp } from "../paint";

/** Reads rows of numbers written as "1,2,3 4,5,6", which keeps a design on a few lines. */
export function table(text: string, columns: number): number[][] {
  return text.split(" ").map((row) => {
    const values = row.split(",").map(parseFloat);
    if (values.length !== columns || values.some(Number.isNaN)) {
      throw new Error(`"${row}" in "${text}" is not ${columns} numbers`);
    }
    return values;
  });
}

/** Points written as "x,y,z x,y,z". */
export const path = (text: string): Vec3[] => table(text, 3).map(([x, y, z]) => [x!, y!, z!]);

/** A body through upright rings, from nose to tail, each written "z,y,half width,half height". */
export function trunk(rings: string, sides: number): Shape {
  const ring = ([z, y, width, height]: number[]): Vec3[] =>
    series(sides + 1, (side) => {
      const angle = (TAU * (side % sides)) / sides;
      return [width! * Math.sin(angle), y! - height! * Math.cos(angle), z!];
    });
  return sheet(table(rings, 4).reverse().map(ring));
}

/** A right wing or flipper through ribs, from root to tip, each written "x,y,front z,back z,half thickness". */
export function wing(ribs: string): Shape {
  const rib = (values: number[]): Vec3[] => {
    const [x, y, front, back, thickness] = values as [number, number, number, number, number];
    const thickest = lerp(front, back, 0.35);
    const below: Vec3 = [x, y - thickness, thickest];
    return [below, [x, y, back], [x, y + thickness, thickest], [x, y, front], below];
  };
  return sheet(table(ribs, 5).map(rib));
}

/** A horn, feeler or tentacle that curves through some points and tapers to nothing. */
export function horn(through: string, radius: number, sides = 4, rings = path(through).length): Shape {
  const girths = series(rings, (ring) => radius * (1 - ring / (rings - 1)) ** 0.65);
  return tube(curve(path(through), rings), girths, sides);
}

/** `count` three-sided teeth or spines along a line, long and short by turns, each pointing by `reach`. */
export function spikes(along: string, count: number, reach: Vec3, radius: number): Shape {
  return group(
    curve(path(along), count).map((root, index) =>
      tube([root, add(root, times(reach, index % 2 ? 0.65 : 1))], [radius, 0], 3),
    ),
  );
}
