import { Canvas, outline } from "../paint";
import type { Model } from "./model";
import { scan, viewFrom } from "./raster";
import { poser, type Pose } from "./rig";
import { cross, dot, subtract, type Vec3 } from "./vector";

/** The engine darkens a surface by the way it faces. */
function brightness([x, y, z]: Vec3): number {
  return 0.67 * x * x + (y < 0 ? 0.45 : 1) * y * y + 0.84 * z * z;
}

/** A square picture of a model from the direction `eye`, with back faces culled as in the engine. */
export function render({ mesh, texture, rig }: Model, eye: Vec3, size: number, pose?: Pose): Canvas {
  const carry = rig && pose && poser(rig, pose);
  const posed = mesh.vertices.map(
    ({ position, normal, weights }): [Vec3, Vec3] => carry?.(position, normal, weights) ?? [position, normal],
  );
  const { project } = viewFrom(
    eye,
    posed.map(([position]) => position),
    size,
  );
  const picture = new Canvas(size);
  const nearest = new Float32Array(size * size).fill(-Infinity);
  for (const [i, j, k] of mesh.triangles) {
    const [a, b, c] = [project(posed[i]![0]), project(posed[j]![0]), project(posed[k]![0])];
    if (cross(subtract(b, a), subtract(c, a))[2] <= 0) continue;
    const corners = (read: (index: number) => number): Vec3 => [read(i), read(j), read(k)];
    const us = corners((index) => mesh.vertices[index]!.uv[0] * texture.width);
    const vs = corners((index) => mesh.vertices[index]!.uv[1] * texture.height);
    const lights = corners((index) => brightness(posed[index]![1]));
    scan(a, b, c, [size, size], 0, (x, y, second, third) => {
      const shares: Vec3 = [1 - second - third, second, third];
      const depth = dot([a[2], b[2], c[2]], shares);
      const [red, green, blue, alpha] = texture.get(dot(us, shares), dot(vs, shares));
      if (alpha < 128 || depth <= nearest[y * size + x]!) return;
      nearest[y * size + x] = depth;
      const light = dot(lights, shares);
      picture.set(x, y, [red * light, green * light, blue * light, 255]);
    });
  }
  return picture;
}

const PORTRAIT = 96;

/** An outlined icon of a model. */
export function portrait(model: Model, eye: Vec3 = [-0.5, 0.45, -1]): Canvas {
  return outline(new Canvas(PORTRAIT).draw(render(model, eye, PORTRAIT - 4), 2, 2), "#090b20");
}
