import { backslash, decimal, requireWithout } from "../text";

export type Size = readonly [width: number, height: number];
export type Offset = readonly [x: number, y: number];

/** An empty base gives the modifier alone, as `set_texture_mod` wants it. */
export function modify(base: string, name: string, ...parameters: string[]): string {
  return `${base}^[${[name, ...parameters].join(":")}`;
}

/** A texture as the parameter of a modifier. */
export function nested(texture: string): string {
  return backslash(texture, ["^", ":"]);
}

export function whole(value: number): string {
  return decimal(Math.round(value));
}

export function clamped(value: number, min: number, max: number): string {
  return whole(value < min ? min : value > max ? max : value);
}

export function sizeText([width, height]: Size): string {
  return `${whole(width)}x${whole(height)}`;
}

export function offsetText([x, y]: Offset): string {
  return `${whole(x)},${whole(y)}`;
}

export function colorText(color: string): string {
  return requireWithout(["^", ":", "\\", "(", ")", "["], "colour", color);
}
