// White line drawings for the interface to tint. They are drawn on a grid of 32 and painted at twice that.
import { ink } from "../interface/vector";
import { Canvas } from "../kit/paint";
import {
  bow,
  box,
  circle,
  curved,
  curves,
  grown,
  lines,
  moved,
  oval,
  paired,
  pen,
  points,
  poly,
  rim,
  turned,
  union,
  without,
  type Shape,
} from "./figures";

const WEIGHT = 2;
const edge = (shape: Shape): Shape => rim(shape, WEIGHT);
const strokes = (...runs: string[]): Shape => lines(WEIGHT, ...runs);

/** Lays a shape that is drawn on the grid of 32 onto a picture of 64. */
export const inkDoubled = (canvas: Canvas, shape: Shape, colour: string): Canvas =>
  ink(canvas, (x, y) => shape(x / 2, y / 2) * 2, colour);

export const glyph = (shape: Shape): Canvas => inkDoubled(new Canvas(64), shape, "#ffffff");

const drop = grown(curved("16,4 2,21 9,28 16,28", "16,28 23,28 30,21 16,4"), 1);
const fish = union(edge(oval(13, 16, 11, 7)), strokes("23,16 29,11 29,21 23,16"), circle(8, 15, 1.3));
const eye = union(curves(WEIGHT, "2.5,16 16,0 29.5,16", "2.5,16 16,32 29.5,16"), circle(16, 16, 4));
const chip = union(
  edge(box(7, 7, 18, 18, 2.5)),
  box(13, 13, 6, 6, 1),
  ...[0, 90, 180, 270].map((angle) => turned(strokes("-5,-9 -5,-13", "0,-9 0,-13", "5,-9 5,-13"), angle)),
);
const tank = union(
  edge(box(9, 8, 14, 22, 6)),
  strokes("16,8 16,3", "12,3 20,3", "10,16 22,16", "10,21 22,21"),
);
const mask = union(
  edge(without(box(4, 9, 24, 14, 5), poly("16,19 20,26 12,26", 1.4))),
  paired(strokes("2,15 4,15")),
  lines(1.4, "9,16 12,13"),
);

export const inventoryGlyphs: Record<string, Shape> = {
  slot_head: union(
    moved(mask, 0, 1),
    pen(WEIGHT, ...bow(16, 13, 10.5, -70, 70)),
    curves(WEIGHT, "9,24 16,35 23,24"),
  ),
  slot_body: union(
    paired(strokes("12,4 6,6 2.5,18 6.5,19 9.5,12 10,29 16,29")),
    curves(WEIGHT, "12,4 16,10 20,4"),
    strokes("16,8 16,22", "10,23 22,23"),
  ),
  slot_hands: union(
    edge(
      union(
        lines(5.4, "11.5,17 10.5,6.5", "16,17 16,4.5", "20.5,17 21.5,6", "23,19 26.5,11", "11,22 4.5,16"),
        box(9, 13, 16, 13, 4),
      ),
    ),
    edge(box(10, 24, 14, 6, 1)),
  ),
  slot_feet: union(
    curves(
      WEIGHT,
      "6,4 12,18 11,25",
      "26,4 20,18 21,25",
      "11,25 12,31 20,31 21,25",
      "6,4 12,2 16,6",
      "26,4 20,2 16,6",
    ),
    oval(16, 23, 2.2, 3.4),
    lines(1.5, "12.5,8 14.5,16", "19.5,8 17.5,16"),
  ),
  slot_tank: tank,
  slot_chips: chip,
  tab_inventory: union(
    edge(box(6, 7, 20, 23, 5)),
    edge(box(11, 18, 10, 8, 1.5)),
    strokes("12,7 13,3 19,3 20,7", "7,14 25,14"),
    paired(strokes("3,18 3,25")),
  ),
  tab_items: union(
    ...[4, 18].flatMap((x) =>
      [4, 18].map((y) => (x + y < 36 ? edge(box(x, y, 10, 10, 2)) : strokes("23,18 23,28", "18,23 28,23"))),
    ),
  ),
  tab_blueprints: union(
    edge(box(3, 4, 26, 24, 2.5)),
    edge(poly("8,9 24,24 8,24")),
    strokes("18,9 24,9 24,15"),
  ),
  tab_databank: union(
    paired(strokes("16,8 11,5.5 3,5.5 3,24.5 11,24.5 16,27")),
    strokes("16,8 16,27"),
    paired(lines(1.5, "7,11 12,11.5", "7,15 12,15.5", "7,19 12,19.5")),
  ),
  tab_waypoints: union(pen(WEIGHT, [16, 29], ...bow(16, 12, 9, -122, 122), [16, 29]), circle(16, 12, 3.4)),
  tab_map: union(
    strokes("4,8 12,5 20,8 28,5 28,24 20,27 12,24 4,27 4,8"),
    lines(1.5, "12,5 12,24", "20,8 20,27"),
  ),
};

export const craftingGlyphs: Record<string, Shape> = {
  category_resources: union(
    strokes("9,5 23,5 29,13 16,28 3,13 9,5"),
    lines(1.5, "3,13 29,13", "13,5 10.5,13 16,28 21.5,13 19,5"),
  ),
  category_sustenance: union(
    strokes("5,4 5,11 9,15 13,11 13,4", "9,4 9,28", "26,28 26,4"),
    curves(WEIGHT, "26,4 19,7 20,18"),
    strokes("20,18 26,18"),
  ),
  category_personal: union(
    edge(circle(16, 10, 7)),
    curves(WEIGHT, "4,28 5,17 27,17 28,28"),
    strokes("4,28 28,28"),
  ),
  category_deployables: union(
    edge(box(6, 16, 20, 13, 2.5)),
    strokes("16,16 16,9", "13,22 19,22"),
    circle(16, 8, 2.2),
    paired(pen(WEIGHT, ...bow(16, 8, 6.5, 230, 310))),
  ),
  category_upgrades: union(edge(box(4, 4, 24, 24, 5)), strokes("10,16 16,10 22,16", "10,23 16,17 22,23")),
  category_basic: strokes("16,3 28,9.5 28,22.5 16,29 4,22.5 4,9.5 16,3", "4,9.5 16,16 28,9.5", "16,16 16,29"),
  category_electronics: strokes("19,3 6,18 14,18 12,29 26,13 17,13 19,3"),
  category_water: union(edge(drop), pen(1.6, ...bow(16, 20, 5, 190, 260))),
  category_cooked: union(
    moved(fish, 0, 6),
    ...[8, 15, 22].map((x) => curves(1.7, `${x},12 ${x - 4},8 ${x + 4},7 ${x},3`)),
  ),
  category_cured: union(
    moved(fish, 0, 6),
    ...points("7,9 14,5 19,11 25,6").map(([x, y]) => turned(box(-1.7, -1.7, 3.4, 3.4, 0.3), 45, x, y)),
  ),
  category_equipment: mask,
  category_tools: turned(
    edge(without(union(circle(8, 0, 8), lines(7, "-13,0 4,0")), lines(5, "9,0 20,0"))),
    -45,
  ),
  category_other: union(
    edge(circle(16, 16, 13.5)),
    circle(9.5, 16, 2),
    circle(16, 16, 2),
    circle(22.5, 16, 2),
  ),
  glyph_pin: turned(
    union(poly("-4,-12 4,-12 3,-3 7,3 -7,3 -3,-3", 0.8), lines(2.6, "-5.5,-12 5.5,-12"), strokes("0,3 0,15")),
    40,
  ),
  glyph_lock: union(
    without(box(6, 14, 20, 15, 3), union(circle(16, 20, 2.3), strokes("16,20 16,25"))),
    pen(2.8, [10.5, 14], ...bow(16, 9.5, 5.5, -90, 90), [21.5, 14]),
  ),
  glyph_check: lines(4, "5,17 13,25 27,8"),
};

export const navigationGlyphs: Record<string, Shape> = {
  glyph_shown: eye,
  glyph_hidden: union(without(eye, lines(6, "6,27 26,5")), strokes("6,27 26,5")),
};
