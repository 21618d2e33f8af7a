import { group, panel, type Shape, type Vec3 } from "../kit/mesh";
import { hash, tone, type Ramp } from "../kit/paint";
import { Swatch } from "./swatch";

/** Wavy strands that start at the picture's foot. */
export const strands = (shades: Ramp): Swatch =>
  new Swatch(2, 3, 20, (across, down, x) => {
    const up = 1 - down / 3;
    const place = (across + 0.09 * Math.sin(down * 4.5 + across * 3) * up) * 4;
    const strand = Math.floor(place);
    const length = (0.45 + 0.55 * hash(strand, 0, 7)) * (1 - 0.55 * (across - 1) ** 2);
    const half = 0.42 * Math.sqrt(Math.max(0, 1 - up / length));
    const aside = place - strand - 0.5;
    return x > 0 && Math.abs(aside) < half
      ? tone(shades, 0.25 + (0.7 * up) / length + aside * 0.4)
      : undefined;
  });

/** A tuft that stands on a point, or hangs from it if its height is below 0. */
export function tuft(swatch: Swatch, at: Vec3, height: number): Shape {
  const blade = swatch
    .on(panel(Math.min(2.2, Math.abs(height)), 1))
    .move(0, 0.42, 0)
    .scale(1, height, 1);
  return group(blade, blade.rotate(0, 90, 0))
    .rotate(0, (at[0] * 71 + at[2] * 37) % 90, 0)
    .move(...at);
}
