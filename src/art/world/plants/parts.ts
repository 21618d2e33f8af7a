import { Canvas, curve, NEIGHBOURS, shade, step, stroke, toward } from "../../kit/paint";
import type { Path, Point, Ramp } from "../../kit/paint";

/** Draws a part in front of the rest, and shades what lies just behind its edge. */
export function part(plant: Canvas, draw: (layer: Canvas) => void, darkness = 0.28): void {
  const layer = new Canvas(plant.width, plant.height, plant.tiles);
  draw(layer);
  plant.fill((x, y) => {
    if (layer.has(x, y)) return layer.get(x, y);
    const behind = plant.has(x, y) && NEIGHBOURS.some(([dx, dy]) => layer.has(x + dx, y + dy));
    return behind ? shade(plant.get(x, y), -darkness) : undefined;
  });
}

/** A stem that sets out at `angle` and has turned by `bend` at its tip. */
export function arc(root: Point, angle: number, length: number, bend = 0): Path {
  const knee = toward(root, angle, length * 0.55);
  return curve(root, knee, toward(knee, angle + bend, length * 0.5));
}

/** The path, snaking from side to side `waves` times. Its root stays put. */
export function wavy(path: Path, reach: number, waves: number, start = 0): Path {
  return (t) => {
    const [x, y] = path(t);
    return [x + Math.sin(t * waves * 2 * Math.PI + start) * reach * Math.min(1, t * 4), y];
  };
}

/** The width of a leaf that is pointed at both ends; `belly` is how far along it is widest. */
export const leafShape =
  (width: number, belly = 0.45) =>
  (t: number): number =>
    width * Math.sin(Math.PI * t ** (Math.log(0.5) / Math.log(belly)));

/** A flat blade, folded along its middle and brighter towards the tip. `lift` moves it along its ramp. */
export function blade(plant: Canvas, path: Path, width: (t: number) => number, shades: Ramp, lift = 0): void {
  const top = shades.length - 1;
  const draw = (layer: Canvas): void =>
    stroke(layer, path, width, ({ t, light }) =>
      step(shades, (0.14 + t * 0.58) * top + (light > 0.62 ? 0.9 : 0) + lift),
    );
  part(plant, draw, 0.2);
}

/** A round stem. */
export function stem(plant: Canvas, path: Path, width: Point, shades: Ramp): void {
  stroke(plant, path, width, ({ light, t }) => step(shades, (light * 0.7 + t * 0.25) * (shades.length - 1)));
}
