import type { Atlas } from "./atlas";
import { boneIndex, type Rig, type Weight } from "./rig";
import type { Patch, Triangle } from "./shape";
import { add, cross, subtract, times, unit, type Vec2, type Vec3 } from "./vector";

export interface Vertex {
  readonly position: Vec3;
  readonly normal: Vec3;
  /** 0 to 1 across the texture, from its top left. */
  readonly uv: Vec2;
  readonly weights: readonly Weight[];
}

/** Finished geometry, ready to be written or drawn. */
export interface Mesh {
  readonly vertices: readonly Vertex[];
  readonly triangles: readonly Triangle[];
}

/** The normal at a corner of a triangle of a patch. */
export type Normals = (patch: Patch, triangle: Triangle, point: number) => Vec3;

function faceNormal({ points }: Patch, [a, b, c]: Triangle): Vec3 {
  const origin = points[a]!.position;
  return cross(subtract(points[b]!.position, origin), subtract(points[c]!.position, origin));
}

export function findNormals(patches: readonly Patch[]): Normals {
  const solids = new Map<object, Map<string, Vec3>>();
  const place = (patch: Patch, point: number): string =>
    patch.points[point]!.position.map((value) => Math.round(value * 1e4)).join();
  for (const patch of patches) {
    const sums = solids.get(patch.solid) ?? new Map<string, Vec3>();
    solids.set(patch.solid, sums);
    for (const triangle of patch.triangles) {
      for (const key of triangle.map((point) => place(patch, point))) {
        sums.set(key, add(sums.get(key) ?? [0, 0, 0], faceNormal(patch, triangle)));
      }
    }
  }
  return (patch, triangle, point) =>
    unit(patch.faceted ? faceNormal(patch, triangle) : solids.get(patch.solid)!.get(place(patch, point))!);
}

/** The four strongest pulls, adding up to 1. A loose part follows the first bone. */
function weigh({ skin }: Patch, position: Vec3, rig: Rig | undefined): Weight[] {
  if (!skin) return rig ? [[0, 1]] : [];
  const pulls = Object.entries(skin(position))
    .filter(([, pull]) => pull > 1e-3)
    .sort(([, a], [, b]) => b - a)
    .slice(0, 4);
  const total = pulls.reduce((sum, [, pull]) => sum + pull, 0);
  if (total === 0) throw new Error(`No bone pulls the point ${position.join(", ")}`);
  return pulls.map(([name, pull]) => [boneIndex(rig ?? { bones: [] }, name), pull / total]);
}

export function assemble(patches: readonly Patch[], normals: Normals, atlas: Atlas, rig?: Rig): Mesh {
  const vertices: Vertex[] = [];
  const triangles: Triangle[] = [];
  patches.forEach((patch, index) => {
    const { left, top, width, height } = atlas.regions[index]!;
    const known = new Map<string, number>();
    const vertex = (triangle: Triangle, corner: 0 | 1 | 2, facing: 1 | -1): number => {
      const { position, uv } = patch.points[triangle[corner]]!;
      const normal = times(normals(patch, triangle, triangle[corner]), facing);
      const key = [triangle[corner], ...normal.map((value) => Math.round(value * 100))].join();
      if (!known.has(key)) {
        known.set(key, vertices.length);
        const inAtlas: Vec2 = [(left + uv[0] * width) / atlas.width, (top + uv[1] * height) / atlas.height];
        vertices.push({ position, normal, uv: inAtlas, weights: weigh(patch, position, rig) });
      }
      return known.get(key)!;
    };
    for (const face of patch.triangles) {
      triangles.push([vertex(face, 0, 1), vertex(face, 1, 1), vertex(face, 2, 1)]);
      if (patch.twoSided) triangles.push([vertex(face, 0, -1), vertex(face, 2, -1), vertex(face, 1, -1)]);
    }
  });
  return { vertices, triangles };
}
