import { clamp } from "../maths";
import type { Hud } from "./layer";
import { BOLD, hudColour, INK } from "./style";

const RING_STEPS = 48;
const DIAL_PIXELS = 128;
const GLYPH_PIXELS = 32;

/** A round gauge with a symbol and a number. */
export interface Gauge {
  readonly name: string;
  /** The screen corner or edge that it is measured from, and its centre's distance from there in pixels. */
  readonly anchor: Position2D;
  readonly offset: Position2D;
  readonly diameter: number;
  readonly glyph: string;
  readonly colour: string;
}

export interface Reading {
  readonly fraction: number;
  readonly text: string;
  /** Turns the gauge red and its symbol to a warning sign. */
  readonly low: boolean;
}

const PARTS = ["dial", "ring", "glyph", "value"];

export function showGauge(hud: Hud, gauge: Gauge, reading: Reading): void {
  const { name, anchor: position, offset, diameter } = gauge;
  const colour = reading.low ? INK.red : gauge.colour;
  const step = Math.ceil(clamp(reading.fraction, 0, 1) * RING_STEPS);
  const ring = `sub_core_ring_${string.format("%02d", step)}.png^[multiply:${colour}`;
  const glyph = `${reading.low ? "sub_core_glyph_warning.png" : gauge.glyph}^[multiply:${colour}`;
  if (hud.has(`${name}:dial`)) {
    hud.set(`${name}:ring`, { text: ring });
    hud.set(`${name}:glyph`, { text: glyph });
    hud.set(`${name}:value`, { text: reading.text });
    return;
  }
  const scale = { x: diameter / DIAL_PIXELS, y: diameter / DIAL_PIXELS };
  const glyphScale = (diameter * 0.27) / GLYPH_PIXELS;
  hud.set(`${name}:dial`, { type: "image", position, offset, scale, text: "sub_core_dial.png" });
  hud.set(`${name}:ring`, { type: "image", position, offset, scale, text: ring, z_index: 1 });
  hud.set(`${name}:glyph`, {
    type: "image",
    position,
    offset: { x: offset.x, y: offset.y - Math.floor(diameter * 0.16) },
    scale: { x: glyphScale, y: glyphScale },
    text: glyph,
    z_index: 1,
  });
  hud.set(`${name}:value`, {
    type: "text",
    position,
    offset: { x: offset.x, y: offset.y + Math.floor(diameter * 0.13) },
    size: { x: diameter > 100 ? 2 : 1, y: 0 },
    text: reading.text,
    number: hudColour(INK.white),
    style: BOLD,
    z_index: 1,
  });
}

export function hideGauge(hud: Hud, gauge: Gauge): void {
  for (const part of PARTS) hud.remove(`${gauge.name}:${part}`);
}
