import { replaceAll, requireWithout } from "../text";
import { clamped, colorText, modify, nested, offsetText, sizeText, whole } from "./modifier";
import type { Offset, Size } from "./modifier";

/** Draws each layer over the last. A layer's modifiers act on that layer alone. */
export function stack(base: string, ...layers: string[]): string {
  const grouped = layers.map((layer) =>
    layer.includes("^") || layer.startsWith("[") ? `(${layer})` : layer,
  );
  return [base, ...grouped].join("^");
}

export interface Placement {
  at: Offset;
  texture: string;
}

export function combine(size: Size, parts: readonly Placement[]): string {
  const placed = parts.map((part) => `:${offsetText(part.at)}=${nested(part.texture)}`);
  return `[combine:${sizeText(size)}${placed.join("")}`;
}

/** A new texture of one colour. */
export function fill(size: Size, color: string): string {
  return `[fill:${sizeText(size)}:${colorText(color)}`;
}

export function fillRectangle(base: string, at: Offset, size: Size, color: string): string {
  return modify(base, "fill", sizeText(size), offsetText(at), colorText(color));
}

export function png(base64: string): string {
  return `[png:${requireWithout(["^", ":", "\\", "(", ")"], "base64 image", base64)}`;
}

/** The engine writes "^" as "&" here and has no escapes, so a side cannot be a cube itself. */
export function inventoryCube(top: string, left = top, right = left): string {
  const sides = [top, left, right].map((side) =>
    replaceAll(requireWithout(["{", "&"], "side of a cube", side), "^", "&"),
  );
  return `[inventorycube{${sides.join("{")}`;
}

/** Draws the lowest `percent` of `layer`. */
export function lowPart(base: string, percent: number, layer: string): string {
  return modify(base, "lowpart", clamped(percent, 0, 100), nested(layer));
}

/** A bitwise AND of the two. */
export function mask(base: string, layer: string): string {
  return modify(base, "mask", nested(layer));
}

export function overlayBlend(base: string, layer: string): string {
  return modify(base, "overlay", nested(layer));
}

export function hardLight(base: string, layer: string): string {
  return modify(base, "hardlight", nested(layer));
}

export interface CrackOptions {
  /** How many frames the base texture has. */
  frames?: number;
  tiles?: number;
  /** Leaves transparent pixels alone. */
  opaqueOnly?: boolean;
}

export function crack(base: string, stage: number, options: CrackOptions = {}): string {
  return modify(
    base,
    options.opaqueOnly ? "cracko" : "crack",
    whole(options.tiles ?? 1),
    whole(options.frames ?? 1),
    whole(stage),
  );
}
