import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";
import { hang } from "./hanging";
import { FOOTING } from "./reef";

/** Each model, with the radius and height of its cap and the height of its stalk. */
export const LAMPCAPS = {
  broad_lampcap: { radius: 10, dome: 4.6, stalk: 14 },
  tall_lampcap: { radius: 6.5, dome: 5, stalk: 12 },
  bell_lampcap: { radius: 3.6, dome: 4, stalk: 5 },
};

/** A giant mushroom with threads under it. Its model neither collides nor lights its surroundings, so nodes fill it. */
export function lampcap(seed: number, name: keyof typeof LAMPCAPS): Schematic {
  const { radius, dome, stalk } = LAMPCAPS[name];
  const random = new Random(seed);
  const eaves = FOOTING + stalk - (seed % 3);
  const gills = radius > 5 ? 2 : 1;
  const shape = new Sculpture().fill(Math.floor(radius), eaves + dome, (x, y, z) => {
    const [out, up] = [Math.sqrt(x * x + z * z), y - eaves];
    if (up < gills) return out === 0 ? "sub_core:lampcap_stalk" : undefined;
    // Short of the skin, so that no corner of a node stands out of it.
    if (((out + 1) / radius) ** 2 + ((up + 0.7) / dome) ** 2 > 1) return undefined;
    return up === gills ? "sub_core:lampcap_rim" : "sub_core:lampcap_skin";
  });
  shape.set(0, eaves, 0, `sub_core:${name}`, random.integer(0, 239));
  for (let thread = 0; thread < radius * 1.5 - 4; thread++) {
    const [turn, out] = [random.between(0, 2 * Math.PI), radius - random.between(1, 2.5)];
    const from = { x: Math.round(out * Math.sin(turn)), y: eaves, z: Math.round(out * Math.cos(turn)) };
    hang(shape, from, random.integer(3, 6), "sub_core:glow_thread");
  }
  return shape.toSchematic();
}
