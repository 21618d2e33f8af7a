/** The interface's colours. */
export const INK = {
  white: "#eafcff",
  cyan: "#5fe3f5",
  dim: "#7fa6ba",
  amber: "#ffb547",
  red: "#ff6257",
  green: "#7be88f",
  blue: "#6fb1ff",
  glass: "#0a2238",
} as const;

/** A colour as HUD text takes it. */
export function hudColour(colour: string): number {
  return tonumber(colour.slice(1, 7), 16) ?? 0xffffff;
}

export const BOLD = 1;

export const FULL_SCREEN: HudDefinition = {
  type: "image",
  position: { x: 0.5, y: 0.5 },
  scale: { x: -100, y: -100 },
};
