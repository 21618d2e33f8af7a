import { modify, offsetText, sizeText, whole } from "./modifier";
import type { Offset, Size } from "./modifier";

/** F flips along an axis, then R turns anticlockwise. */
export type Transform = "I" | "R90" | "R180" | "R270" | "FX" | "FXR90" | "FY" | "FYR90";

export function transform(base: string, change: Transform): string {
  return modify(base, `transform${change}`);
}

export function resize(base: string, size: Size): string {
  return modify(base, "resize", sizeText(size));
}

/** `frame` counts from 0. */
export function verticalFrame(base: string, frames: number, frame: number): string {
  return modify(base, "verticalframe", whole(frames), whole(frame));
}

/** One tile of a sheet. Both are measured in tiles, and `tile` counts from 0. */
export function sheet(base: string, tiles: Size, tile: Offset): string {
  return modify(base, "sheet", sizeText(tiles), offsetText(tile));
}
