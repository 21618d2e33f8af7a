import { Canvas, clamp, fade, smoothstep } from "../kit/paint";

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

/** A lamp's beam as its bearer sees it: a cone from the hand that opens round the crosshair. */
export const beam = (): Canvas =>
  new Canvas(320, 180).fill((x, y) => {
    const [dx, dy] = [x - 228, y - 118];
    const along = clamp((dx * -68 + dy * -28) / (68 * 68 + 28 * 28));
    const out = Math.hypot(dx + 68 * along, dy + 28 * along) / (9 + 52 * along);
    return fade("#e6fff4", (0.3 - 0.17 * along) * (1 - smoothstep(0.25, 1, out)));
  });

/** White, for a lamp's own colour. */
export const halo = (): Canvas =>
  new Canvas(64).fill((x, y) => fade("#ffffff", Math.max(0, 1 - Math.hypot(x - 31.5, y - 31.5) / 31.5) ** 2));
