import type { Asset } from "../../asset";
import { Canvas, textures } from "../paint";
import { GUTTER, layOut, type Region } from "./atlas";
import { encodeGlb } from "./glb";
import { assemble, findNormals, type Mesh, type Normals } from "./mesh";
import { scan } from "./raster";
import type { Rig } from "./rig";
import type { Patch, Shape } from "./shape";
import { skylight } from "./skylight";
import { unit, type Vec2, type Vec3 } from "./vector";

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
  /** Of the texture that it shares with others, if it has none of its own. */
  readonly texturePath?: string;
}

export const isModel = (asset: Asset): asset is ModelAsset => "model" in asset;

/** For each pixel of a region and its gutter, the triangle that covers it or comes nearest (or -1), and two of its shares. */
function cover({ points, triangles }: Patch, { width, height }: Region): [Int32Array, Float64Array] {
  const size: Vec2 = [width + 2 * GUTTER, height + 2 * GUTTER];
  const pixels = points.map(({ uv }): Vec2 => [uv[0] * width + GUTTER, uv[1] * height + GUTTER]);
  const faces = new Int32Array(size[0] * size[1]).fill(-1);
  const shares = new Float64Array(2 * faces.length);
  const deepest = new Float64Array(faces.length).fill(-Infinity);
  let face = 0;
  const keepDeepest = (x: number, y: number, j: number, k: number, inside: number): void => {
    const at = y * size[0] + x;
    if (inside <= deepest[at]!) return;
    deepest[at] = inside;
    faces[at] = face;
    shares[2 * at] = j;
    shares[2 * at + 1] = k;
  };
  for (; face < triangles.length; face++) {
    const corners = triangles[face]!;
    scan(pixels[corners[0]]!, pixels[corners[1]]!, pixels[corners[2]]!, size, GUTTER, keepDeepest);
  }
  return [faces, shares];
}

/** What is blended across a triangle, at each of its corners: the position, the place when painted and the normal. */
function cornerFigures(patch: Patch, normals: Normals): Float64Array {
  const figures = new Float64Array(27 * patch.triangles.length);
  let at = 0;
  for (const face of patch.triangles) {
    for (const point of face) {
      const { position, local } = patch.points[point]!;
      const normal = normals(patch, face, point);
      for (let axis = 0; axis < 3; axis++, at++) {
        figures[at] = position[axis]!;
        figures[at + 3] = local[axis]!;
        figures[at + 6] = normal[axis]!;
      }
      at += 6;
    }
  }
  return figures;
}

function blended(figures: Float64Array, at: number, j: number, k: number): Vec3 {
  const i = 1 - j - k;
  return [
    figures[at]! * i + figures[at + 9]! * j + figures[at + 18]! * k,
    figures[at + 1]! * i + figures[at + 10]! * j + figures[at + 19]! * k,
    figures[at + 2]! * i + figures[at + 11]! * j + figures[at + 20]! * k,
  ];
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
  const figures = cornerFigures(patch, normals);
  const [faces, shares] = cover(patch, region);
  for (let at = 0; at < faces.length; at++) {
    if (faces[at]! < 0) continue;
    const column = (at % (width + 2 * GUTTER)) - GUTTER;
    const row = Math.floor(at / (width + 2 * GUTTER)) - GUTTER;
    const x = Math.min(width - 1, Math.max(0, column));
    const y = Math.min(height - 1, Math.max(0, row));
    const first = 27 * faces[at]!;
    const j = shares[2 * at]!;
    const k = shares[2 * at + 1]!;
    const position = blended(figures, first, j, k);
    const local = blended(figures, first + 3, j, k);
    const normal = unit(blended(figures, first + 6, j, k));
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
