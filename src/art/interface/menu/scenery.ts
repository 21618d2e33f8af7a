// The things in the menu's seascape, in the order of their distance.
import { ballLight, Canvas, clouds, curve, dither, ellipse, fade, lerp, mix, noise } from "../../kit/paint";
import {
  palette,
  polygon,
  Random,
  smoothstep,
  stroke,
  toward,
  type Colour,
  type Point,
} from "../../kit/paint";

export const WIDTH = 480;
export const HEIGHT = 270;
const SUN: Point = [330, -70];

const SEA = palette(
  ...["#0c4a86", "#0e5892", "#10679e", "#1277aa", "#1588b4", "#199abe", "#20acc6", "#2cbdcc", "#42cdd2"],
  ...["#62dcd8", "#8aeae0", "#b8f6ea", "#e8fff6"],
);

/** Open water, with shafts of sun and the bright underside of the waves. */
export function openWater(): Canvas {
  const shafts = noise("shafts", 1, 38);
  const waves = clouds("waves", WIDTH, 9, 60);
  return new Canvas(WIDTH, HEIGHT).fill((x, y) => {
    const angle = Math.atan2(x - SUN[0], y - SUN[1]);
    const out = Math.hypot((x - SUN[0]) * 0.62, y - SUN[1]);
    let light =
      0.95 - out / 390 + smoothstep(0.45, 0.8, shafts(angle * 0.7, 0)) * 0.13 * smoothstep(300, 90, out);
    const ceiling = smoothstep(46, 0, y);
    if (ceiling > 0) {
      const crest = waves(WIDTH / 2 + (x - WIDTH / 2) * (1 + y / 40), y * (1 + y / 60));
      if (Math.abs(crest - 0.55) < ceiling * 0.075) light += 0.17;
    }
    return dither(SEA, light, x, y, 0.55);
  });
}

/** Lays a layer on the scene, veiled by `haze` of the water that lies behind it. */
export function veil(scene: Canvas, water: Canvas, haze: number, draw: (layer: Canvas) => void): void {
  const layer = new Canvas(WIDTH, HEIGHT);
  draw(layer);
  scene.fill((x, y) => {
    if (!layer.has(x, y)) return undefined;
    const [red, green, blue] = layer.get(x, y);
    // Water takes the red out first; a plain mix would turn warm colours grey.
    return mix([red * (1 - haze * 0.5), green, blue + haze * 40, 255], water.get(x, y), haze);
  });
}

export function lifepod(layer: Canvas, [x, y]: Point): void {
  const hull = palette("#5a86a8", "#8cb4c8", "#c8e2e6", "#f4fcf8");
  const float = palette("#b8502c", "#e8782c", "#ffa83c");
  ellipse(layer, [x, y], 20, 19, (u, v, px, py) => dither(hull, ballLight(-u, v * 0.4) - v * 0.2, px, py));
  ellipse(layer, [x, y + 14], 7, 2.6, (u, v) => (Math.hypot(u, v) > 0.65 ? "#2c4c70" : "#ffe890"));
  for (const dx of [-22, 22, -12, 12, 0]) {
    ellipse(layer, [x + dx, y + 3 - (dx * dx) / 170], 7, 4.5, (u, v, px, py) =>
      dither(float, ballLight(-u, v), px, py),
    );
  }
}

export function leviathan(layer: Canvas, [x, y]: Point, colour: Colour): void {
  const spine = curve([x, y], [x + 45, y - 26], [x + 70, y + 34], [x + 128, y - 2]);
  stroke(layer, spine, (t) => (t < 0.12 ? lerp(7, 13, t / 0.12) : lerp(14.5, 1.5, t)), colour);
  const fin = (t: number, angle: number, length: number, width: number): void => {
    const knee = toward(spine(t), angle, length * 0.6);
    stroke(
      layer,
      curve(spine(t), knee, toward(knee, angle < 1.5 ? angle + 0.7 : angle - 0.7, length / 2)),
      [width, 1],
      colour,
    );
  };
  fin(0.2, 2.8, 26, 7);
  fin(0.5, 2.9, 14, 5);
  for (const t of [0.12, 0.24, 0.36, 0.48]) fin(t, 0.7, 17 - t * 10, 6);
  fin(0.97, 0.1, 14, 4);
  fin(0.97, 2.5, 13, 4);
  stroke(layer, curve([x + 8, y], [x + 2, y + 10], [x - 5, y + 8]), [5, 1], colour);
}

export function diver(layer: Canvas, [x, y]: Point): void {
  const suit = palette("#0c1c38", "#16304e", "#28506c", "#4a849a");
  const limb = (width: Point, shades: typeof suit, ...points: Point[]): void =>
    stroke(layer, curve(...points.map(([dx, dy]): Point => [x + dx, y + dy])), width, (pixel) =>
      dither(shades, pixel.light, pixel.x, pixel.y, 0),
    );
  const amber = palette("#c4602a", "#f09030", "#ffbe48", "#ffe490");
  limb([5, 3], suit, [17, -7], [27, -8], [33, -19]);
  limb([3, 6], amber, [33, -19], [37, -26], [43, -27]);
  limb([6, 3], suit, [17, -6], [27, -7], [37, -7]);
  limb([3, 6], amber, [37, -7], [43, -9], [49, -5]);
  limb([8, 6], suit, [3, 0], [17, -6]);
  limb([5, 5], amber, [3, -6], [13, -10]);
  limb([3.5, 2.5], suit, [3, 2], [1, 10], [-9, 11]);
  limb([7, 7], suit, [-3, 0], [-4, 0.5]);
  limb([3, 3], palette("#40c8e0", "#b8fcff"), [-6.5, 0.5], [-5.5, 2.5]);
}

export function school(
  layer: Canvas,
  seed: string,
  route: Point[],
  count: number,
  body: Colour,
  fins: Colour,
): void {
  const random = new Random(seed);
  const path = curve(...route);
  const ahead = Math.sign(path(1)[0] - path(0)[0]);
  for (let i = 0; i < count; i++) {
    const t = i / count;
    const x = Math.round(path(t)[0] + random.range(-3, 3));
    const y = Math.round(path(t)[1] + Math.sin(i * 2.4) * (3 + Math.sin(t * Math.PI) * 11)) + 0.5;
    polygon(
      layer,
      [
        [x - ahead * 2, y],
        [x - ahead * 6, y - 3],
        [x - ahead * 6, y + 3],
      ],
      fins,
    );
    ellipse(layer, [x, y], 3.8, 2.4, (u, v) => (Math.abs(u + ahead * 0.15) < 0.14 || v > 0.6 ? fins : body));
    layer.set(x + ahead * 2.5, y - 1, "#10284c");
  }
}

export function bubbles(scene: Canvas, [x, y]: Point, count: number): void {
  for (let i = 0; i < count; i++) {
    const radius = 1 + ((i * 7) % 4) * 0.35 + i * 0.12;
    ellipse(scene, [Math.round(x + Math.sin(i * 1.9) * (2 + i / 2)), y - i * 7], radius, radius, (u, v) =>
      fade("#f0ffff", Math.hypot(u, v) > 0.55 ? 0.75 : 0.2),
    );
  }
}
