import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";

/** Seeds hang in the lower half, where a diver passes. */
export function creepvine(height: number, seeded: boolean): Schematic {
  const random = new Random(height);
  const cluster = seeded ? random.integer(4, Math.max(5, height >> 1)) : -2;
  const pieceAt = (y: number): string => {
    if (y === 0) return "sub_core:creepvine_stalk";
    if (y === height) return "sub_core:creepvine_tip";
    if (y === cluster || y === cluster + 2) return "sub_core:creepvine_with_cluster";
    const leafy = y > cluster + 3 && y % 2 === 0 && random.next() < 0.25 + y / height;
    return leafy ? "sub_core:bushy_creepvine" : "sub_core:creepvine_stem";
  };
  const vine = new Sculpture();
  // The vine twists, so that overlapping pieces never lie in one plane and flicker.
  for (let y = 0; y <= height; y++) vine.set(0, y, 0, pieceAt(y), (height * 7 + y * 13) % 240);
  return vine.toSchematic();
}

export function droopingStinger(length: number): Schematic {
  return new Sculpture()
    .fill(0, length - 1, (_x, y) => (y === 0 ? "sub_core:drooping_stinger_tip" : "sub_core:drooping_stinger"))
    .toSchematic();
}
