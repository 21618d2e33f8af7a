// What the fall of the ship did to the sand.
import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";
import { overgrow, type Overgrowth } from "./reef";

/** How many layers lie in the ground: enough that nothing hangs over the slope. */
export const BURIED = 6;

/** The crown of molten sand that something heavy threw up. */
export function glassCrater(seed: number, overgrowth: Overgrowth): Schematic {
  const random = new Random(seed);
  const radius = random.between(3.5, 5.5);
  const heading = random.between(0, 2 * Math.PI);
  const crater = new Sculpture().fill(8, BURIED + 6, (x, y, z) => {
    const bearing = Math.atan2(z, x) + heading;
    const out = Math.sqrt(x * x + z * z);
    const up = y - BURIED;
    if (up < 0) return out < radius + 1 - up * 0.3 ? "sub_core:blast_glass" : undefined;
    const tongue = Math.max(0, Math.cos(7 * bearing)) * (3 + 2 * Math.cos(bearing));
    return Math.abs(out - radius - up * 0.35) < 0.8 && up <= tongue ? "sub_core:blast_glass" : undefined;
  });
  return overgrow(crater, random, overgrowth);
}
