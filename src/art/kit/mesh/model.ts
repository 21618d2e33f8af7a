import type { Asset } from "../../asset";
import { Canvas, clamp, textures } from "../paint";
import { GUTTER, layOut, type Region } from "./atlas";
import { encodeGlb } from "./glb";
import { assemble, findNormals, type Mesh, type Normals } from "./mesh";
import { scan } from "./raster";
import type { Rig } from "./rig";
import type { Patch, Shape, Triangle } from "./shape";
import { skylight } from "./skylight";
import { blend, unit, type Vec2, type Vec3 } from "./vector";

export interface Design {
  readonly shape: Shape;
  /** Texture pixels to the node; 32 if left out. */
  readonly density?: number;
  readonly rig?: Rig;
}

export interface Model {
  readonly mesh: Mesh;
  readonly texture: Canvas;
  readonly rig?: Rig;
}

/** A model's file, which can also show what is in it. */
export interface ModelAsset extends Asset {
  model(): Model;
}

export const isModel = (asset: Asset): asset is ModelAsset => "model" in asset;

/** For each pixel of a region and its gutter, the triangle that covers it or comes nearest. */
function cover(
  { points, triangles }: Patch,
  { width, height }: Region,
): Map<number, [Triangle, Vec3, number]> {
  const size: Vec2 = [width + 2 * GUTTER, height + 2 * GUTTER];
  const pixel = (index: number): Vec2 => [
    points[index]!.uv[0] * width + GUTTER,
    points[index]!.uv[1] * height + GUTTER,
  ];
  const covered = new Map<number, [Triangle, Vec3, number]>();
  for (const triangle of triangles) {
    scan(
      [pixel(triangle[0]), pixel(triangle[1]), pixel(triangle[2])],
      size,
      GUTTER,
      (x, y, shares, inside) => {
        const key = y * size[0] + x;
        if (inside > (covered.get(key)?.[2] ?? -Infinity)) covered.set(key, [triangle, shares, inside]);
      },
    );
  }
  return covered;
}

function paintPatch(
  texture: Canvas,
  patch: Patch,
  region: Region,
  normals: Normals,
  sky: ReturnType<typeof skylight>,
): void {
  const { painter, points } = patch;
  if (!painter) throw new Error(`The part at ${points[0]!.position.join(", ")} has no paint`);
  const { left, top, width, height } = region;
  const corners = new Map(
    patch.triangles.map((face) => [face, face.map((point) => normals(patch, face, point))]),
  );
  // No destructuring here: it runs for every texel of every model.
  for (const entry of cover(patch, region)) {
    const triangle = entry[1][0];
    const shares = entry[1][1];
    const column = (entry[0] % (width + 2 * GUTTER)) - GUTTER;
    const row = Math.floor(entry[0] / (width + 2 * GUTTER)) - GUTTER;
    const x = clamp(column, 0, width - 1);
    const y = clamp(row, 0, height - 1);
    const a = points[triangle[0]]!;
    const b = points[triangle[1]]!;
    const c = points[triangle[2]]!;
    const position = blend(a.position, b.position, c.position, shares);
    const local = blend(a.local, b.local, c.local, shares);
    const cornerNormals = corners.get(triangle)!;
    const normal = unit(blend(cornerNormals[0]!, cornerNormals[1]!, cornerNormals[2]!, shares));
    const back = patch.twoSided ? sky(position, [-normal[0], -normal[1], -normal[2]]) : 0;
    const light = Math.max(sky(position, normal), back);
    const u = (x + 0.5) / width;
    const v = (y + 0.5) / height;
    const colour = painter({ position, local, normal, light, u, v, x, y, width, height });
    if (colour !== undefined) texture.set(left + column, top + row, colour);
  }
}

/** Unwraps a design and paints its texture. */
export function build({ shape: { patches }, density = 32, rig }: Design): Model {
  const atlas = layOut(patches, density);
  const normals = findNormals(patches);
  const mesh = assemble(patches, normals, atlas, rig);
  const sky = skylight(mesh);
  const texture = new Canvas(atlas.width, atlas.height);
  patches.forEach((patch, index) => paintPatch(texture, patch, atlas.regions[index]!, normals, sky));
  return { mesh, texture, rig };
}

/** `<mod>_<name>.glb` and `.png` for each design. Both mesh nodes and entities are true to size at scale 1. */
export function models(mod: string, designs: Readonly<Record<string, () => Design>>): Asset[] {
  return Object.entries(designs).flatMap(([name, design]) => {
    let built: Model | undefined;
    const model = (): Model => (built ??= build(design()));
    const file: ModelAsset = {
      path: `mods/${mod}/models/${mod}_${name}.glb`,
      make: () => encodeGlb(model().mesh, model().rig),
      model,
    };
    return [file, ...textures(mod, { [name]: () => model().texture })];
  });
}
