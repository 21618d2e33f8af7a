import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";
import { overgrow, type Overgrowth } from "./reef";

/** These stand on steep ground, so they reach far down into it. */
export const DEEP_FOOTING = 13;

/** A bundle of prisms, `height` tall in the middle, that steps down outward. */
export function basaltColumns(
  seed: number,
  radius: number,
  height: number,
  crust: string,
  overgrowth: Overgrowth,
): Schematic {
  const random = new Random(seed);
  const bundle = new Sculpture();
  for (let row = -radius; row <= radius; row += 2) {
    // Rows are staggered, as in a honeycomb.
    for (let column = -radius + (row % 4 < 2 ? 0 : 1); column <= radius; column += 2) {
      const out = Math.sqrt(row * row + column * column) / (radius + 0.6);
      if (out > 1) continue;
      const top = DEEP_FOOTING + Math.round(height * (1 - out ** 1.5) * random.between(0.6, 1.05));
      const cap = random.next() < 0.6 ? crust : "sub_core:columnar_basalt";
      for (let corner = 0; corner < 4; corner++) {
        for (let y = 0; y <= top; y++)
          bundle.set(
            column + (corner & 1),
            y,
            row + (corner >> 1),
            y < top ? "sub_core:columnar_basalt" : cap,
          );
      }
    }
  }
  return overgrow(bundle, random, overgrowth);
}
