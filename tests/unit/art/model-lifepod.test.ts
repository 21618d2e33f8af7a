import { expect, test } from "vitest";
import { add, cross, dot, series, subtract, unit } from "../../../src/art/kit/mesh";
import { shell } from "../../../src/art/lifepod/shell";

const faces = shell()
  .shape.move(0, 6, 0)
  .patches.flatMap(({ points, triangles }) =>
    triangles.map((triangle) => triangle.map((index) => points[index].position)),
  );

/** Whether someone far along `direction` sees the shell in front of `point`. */
function hidden(point, direction) {
  return faces.some((face) => {
    const [a, b, c] = face.map((corner) => subtract(corner, point));
    const within = [cross(a, b), cross(b, c), cross(c, a)].every((edge) => dot(edge, direction) >= -1e-9);
    return within && dot(cross(a, b), c) > 0;
  });
}

const cells = series(81, (index) => [(index % 9) - 4, Math.floor(index / 9) - 4]);
const corners = (keep, heights) =>
  cells
    .filter(([x, z]) => keep(Math.hypot(x, z)))
    .flatMap(([x, z]) => heights.map((y) => [x + Math.sign(x || 1) / 2, y, z + Math.sign(z || 1) / 2]));

test("no wall, ceiling or flotation cube pokes through the shell", () => {
  const walls = corners((radius) => radius > 2.5 && radius < 3.2, [0.5, 1.5, 4.5, 5.5]);
  const floats = corners((radius) => radius > 2.5 && radius <= 4.2, [-0.5, 0.5]);
  const exposed = [...walls, ...floats].filter(
    (point) => !hidden(point, unit([point[0], 0, point[2]])) || !hidden(point, [0, Math.sign(point[1]), 0]),
  );
  expect(exposed).toEqual([]);
});

test.each([
  ["east window", [3.5, 3, 0], [1, 0, 0]],
  ["west window", [-3.5, 3, 0], [-1, 0, 0]],
  ["south window", [0, 3, -3.5], [0, 0, -1]],
  ["roof hatch", [0, 5.5, 2], [0, 1, 0]],
  ["floor hatch", [0, 0.5, 0], [0, -1, 0]],
])("the %s is open, and the hull beside it is not", (_, centre, outwards) => {
  expect(hidden(centre, outwards)).toBe(false);
  expect(hidden(add(centre, outwards[0] ? [0, 0, 1] : [1, 0, 0]), outwards)).toBe(true);
});
