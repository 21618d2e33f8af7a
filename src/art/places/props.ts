import { amber, cyan, navy, orange, red, slate, steel, white } from "../items/colours";
import { box as rectangle, circle, lines, poly, union } from "../items/figures";
import { Icon } from "../items/icon";
import { box, drawn, group, type Design, type Shape } from "../kit/mesh";
import { ellipse, step, type Canvas } from "../kit/paint";
import { bevel, screen, trace } from "../lifepod/fittings";
import { DENSITY, enamel, glow, spun } from "../props/parts";

/** Two leaves that meet in a welded seam, under a lock that shows red. */
function doorFace(face: Canvas): void {
  const { width, height } = face;
  bevel(face, [0, 0, width, height], slate, 2);
  if (Math.min(width, height) < 40) return;
  const half = Math.floor(width / 2);
  for (const left of [3, half + 1]) {
    bevel(face, [left, 3, half - 4, height - 6], white, 3);
    bevel(face, [left + 6, height - 27, half - 16, 17], white, 2);
    screen(face, [left + 9, 12, half - 22, 11]);
  }
  face.rect(3, height / 2 - 9, width - 6, 18, (_, y) =>
    step(orange, Math.abs(y + 0.5 - height / 2) > 7 ? 1 : 3),
  );
  face.rect(half - 2, 3, 4, height - 6, (x, y) => step(slate, (x + y) % 3 === 0 ? 5 : 2));
  ellipse(face, [half, height / 2], 15, 15, (u, v) => {
    const out = Math.hypot(u, v);
    if (out > 0.68) return step(slate, 3 - u - v);
    return Math.abs(v) < 0.13 && out < 0.48 ? step(white, 5) : step(red, out > 0.56 ? 0 : 1);
  });
}

const sealedDoor = (): Design => ({ shape: box(3, 3, 0.3).paint(drawn(doorFace)), density: 32 });

function dataBox(isOpen: boolean): Design {
  const body = box(0.7, 0.4, 0.7).paint(
    drawn((face) => {
      const { width, height } = face;
      bevel(face, [0, 0, width, height], white, 4);
      screen(face, [7, 4, width - 14, height - 9]);
      if (!isOpen) trace(face, [8, 5, width - 16, height - 11]);
    }),
  );
  const post = box(0.12, 0.44, 0.12).paint(enamel(navy));
  const posts = [-0.33, 0.33].flatMap((x) => [-0.33, 0.33].map((z) => post.move(x, 0, z)));
  const beacon = spun("0.2,0.05 0.17,0.15 0,0.19", 8).paint(isOpen ? enamel(slate) : glow(cyan, 0.15, 0.12));
  const lid: Shape = group(box(0.8, 0.1, 0.8).paint(enamel(orange)), beacon);
  const placed = isOpen ? lid.rotate(62, 0, 0).move(0, 0.58, 0.26) : lid.move(0, 0.26, 0);
  return { shape: group(body, posts, placed).move(0, -0.28, 0), density: DENSITY };
}

export const props = {
  sealed_door: sealedDoor,
  data_box: () => dataBox(false),
  open_data_box: () => dataBox(true),
};

export const cutter = (): Canvas =>
  new Icon(true)
    .round(rectangle(-18, -2.8, 12, 5.6, 2), navy, 2.8, 0.15)
    .round(union(poly("1,-7 12,-6 14,-3 3,-3"), poly("1,7 12,6 14,3 3,3")), steel, 1.6, 0.1)
    .flat(poly("3,-1.8 13,-1.6 20,0 13,1.6 3,1.8"), red, 2)
    .flat(lines(1.2, "3,0 16,0"), amber, 3)
    .round(rectangle(-10, -6, 14, 12, 3), white, 4)
    .dye(rectangle(0, -7, 5, 14, 0), white, orange)
    .flat(circle(-4.6, 0, 3), navy, 1)
    .flat(circle(-4.6, 0, 1.7), red, 2)
    .glint(27, 4, amber)
    .outlined();
