import { bearingOf, blob, group, lathe, lit, series, unit, type Design, type Vec3 } from "../kit/mesh";
import { clamp, hash, lerp, palette, tone, wrap } from "../kit/paint";
import { roughen } from "./growth";

const purple = palette("#27155a", "#45217f", "#6c31a6", "#964bc6", "#bf72de", "#e3a4f0", "#fbd9fb");
const breath = palette("#2146b8", "#35a8fa", "#6cdcff", "#bcf8ff");

const MAZE_SIZE = 72;
const cell = (x: number, y: number): number => wrap(y, MAZE_SIZE) * MAZE_SIZE + wrap(x, MAZE_SIZE);

function blur(field: readonly number[]): number[] {
  const pass = (from: readonly number[], dx: number, dy: number): number[] =>
    from.map((value, index) => {
      const [x, y] = [index % MAZE_SIZE, Math.floor(index / MAZE_SIZE)];
      return (from[cell(x - dx, y - dy)]! + value + from[cell(x + dx, y + dy)]!) / 3;
    });
  return pass(pass(field, 1, 0), 0, 1);
}

/** Winding ridges of even width from -1 to 1: noise, blurred and sharpened over and over. */
function maze(): (x: number, y: number) => number {
  let field = series(MAZE_SIZE ** 2, (index) => hash(index, 3) - 0.5);
  for (let round = 0; round < 12; round++) {
    const near = blur(field);
    const far = blur(blur(near));
    field = near.map((value, index) => clamp((value - far[index]!) * 4, -1, 1));
  }
  return (x, y) => {
    const [i, j] = [Math.floor(x), Math.floor(y)];
    const row = (at: number): number => lerp(field[cell(i, at)]!, field[cell(i + 1, at)]!, x - i);
    return lerp(row(j), row(j + 1), y - j);
  };
}

export function brainCoral(): Design {
  const ridges = maze();
  const fold = (point: Vec3, upwards: number): number => {
    const fromTop = Math.tan(Math.acos(unit(point)[1]) / 2.6) * 32 - upwards;
    return ridges(fromTop * Math.sin(bearingOf(point)), fromTop * Math.cos(bearingOf(point)));
  };
  const dome = blob([0.55, 0.52, 0.55], 4)
    .without(([, y]) => y < -0.15)
    .paint((texel) => {
      const height = fold(texel.local, 0);
      if (height < -0.35) return lit(purple, texel, height < -0.75 ? -0.36 : -0.2);
      return lit(purple, texel, fold(texel.local, 1.2) < 0.2 && height > 0.3 ? 0.26 : 0.08);
    })
    .warp(roughen(0.04, 0.3, 4))
    .move(0, -0.42, 0);
  const vent = lathe(
    [
      [0.21, 0.02],
      [0.12, 0.14],
      [0.15, 0.21],
      [0, 0.11],
    ],
    7,
  ).paint((texel) =>
    texel.v > 0.52 ? tone(breath, 2 - texel.v * 2) : lit(purple, texel, texel.x % 4 < 2 ? 0.2 : 0),
  );
  return { shape: group(dome, vent), density: 44 };
}
