import { Canvas, fade, smoothstep } from "../kit/paint";

/** A few rays side by side, which spread and die away as they go down. */
export const shaft = (): Canvas =>
  new Canvas(64, 128).fill((x, y) => {
    const down = y / 127;
    const across = (x - 31.5) / 31.5 / (0.55 + 0.45 * down);
    const rays = 0.7 + 0.2 * Math.cos(across * 9 + 1) + 0.1 * Math.cos(across * 21);
    const edges = 1 - smoothstep(0.1, 1, Math.abs(across));
    return fade("#c8fff0", rays * edges * smoothstep(0, 0.1, down) * (1 - down) ** 1.5);
  });

/** The sun through waves: a bright core in a wide, uneven halo. */
export const sunBlur = (): Canvas =>
  new Canvas(256).fill((x, y) => {
    const out = Math.hypot(x - 127.5, y - 127.5) / 127.5;
    const angle = Math.atan2(y - 127.5, x - 127.5);
    const spokes = 1 + 0.25 * out * (Math.cos(angle * 11) + Math.cos(angle * 17 + 1));
    return fade("#f0fff8", Math.min(1, 1.25 * spokes * Math.max(0, 1 - out) ** 2.2));
  });
