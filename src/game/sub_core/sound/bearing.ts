export type Side = "ahead" | "left" | "behind" | "right" | "above" | "below";

/** Nearer than this, a sound is all round the listener. */
const AT_HAND = 1;

/** Where a sound at this offset is, for a listener who faces `yaw`. Yaw turns from +z towards -x. */
export function sideOf(x: number, y: number, z: number, yaw: number): Side | undefined {
  const level = Math.sqrt(x * x + z * z);
  if (Math.max(level, Math.abs(y)) < AT_HAND) return undefined;
  if (Math.abs(y) > level) return y > 0 ? "above" : "below";
  const ahead = z * Math.cos(yaw) - x * Math.sin(yaw);
  const right = x * Math.cos(yaw) + z * Math.sin(yaw);
  if (Math.abs(right) > Math.abs(ahead)) return right > 0 ? "right" : "left";
  return ahead > 0 ? "ahead" : "behind";
}
