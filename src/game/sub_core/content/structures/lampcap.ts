import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";
import { hang } from "./hanging";
import { FOOTING } from "./reef";

/** A giant mushroom: a bowed stalk under a hollow dome, with threads that hang from its gills. */
export function lampcap(seed: number, radius: number): Schematic {
  const random = new Random(seed);
  const eaves = FOOTING + Math.round(radius * random.between(1.3, 1.9));
  const dome = 1.2 + radius * random.between(0.36, 0.5);
  const bearing = random.between(0, 2 * Math.PI);
  const crown = eaves + Math.ceil(dome);
  const skinAt = (up: number): number => radius * Math.sqrt(Math.max(0, 1 - (up / dome) ** 2));
  const shape = new Sculpture().fill(Math.ceil(radius), crown, (x, y, z) => {
    const out = Math.sqrt(x * x + z * z);
    const up = y - eaves;
    if (up >= 0) {
      if (out >= skinAt(up)) return undefined;
      if (up === 0 && out > radius - 1.3) return "sub_core:lampcap_rim";
      if (up > 0)
        return up === 1 && out < Math.min(skinAt(2), radius - 1.3)
          ? "sub_core:lampcap_gills"
          : "sub_core:lampcap_skin";
    }
    // The foot stays under the middle, where the ground's height is known.
    const bow = radius * 0.16 * Math.sin((Math.PI * Math.max(0, y - FOOTING)) / (eaves - FOOTING));
    const girth = 0.6 + radius * (0.085 + 0.2 * (1 - y / eaves) ** 3);
    const fromStalk = (x - bow * Math.sin(bearing)) ** 2 + (z - bow * Math.cos(bearing)) ** 2;
    return fromStalk < girth * girth ? "sub_core:lampcap_stalk" : undefined;
  });
  for (let thread = 0; thread < radius - 3; thread++) {
    const [turn, out] = [random.between(0, 2 * Math.PI), radius - random.between(2.2, 3)];
    const from = { x: Math.round(out * Math.sin(turn)), y: eaves, z: Math.round(out * Math.cos(turn)) };
    hang(shape, from, random.integer(3, 6), "sub_core:glow_thread");
  }
  return shape.toSchematic();
}
