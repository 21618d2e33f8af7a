import { Canvas, clamp, dither, fade, gradient, mix, noise, palette, smoothstep, tone } from "../kit/paint";

const GLARE = palette("#ffb050", "#ffd888", "#fff4c8", "#ffffff");
const BANDS = palette("#1c2060", "#40348c", "#7c48a8", "#c468ac", "#f098a8", "#ffcfb4", "#fff2dc");
const RINGS = palette("#4a68b8", "#84a8e0", "#c8e8fc");
const DUSK = palette("#ffe890", "#ffb040", "#ff6c48", "#e8408c", "#8040b0");

export const sun = (): Canvas =>
  new Canvas(128).fill((x, y) => {
    const out = Math.hypot(x - 63.5, y - 63.5) / 64;
    return out < 0.2 ? "#ffffff" : fade(gradient(GLARE, 1.15 - out * 1.4), 1.25 * clamp(1 - out) ** 2.2);
  });

/** The ringed giant that this world circles. */
export function planet(): Canvas {
  const storms = noise("storms", 256, 7, 22);
  const belts = noise("belts", 256, 1, 40);
  const RADIUS = 56;
  return new Canvas(256).fill((x, y) => {
    const u = ((x - 127.5) * 0.92 + (y - 127.5) * 0.39) / RADIUS;
    const v = ((y - 127.5) * 0.92 - (x - 127.5) * 0.39) / RADIUS;
    const out = Math.hypot(u, v);
    const ring = Math.hypot(u, v * 3.8);
    const isRing = ring > 1.35 && ring < 2.2 && Math.abs(ring - 1.88) > 0.04;
    const ringColour = tone(RINGS, belts(0, ring * 70) + 0.15 - u * 0.12);
    if (out > 1)
      return isRing ? fade(ringColour, 0.85) : fade("#a890f0", 0.3 * smoothstep(1.25, 1, out) ** 2);
    const facing = Math.sqrt(1 - out * out);
    const light = clamp(0.25 - u * 0.55 - v * 0.3 + facing * 0.5);
    const belt = belts(0, 128 + (v - facing * 0.25) * RADIUS + storms(x, y) * 6);
    const body = dither(BANDS, light * (0.55 + belt * 0.6), x, y);
    return isRing && v > 0 ? mix(body, ringColour, 0.85) : body;
  });
}

/** The glow along the horizon, barred with far cloud. The client draws it eight times as wide as high. */
export function sunrise(): Canvas {
  const bars = noise("bars", 512, 7, 90);
  return new Canvas(512, 64).fill((x, y) => {
    const [aside, up] = [Math.abs(x - 255.5) / 256, 1 - y / 63];
    const out = Math.hypot(aside, Math.max(0, up - 0.2) * 1.15);
    const bar = smoothstep(0.55, 0.75, bars(x, y));
    return fade(gradient(DUSK, out + bar * 0.3), smoothstep(1, 0.1, out) * smoothstep(1, 0.6, up));
  });
}
