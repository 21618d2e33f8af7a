import { Canvas, fade, gradient, palette, type Point } from "../../kit/paint";
import { AMBER, CYAN } from "../glass";
import { bow, box, circle, grown, ink, pen, rim, union } from "../vector";

const SEA = palette("#48dcd8", "#1a8fc0", "#0b2f60");
const VISOR = palette("#8ff4f4", "#1f8cc0", "#0a2848");
const BRASS = palette("#ffe2a0", AMBER, "#e07426");

/** A diver's mask and snorkel, under rising bubbles. */
export function icon(): Canvas {
  const tile = box(2, 2, 92, 92, 20);
  const canvas = ink(new Canvas(96), tile, (_, y) => gradient(SEA, y / 92));
  ink(canvas, tile, (x, y) => fade("#ffffff", Math.max(0, Math.sin((x - y * 0.35) / 5)) * (0.2 - y / 400)));
  const snorkel: Point[] = [[80, 24], ...bow(62, 63, 18, 90, 180), [47, 81]];
  ink(canvas, pen(11, ...snorkel), "#0a2444");
  ink(canvas, pen(6, ...snorkel), (_, y) => (y < 31 ? AMBER : "#eafeff"));
  const frame = box(14, 34, 58, 33, 14);
  const nose = circle(43, 69, 10);
  const mask = (x: number, y: number): number => {
    const [a, b] = [frame(x, y), -nose(x, y)];
    return Math.max(a, b) + Math.max(0, 5 - Math.abs(a - b)) ** 2 / 20;
  };
  ink(canvas, grown(mask, 5.5), "#0a2444");
  ink(canvas, grown(mask, 3), (_, y) => gradient(BRASS, (y - 31) / 38));
  ink(canvas, grown(mask, -2.5), (x, y) => gradient(VISOR, (y - 34) / 34 + x / 300));
  ink(canvas, union(pen(3, [23, 52], [31, 42]), pen(2, [31, 52], [38, 43])), "#ffffffd0");
  ink(canvas, union(rim(circle(58, 18, 6), 2), rim(circle(44, 13, 3.6), 1.6), circle(69, 10, 2)), "#f0ffff");
  return ink(canvas, rim(tile, 2), fade(CYAN, 0.9));
}
