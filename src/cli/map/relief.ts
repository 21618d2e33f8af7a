import { Canvas, clamp, mix, rgba, smoothstep, type Colour, type Rgba } from "../../art/kit/paint";
import { hasFloor, type Soundings } from "./soundings";

export const ABYSS = rgba("#061226");
const DEEP_WATER = rgba("#123c8c");
const SHALLOW_WATER = rgba("#fffbd8");
const LAND = rgba("#5f9a48");
const CONTOUR = rgba("#04142c");
/** Ground is lost in the dark by this depth. */
const DARK_DEPTH = 900;

export interface ReliefStyle {
  readonly colours: readonly Colour[];
  /** How many times steeper the slopes are lit than they are. */
  readonly exaggeration: number;
  /** Nodes of depth between lines. */
  readonly contours?: number;
}

/** A biome's colour as it shows through this much water. */
export function throughWater(colour: Colour, depth: number): Rgba {
  if (depth < 0) return mix(SHALLOW_WATER, LAND, smoothstep(2, 7, -depth));
  const lit = mix(colour, SHALLOW_WATER, 0.85 * smoothstep(36, 0, depth));
  const dimmed = mix(lit, DEEP_WATER, 0.8 * (1 - Math.exp(-((Math.max(0, depth - 15) / 200) ** 1.6))));
  return mix(dimmed, ABYSS, smoothstep(330, DARK_DEPTH, depth));
}

/** The sea floor, coloured by biome and depth, and lit from the north-west. */
export function drawRelief({ pixels, reach, heights, biomes }: Soundings, style: ReliefStyle): Canvas {
  const colours = style.colours.map(rgba);
  const step = (2 * reach) / pixels;
  const indexOf = (x: number, y: number): number =>
    clamp(y, 0, pixels - 1) * pixels + clamp(x, 0, pixels - 1);
  const heightAt = (x: number, y: number): number => Math.max(heights[indexOf(x, y)]!, -DARK_DEPTH);
  const biomeAt = (x: number, y: number): Rgba => colours[biomes[indexOf(x, y)]!]!;
  return new Canvas(pixels).fill((x, y) => {
    if (!hasFloor(heights[indexOf(x, y)]!)) return ABYSS;
    const depth = -heightAt(x, y);
    const east = (heightAt(x + 1, y) - heightAt(x - 1, y)) / 2;
    const south = (heightAt(x, y + 1) - heightAt(x, y - 1)) / 2;
    const rise = Math.hypot(east, south);
    const lift = style.exaggeration / step;
    const light = ((east + south) * lift * 0.5 + 0.7) / Math.hypot(rise * lift, 1) - 0.7;
    const around = mix(
      mix(biomeAt(x - 1, y), biomeAt(x + 1, y), 0.5),
      mix(biomeAt(x, y - 1), biomeAt(x, y + 1), 0.5),
      0.5,
    );
    const water = throughWater(mix(biomeAt(x, y), around, 0.6), depth);
    const seen = smoothstep(DARK_DEPTH, 250, depth);
    const gain = 1 + clamp(light, 0, 0.3) * 0.9 * seen;
    const sunned: Rgba = [water[0] * gain, water[1] * gain, water[2] * gain, 255];
    const lit = mix(sunned, CONTOUR, clamp(-light * 0.6, 0, 0.6) * seen);
    if (style.contours === undefined) return lit;
    const pixelsFromLine =
      Math.abs(depth - Math.round(depth / style.contours) * style.contours) / (rise + 1e-6);
    // On a cliff the lines would run together.
    const room = smoothstep(2, 6, style.contours / (rise + 1e-6));
    return mix(lit, CONTOUR, 0.42 * room * clamp(1 - pixelsFromLine));
  });
}
