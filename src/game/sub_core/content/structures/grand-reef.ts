import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";
import { FOOTING, lumps, overgrow, type Overgrowth } from "./reef";

/** A floating globe on a tether. */
export function moonbulb(seed: number, bulb: string, radius: number): Schematic {
  const random = new Random(seed);
  const centre = Math.round(radius * 2.2) + random.integer(1, 13);
  const shape = new Sculpture().fill(Math.floor(radius), centre + radius, (x, y, z) => {
    // Short of the skin, so that no corner of a node stands out of it.
    if (x * x + (y - centre) ** 2 + z * z < (radius - 0.5) ** 2) return "sub_core:moonbulb_flesh";
    return x === 0 && z === 0 && y < centre ? "sub_core:moonbulb_tether" : undefined;
  });
  shape.set(0, centre, 0, bulb, random.integer(0, 239));
  return shape.toSchematic();
}

/** A tall stack and two lesser ones on one mound. Each is hottest at the top, where its vent is. */
export function chimneys(seed: number, overgrowth: Overgrowth): Schematic {
  const random = new Random(seed);
  const stacks = [random.integer(10, 14), random.integer(5, 8), random.integer(3, 5)].map((height, index) => {
    const [bearing, out] = [seed + index * 2.4, index === 0 ? 0 : 4];
    return {
      x: Math.round(out * Math.sin(bearing)),
      y: FOOTING + height,
      z: Math.round(out * Math.cos(bearing)),
    };
  });
  const shape = new Sculpture().fill(8, stacks[0]!.y, (x, y, z) => {
    const lump = lumps.at3(x / 2.5 + seed, y / 2.5, z / 2.5);
    for (const top of stacks) {
      const down = (top.y - y) / top.y;
      const radius = 0.9 + down * (1 + 0.7 * lump) + top.y * 0.3 * down ** 3;
      if (down > 0 && (x - top.x) ** 2 + (z - top.z) ** 2 < radius * radius)
        return lump * 0.9 + 0.25 > down ? "sub_core:hot_chimney" : "sub_core:chimney";
    }
    return undefined;
  });
  overgrow(shape, random, overgrowth);
  // Last, so that nothing grows in a vent's place or on top of it.
  for (const { x, y, z } of stacks) shape.set(x, y, z, "sub_core:vent");
  return shape.toSchematic();
}
