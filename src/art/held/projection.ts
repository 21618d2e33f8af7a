// The client holds a picture as a flat mesh that is turned almost edge-on. A model cast onto that plane
// from the eye looks solid again from there, and bobs, swings and takes light as the hand does.
import { add, build, dot, times, type Model, type Shape, type Vec2, type Vec3 } from "../kit/mesh";
import { scan } from "../kit/mesh/raster";
import { Canvas } from "../kit/paint";
import { fromScreen, toScreen } from "../player/view";

/** These agree with `src/game/sub_core/items/held.ts`. 512 is the largest picture whose mesh the client keeps. */
const PICTURE = 512;
const WIELD_SCALE = 3.2;
/** The client draws a node 30 of its units wide, and a picture 40. */
const SPAN = (WIELD_SCALE * 40) / 30;
/** From where the client holds things to the eye, on the screen's axes. */
const TO_EYE = times([-55, 35, -65], 1 / 30);
const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const EYE = AXES.map((axis) => dot(toScreen(axis), TO_EYE)) as [number, number, number];

/** A point's pixel, and the inverse of its depth, which is what runs evenly across a picture. */
function cast(point: Vec3): Vec3 {
  const ray = add(point, times(EYE, -1));
  const nearness = -EYE[2] / ray[2];
  const [x, y] = add(EYE, times(ray, nearness));
  return [(0.5 + x / SPAN) * PICTURE, (0.5 - y / SPAN) * PICTURE, nearness];
}

const models = new WeakMap<Shape, Model>();

function draw(picture: Canvas, nearest: Float32Array, posed: Shape): void {
  if (!models.has(posed)) models.set(posed, build({ shape: fromScreen(posed), density: 48 }));
  const { mesh, texture } = models.get(posed)!;
  const corners = mesh.vertices.map(({ position }) => cast(position));
  const size: Vec2 = [PICTURE, PICTURE];
  for (const triangle of mesh.triangles) {
    const [a, b, c] = triangle.map((index) => corners[index]!) as [Vec3, Vec3, Vec3];
    if ((b[0] - a[0]) * (c[1] - a[1]) <= (c[0] - a[0]) * (b[1] - a[1])) continue;
    const [p, q, r] = triangle.map((index) => mesh.vertices[index]!.uv) as [Vec2, Vec2, Vec2];
    scan(a, b, c, size, 0, (x, y, j, k) => {
      const first = (1 - j - k) * a[2];
      const second = j * b[2];
      const third = k * c[2];
      const nearness = first + second + third;
      if (nearness <= nearest[y * PICTURE + x]!) return;
      nearest[y * PICTURE + x] = nearness;
      const u = (first * p[0] + second * q[0] + third * r[0]) / nearness;
      const v = (first * p[1] + second * q[1] + third * r[1]) / nearness;
      picture.set(x, y, texture.get(u * texture.width, v * texture.height));
    });
  }
}

/** The wield image of shapes that are posed on the screen's axes. One that is shared is painted once. */
export function heldPicture(shapes: readonly Shape[]): Canvas {
  const picture = new Canvas(PICTURE);
  const nearest = new Float32Array(PICTURE * PICTURE);
  for (const shape of shapes) draw(picture, nearest, shape);
  return picture;
}
