import { clamp } from "../paint";
import type { Mesh } from "./mesh";
import { scan, viewFrom } from "./raster";
import { add, dot, series, TAU, times, unit, type Vec3 } from "./vector";

const SHADOW_SIZE = 96;

/** Lamps high, low and just under the horizon. The set looks the same from every side, as a node may be turned. */
const lamps: readonly Vec3[] = [
  [0, 1, 0],
  ...series(12, (index) => {
    const angle = (TAU * index) / 12;
    return unit([Math.sin(angle), [1.5, 0.55, -0.1][index % 3]!, Math.cos(angle)]);
  }),
];

/** How much of the sky a point of the mesh sees: 1 on an open top, about 0.5 on a side, 0 in a pit. */
export function skylight({ vertices, triangles }: Mesh): (position: Vec3, normal: Vec3) => number {
  const positions = vertices.map(({ position }) => position);
  const shadows = lamps.map((lamp) => {
    const view = viewFrom(lamp, positions, SHADOW_SIZE);
    const seen = positions.map(view.project);
    const nearest = new Float32Array(SHADOW_SIZE ** 2).fill(-Infinity);
    for (const [i, j, k] of triangles) {
      const depths: Vec3 = [seen[i]![2], seen[j]![2], seen[k]![2]];
      scan([seen[i]!, seen[j]!, seen[k]!], [SHADOW_SIZE, SHADOW_SIZE], 0, (x, y, shares) => {
        nearest[y * SHADOW_SIZE + x] = Math.max(nearest[y * SHADOW_SIZE + x]!, dot(depths, shares));
      });
    }
    return { lamp, view, nearest };
  });
  const openTop = lamps.reduce((sum, lamp) => sum + Math.max(0, lamp[1]), 0);
  return (position, normal) => {
    let light = 0;
    for (const { lamp, view, nearest } of shadows) {
      const facing = dot(lamp, normal);
      if (facing <= 0) continue;
      // Stepping off the surface keeps it from shading itself.
      const seen = view.project(add(position, times(normal, 1.5 / view.pixelsPerNode)));
      const blocker = nearest[Math.floor(seen[1]) * SHADOW_SIZE + Math.floor(seen[0])] ?? -Infinity;
      if (blocker <= seen[2]) light += facing;
    }
    return clamp(light / openTop);
  };
}
