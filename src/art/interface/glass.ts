import { Canvas, fade, mix, rgba, smoothstep, type Colour } from "../kit/paint";
import { box, ink, rim, type Shape } from "./vector";

export const CYAN = rgba("#5fe3f2");
export const AMBER = rgba("#ffb845");
export const NIGHT = rgba("#061626");

interface Glass {
  readonly top: Colour;
  readonly bottom: Colour;
  readonly edge: Colour;
  /** How strongly the edge's colour shines into the pane. */
  readonly glow?: number;
}

export const HUD_GLASS: Glass = { top: "#08345ce0", bottom: "#041a38e8", edge: fade(CYAN, 0.8), glow: 0.18 };

export function pane(canvas: Canvas, shape: Shape, { top, bottom, edge, glow = 0 }: Glass): Canvas {
  ink(canvas, shape, (_, y) => mix(top, bottom, y / canvas.height));
  ink(canvas, shape, (x, y) => fade(edge, glow * smoothstep(-7, 0, shape(x + 0.5, y + 0.5))));
  return ink(canvas, rim(shape, 1.25), (_, y) => fade(edge, 1 - (0.35 * y) / canvas.height));
}

/** Brightens the rim within `reach` pixels of each corner of the picture. */
export function brackets(canvas: Canvas, shape: Shape, reach: number, colour: Colour): Canvas {
  const near = (at: number, size: number): boolean => Math.min(at, size - 1 - at) < reach;
  return ink(canvas, rim(shape, 2), (x, y) =>
    near(x, canvas.width) && near(y, canvas.height) ? colour : undefined,
  );
}

// Form pieces are stretched as nine slices, so all their detail stays within this many pixels of a corner.
const CORNER = 12;
const PIECE = 48;
const outer = (radius: number): Shape => box(0, 0, PIECE, PIECE, radius);
const piece = (radius: number, glass: Glass): Canvas => pane(new Canvas(PIECE), outer(radius), glass);

export function panel(): Canvas {
  const glass = { top: "#0c2a45f2", bottom: "#071a2ef2", edge: fade(CYAN, 0.5), glow: 0.22 };
  return brackets(piece(9, glass), outer(9), CORNER - 1, CYAN);
}

export const inset = (): Canvas => piece(6, { top: "#030e1bb0", bottom: "#051424a0", edge: fade(CYAN, 0.2) });

export const button = (): Canvas =>
  piece(7, { top: "#1a5273f0", bottom: "#113a58f0", edge: fade(CYAN, 0.6), glow: 0.1 });

export const buttonHover = (): Canvas =>
  piece(7, { top: "#24759af8", bottom: "#185478f8", edge: "#b4f6ff", glow: 0.28 });

/** The bar along the foot marks the active button without relying on colour. */
export function buttonActive(): Canvas {
  const canvas = piece(7, { top: "#17425ef8", bottom: "#2c4650f8", edge: AMBER, glow: 0.22 });
  return ink(canvas, box(7, PIECE - 4, PIECE - 14, 8, 2), AMBER);
}

export const buttonDisabled = (): Canvas =>
  piece(7, { top: "#15273ab0", bottom: "#111f30b0", edge: "#6c869a58" });

export const slot = (): Canvas =>
  pane(new Canvas(64), box(0, 0, 64, 64, 8), {
    top: "#0b2840d0",
    bottom: "#14425fd0",
    edge: fade(CYAN, 0.38),
    glow: 0.14,
  });

const bar = (glass: Glass): Canvas => pane(new Canvas(12), box(0, 0, 12, 12, 3), glass);

/** Opaque, as it hides the engine's own scrollbar. */
export const track = (): Canvas => bar({ top: "#05182b", bottom: "#05182b", edge: "#1b4a63" });

export const thumb = (): Canvas => bar({ top: "#3fb4cf", bottom: "#2a8bab", edge: CYAN });
