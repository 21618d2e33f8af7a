import { Canvas, clamp, clouds, dither, fade, hash, mix, palette, smoothstep, step } from "../../kit/paint";
import type { Colour, Point, Ramp } from "../../kit/paint";

export const [WIDTH, HEIGHT] = [256, 144];
const FRAMES = 24;

export const SPACE = palette("#04061a", "#080d2a", "#0e1740", "#17245c");
export const OCEAN = palette("#071238", "#0a2258", "#0d3c82", "#1166a8", "#1c98c4", "#48cfd8", "#a4f2e8");
export const FIRE = palette("#5a1430", "#b02a2a", "#f0601c", "#ffa428", "#ffe070", "#fffbe0");
export const CLOUD = palette("#3a4a8c", "#6c84bc", "#a8c4e4", "#e0f0f8", "#ffffff");

/** A picture in its own coordinates, about its origin. */
export type Sprite = (x: number, y: number) => Colour | undefined;

/** Frames, one under another. `act` draws over the backdrop, at a time from 0 to 1. */
export function film(backdrop: Canvas, act: (frame: Canvas, time: number) => void): Canvas {
  const strip = new Canvas(WIDTH, HEIGHT * FRAMES);
  for (let index = 0; index < FRAMES; index++) {
    const frame = backdrop.clone();
    act(frame, index / (FRAMES - 1));
    strip.data.set(frame.data, index * frame.data.length);
  }
  return strip;
}

/** `turn` is in radians, clockwise. Nothing further than `reach` from the sprite's origin is drawn. */
export function place(
  canvas: Canvas,
  sprite: Sprite,
  [x, y]: Point,
  reach: number,
  turn = 0,
  scale = 1,
): void {
  const [cos, sin, half] = [Math.cos(turn) / scale, Math.sin(turn) / scale, Math.ceil(reach * scale)];
  canvas.rect(x - half, y - half, 2 * half, 2 * half, (px, py) =>
    sprite((px - x) * cos + (py - y) * sin, (py - y) * cos - (px - x) * sin),
  );
}

export function halo(canvas: Canvas, at: Point, radius: number, colour: Colour, strength = 1): void {
  const shine: Sprite = (x, y) => fade(colour, strength * clamp(1 - Math.hypot(x, y) / radius) ** 2);
  place(canvas, shine, at, radius);
}

export function stars(width = WIDTH, height = HEIGHT): Canvas {
  const dust = clouds("dust", 256, 3);
  return new Canvas(width, height).fill((x, y) => {
    const roll = hash(x, y, 5);
    if (roll > 0.992) return mix("#4a5c9c", "#ffffff", ((roll - 0.992) / 0.008) ** 3);
    return dither(SPACE, dust(x, y * 1.6) * 1.5 - 0.45, x, y, 1);
  });
}

/** The ocean planet, lit from the upper right. */
export function planet(canvas: Canvas, [cx, cy]: Point, radius: number): Canvas {
  const [shoals, weather] = [clouds("shoals", 256, 7), clouds("weather", 256, 6, 16)];
  return canvas.fill((x, y) => {
    const [u, v] = [(x - cx) / radius, (y - cy) / radius];
    const out = Math.hypot(u, v);
    const facing = Math.sqrt(Math.max(0, 1 - out * out));
    const light = clamp(0.3 + 0.62 * u - 0.38 * v + 0.3 * facing);
    const air = ((out - 1) * radius) / 9;
    if (out > 1) return air < 1 ? fade("#58c8f8", (1 - air) ** 2.5 * (0.25 + light)) : undefined;
    const [mapX, mapY] = [(u * 150) / (1 + facing), (v * 150) / (1 + facing)];
    const cover = weather(mapX + 30 * shoals(mapY, mapX), mapY);
    if (cover > 0.61 && light > 0.16) return dither(CLOUD, light * (0.55 + (cover - 0.61) * 5), x, y);
    const reef = 0.3 * smoothstep(0.52, 0.7, shoals(mapX, mapY));
    return dither(OCEAN, light * (0.62 + reef + 0.45 * (1 - facing) ** 6), x, y, 0.8);
  });
}

/** A flame from the origin toward +y. */
export function flame(length: number, width: number, flicker: number): Sprite {
  return (x, y) => {
    const along = y / length;
    if (along < 0 || along > 1) return undefined;
    const ragged = 0.35 * along * hash(Math.round(x), Math.round(y / 5), Math.round(flicker * 100));
    const heat = 1 - along * 0.8 - (Math.abs(x) / (width * Math.min(1, 0.6 + along * 4))) ** 2 - ragged;
    return heat > 0.05 ? step(FIRE, heat * 6) : undefined;
  };
}

export function puff(canvas: Canvas, at: Point, radius: number, shades: Ramp, opacity = 1): void {
  const ball: Sprite = (x, y) =>
    Math.hypot(x, y) > radius
      ? undefined
      : fade(dither(shades, 0.55 + (0.3 * x - 0.4 * y) / radius, x, y), opacity);
  place(canvas, ball, at, radius + 1);
}
