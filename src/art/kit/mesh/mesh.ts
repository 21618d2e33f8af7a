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
  // Points of one solid that lie in one place share a sum.
  const solids = new Map<object, Map<string, { sum: Vec3 }>>();
  const sums = patches.map((patch) => {
    const places = solids.get(patch.solid) ?? new Map<string, { sum: Vec3 }>();
    solids.set(patch.solid, places);
    const shared = patch.points.map(({ position: at }) => {
      const key = `${Math.round(at[0] * 1e4)},${Math.round(at[1] * 1e4)},${Math.round(at[2] * 1e4)}`;
      return places.get(key) ?? places.set(key, { sum: [0, 0, 0] }).get(key)!;
    });
    for (const triangle of patch.triangles) {
      const normal = faceNormal(patch, triangle);
      for (const point of triangle) shared[point]!.sum = add(shared[point]!.sum, normal);
    }
    return shared;
  });
  const smooth = new Map(patches.map((patch, index) => [patch, sums[index]!.map(({ sum }) => unit(sum))]));
  return (patch, triangle, point) =>
    patch.faceted ? unit(faceNormal(patch, triangle)) : smooth.get(patch)![point]!;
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
    const known = new Map<number, number>();
    const vertex = (triangle: Triangle, corner: 0 | 1 | 2, facing: 1 | -1): number => {
      const { position, uv } = patch.points[triangle[corner]]!;
      const normal = times(normals(patch, triangle, triangle[corner]), facing);
      const key = normal.reduce((sum, value) => sum * 256 + Math.round(value * 100), triangle[corner]);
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
