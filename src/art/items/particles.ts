import { ink } from "../interface/vector";
import { Canvas, fade, step } from "../kit/paint";
import { amber, cyan } from "./colours";
import { box, circle, grown, poly, rim } from "./figures";

export function spark(): Canvas {
  const star = poly("8,0.5 9.5,6.5 15.5,8 9.5,9.5 8,15.5 6.5,9.5 0.5,8 6.5,6.5");
  const canvas = ink(new Canvas(16), circle(8, 8, 4), fade(step(amber, 2), 0.6), 6);
  return ink(ink(canvas, star, step(amber, 3)), grown(star, -1), "#ffffff");
}

export function scan(): Canvas {
  const square = box(3, 3, 10, 10, 0);
  const canvas = ink(new Canvas(16), square, fade(step(cyan, 3), 0.4), 5);
  ink(canvas, square, (_, y) => fade(step(cyan, 4), y % 2 === 0 ? 0.5 : 0.1));
  return ink(canvas, rim(square, 1), step(cyan, 4));
}
