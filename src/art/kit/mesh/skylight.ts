import { clamp } from "../paint";
import type { Mesh } from "./mesh";
import { scan, viewFrom, type View } from "./raster";
import { series, TAU, unit, type Vec3 } from "./vector";

const SHADOW_SIZE = 96;

/** Lamps high, low and just under the horizon. The set looks the same from every side, as a node may be turned. */
const lamps: readonly Vec3[] = [
  [0, 1, 0],
  ...series(12, (index) => {
    const angle = (TAU * index) / 12;
    return unit([Math.sin(angle), [1.5, 0.55, -0.1][index % 3]!, Math.cos(angle)]);
  }),
];

/** The depth of what is nearest to the lamp, for each pixel of its view. */
function shadowMap({ triangles }: Mesh, seen: readonly Vec3[]): Float32Array {
  const nearest = new Float32Array(SHADOW_SIZE ** 2).fill(-Infinity);
  const depths = new Float64Array(3);
  const keepNearest = (x: number, y: number, j: number, k: number): void => {
    const depth = depths[0]! * (1 - j - k) + depths[1]! * j + depths[2]! * k;
    if (depth > nearest[y * SHADOW_SIZE + x]!) nearest[y * SHADOW_SIZE + x] = depth;
  };
  const size = [SHADOW_SIZE, SHADOW_SIZE] as const;
  for (const corners of triangles) {
    for (let corner = 0; corner < 3; corner++) depths[corner] = seen[corners[corner]!]![2];
    scan(seen[corners[0]]!, seen[corners[1]]!, seen[corners[2]]!, size, 0, keepNearest);
  }
  return nearest;
}

/** A lamp's direction, its view's axes and origin, and the step off a surface that keeps it from shading itself. */
function figuresOf(lamp: Vec3, { right, down, origin, pixelsPerNode }: View): Float64Array {
  return Float64Array.of(...lamp, ...right, ...down, ...origin, 1.5 / pixelsPerNode);
}

/** How much of the sky a point of the mesh sees: 1 on an open top, about 0.5 on a side, 0 in a pit. */
export function skylight(mesh: Mesh): (position: Vec3, normal: Vec3) => number {
  const positions = mesh.vertices.map(({ position }) => position);
  const shadows = lamps.map((lamp) => {
    const view = viewFrom(lamp, positions, SHADOW_SIZE);
    return { figures: figuresOf(lamp, view), nearest: shadowMap(mesh, positions.map(view.project)) };
  });
  const openTop = lamps.reduce((sum, lamp) => sum + Math.max(0, lamp[1]), 0);
  // No vectors are made here: it runs for every lamp at every texel.
  return (position, normal) => {
    const nx = normal[0];
    const ny = normal[1];
    const nz = normal[2];
    let light = 0;
    for (const { figures: f, nearest } of shadows) {
      const facing = f[0]! * nx + f[1]! * ny + f[2]! * nz;
      if (facing <= 0) continue;
      const x = position[0] + nx * f[11]!;
      const y = position[1] + ny * f[11]!;
      const z = position[2] + nz * f[11]!;
      const column = Math.floor(f[3]! * x + f[4]! * y + f[5]! * z + f[9]!);
      const row = Math.floor(f[6]! * x + f[7]! * y + f[8]! * z + f[10]!);
      const at = (row * SHADOW_SIZE + column) | 0;
      if (at < 0 || at >= nearest.length || nearest[at]! <= f[0]! * x + f[1]! * y + f[2]! * z)
        light += facing;
    }
    return clamp(light / openTop);
  };
}
