import { amber, cyan, navy, orange, slate, white } from "../items/colours";
import { box, circle, lines, poly, rim, union } from "../items/figures";
import { glyph } from "../items/glyphs";
import { Icon } from "../items/icon";
import { fraction } from "../kit/mesh";
import { Canvas, fade, hash, line, step } from "../kit/paint";
import { bevel } from "../lifepod/fittings";

function builder(): Canvas {
  return new Icon()
    .round(lines(5.5, "6,28 9,18"), navy, 2.7, 0.15)
    .dye(circle(4, 31, 4.6), navy, orange)
    .round(union(poly("12,7 22,5 23,8 14,11", 0.6), poly("12,20 22,22 23,19 14,16", 0.6)), orange, 1.6)
    .round(box(2, 8, 14, 12, 4), white, 3, 0.08)
    .dye(box(6, 7, 2.5, 14, 0), white, navy)
    .flat(circle(12.5, 14, 2), cyan, 4)
    .facets(
      cyan,
      [5, "25,8.5 30.5,11 25,13.5 19.5,11"],
      [3, "19.5,11 25,13.5 25,19.5 19.5,17"],
      [2, "25,13.5 30.5,11 30.5,17 25,19.5"],
    )
    .dots("17,13 17,15", amber, 3)
    .outlined();
}

function trapdoor(): Canvas {
  const canvas = bevel(new Canvas(32), [0, 0, 32, 32], slate, 3);
  bevel(canvas, [4, 4, 24, 24], white, 3);
  return bevel(canvas, [11, 14, 10, 4], orange, 3);
}

function leak(): Canvas {
  const canvas = new Canvas(32);
  for (let ray = 0; ray < 7; ray++) {
    const at = (radius: number, bend: number): [number, number] => [
      16 + radius * Math.sin(ray * 0.9 + bend),
      16 + radius * Math.cos(ray * 0.9 + bend),
    ];
    line(canvas, at(0, 0), at(8, 0.2), step(slate, 0));
    line(canvas, at(8, 0.2), at(12 + (ray % 3) * 1.5, ray % 2 === 0 ? 0 : 0.45), step(slate, 2));
  }
  return canvas.fill((x, y) => {
    const radius = Math.hypot(x - 15.5, y - 15.5) + Math.sin(Math.atan2(x - 15.5, y - 15.5) * 7);
    return radius < 3.5 ? step(cyan, 3) : radius < 5.5 ? step(slate, 0) : undefined;
  });
}

const spray = (): Canvas =>
  new Canvas(8).fill((x, y) =>
    Math.hypot((x - 3.5) * 2.2, y - 3.5) < 4 ? fade(step(cyan, y < 4 ? 5 : 4), 0.8) : undefined,
  );

/** Falling water, as eight frames. The jet is thin, and shows only the middle of each. */
const jet = (): Canvas =>
  new Canvas(32, 256).fill((x, y) => {
    const streak = fraction((y - 4 * Math.floor(y / 32)) / 32 + hash(x, 0, 3));
    return Math.abs(x - 15.5) < 4 && streak < 0.8 ? step(cyan, 3 + streak * 3) : undefined;
  });

export const pictures = { builder, trapdoor, leak, spray, jet };

const edge = (...shapes: Parameters<typeof union>): ReturnType<typeof union> =>
  union(...shapes.map((shape) => rim(shape, 2)));

/** For the builder's tabs. */
export const categories = {
  category_hull: () =>
    glyph(union(edge(box(3, 8, 26, 15, 7), circle(16, 15.5, 4)), lines(2, "9,23 7,28", "23,23 25,28"))),
  category_panels: () =>
    glyph(union(edge(circle(16, 16, 13), circle(16, 16, 8.5)), lines(1.6, "13,18 18,13"))),
  category_interior: () =>
    glyph(union(edge(box(7, 4, 18, 24, 2.5)), lines(2, "16,4 16,28", "12.5,14 12.5,18", "19.5,14 19.5,18"))),
  category_exterior: () =>
    glyph(
      union(
        edge(poly("5,8 16,5 16,19 5,16")),
        lines(2, "10,18 10,28", "5,28 15,28", "21,7 27,4", "21,12 29,12", "21,17 27,20"),
      ),
    ),
  category_power: () => glyph(union(edge(circle(16, 16, 13.5)), poly("18,7 10,18 15,18 14,25 22,14 17,14"))),
};
