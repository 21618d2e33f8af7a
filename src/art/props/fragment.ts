import {
  box,
  drawn,
  group,
  mottle,
  tube,
  type Design,
  type Painter,
  type Shape,
  type Vec3,
} from "../kit/mesh";
import { navy } from "../items/colours";
import { line, shade, step, type Canvas } from "../kit/paint";
import { amber, cyan, orange, red, slate, white } from "../lifepod/colours";
import { bevel, screen, trace } from "../lifepod/fittings";
import { DENSITY, enamel, glow, spun, zoned } from "./parts";

const HALF = 0.34;

/** A crate panel: a dark frame, an orange band, and the corners of a viewfinder in cyan. */
function livery(face: Canvas): void {
  const { width, height } = face;
  bevel(face, [0, 0, width, height], navy, 2);
  if (Math.min(width, height) < 10) return;
  bevel(face, [2, 2, width - 4, height - 4], white, 3);
  face.rect(3, height / 2 - 2, width - 6, 4, step(orange, 3));
  const [left, top] = [Math.round(width / 2) - 6, Math.round(height / 2) - 6];
  face.rect(left, top, 12, 12, step(slate, 0));
  const corners = ["###    ###", "#        #", "#        #", "    oo    ", "   oooo   "];
  face.stamp(left + 1, top + 1, [...corners, ...[...corners].reverse()], {
    "#": step(cyan, 4),
    o: step(cyan, 3),
  });
}

const scorched =
  (painter: Painter): Painter =>
  (texel) => {
    const colour = painter(texel);
    const soot = mottle(texel.position, 0.11, 3);
    return colour && shade(colour, soot > 0.8 ? -0.45 : soot > 0.7 ? -0.2 : 0);
  };

/** A panel that stands on the origin. */
const wall = (height: number): Shape =>
  box(HALF * 2, height, 0.04)
    .paint(scorched(drawn(livery)))
    .move(0, height / 2, 0);

function device(): Shape {
  const housing = box(0.36, 0.3, 0.26).paint(
    drawn((face) => {
      const { width, height } = face;
      bevel(face, [0, 0, width, height], white, 4);
      trace(screen(face, [2, 2, width - 4, height - 7]), [3, 3, width - 6, height - 9]);
      line(face, [width - 4, 2], [width - 8, height - 6], step(white, 2));
      face.rect(2, height - 4, 4, 2, step(orange, 3)).rect(8, height - 4, 2, 2, step(red, 2));
    }),
  );
  const core = spun("0.1,0.15 0.1,0.2 0.065,0.2 0.065,0.33 0,0.3", 6)
    .paint(zoned(([, y]) => (y > 0.205 ? glow(cyan, 0.27, 0.08) : enamel(orange))))
    .warp(([x, y, z]) => [x - 0.05, y > 0.29 ? y + x * 0.7 : y, z]);
  const wires = [red, amber].map((shades, i) => {
    const side = i * 2 - 1;
    const path: Vec3[] = [
      [0.12, 0.14, side * 0.05],
      [0.14, 0.25, side * 0.08],
      [0.22, 0.28, side * 0.13],
      [0.29, 0.2, side * 0.14],
    ];
    return tube(path, 0.014, 3).paint(enamel(shades, -0.1));
  });
  return group(housing, core, wires);
}

export function fragment(): Design {
  const floor = box(HALF * 2, 0.06, HALF * 2)
    .paint(enamel(navy))
    .move(0, 0.03, 0);
  const walls = [
    wall(0.44).rotate(8, 0, 0).move(0, 0.02, HALF),
    wall(0.44).rotate(14, -90, 0).move(-HALF, 0.02, 0),
    wall(0.3)
      .warp(([x, y, z]) => [x, y * (1 - x), z])
      .rotate(22, 90, 0)
      .move(HALF, 0.02, 0),
    wall(0.26)
      .rotate(62, 174, 0)
      .move(0, 0.03, -HALF + 0.06),
  ];
  const post = box(0.06, 0.5, 0.06)
    .paint(zoned(([, y]) => enamel(y > 0.15 ? orange : navy)))
    .move(0, 0.25, 0);
  const posts = [post.rotate(10, -45, 0).move(-HALF, 0, HALF), post.rotate(16, 45, 0).move(HALF, 0, HALF)];
  const shape = group(floor, walls, posts, device().rotate(14, 20, 12).move(0, 0.27, 0));
  return { shape: shape.move(0, -0.5, 0), density: DENSITY };
}
