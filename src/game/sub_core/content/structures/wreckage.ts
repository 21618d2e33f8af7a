// What fell from the ship, and what the fall did to the sand.
import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";
import { lumps, overgrow, type Overgrowth } from "./reef";

/** How many layers lie in the ground: enough that nothing hangs over the slope. */
export const BURIED = 6;

const PLATING = "sub_core:scorched_plating";
const GIRDER = "sub_core:rusted_girder";

/** A slab of hull that struck edge first. Its frame sticks out where the skin has torn away. */
export function hullPlate(seed: number, overgrowth: Overgrowth): Schematic {
  const random = new Random(seed);
  const alongX = seed % 2 === 0;
  const halfWidth = random.integer(2, 4);
  const height = BURIED + random.integer(5, 10);
  const lean = random.pick([-0.25, -0.15, 0.15, 0.25]);
  const tear = random.pick([-0.9, 0.9]);
  const plate = new Sculpture();
  for (let along = -halfWidth; along <= halfWidth; along++) {
    const skin = height - 2 + along * tear + random.between(-1, 1);
    const top = along % 2 === 0 ? skin + random.between(1, 4) : skin;
    for (let y = 0; y <= top; y++) {
      for (let layer = y - 1; layer <= y; layer++) {
        const across = Math.round((layer - BURIED) * lean);
        plate.set(alongX ? along : across, y, alongX ? across : along, y <= skin ? PLATING : GIRDER);
      }
    }
  }
  return overgrow(plate, random, overgrowth);
}

/** The frames of a length of hull, like the ribs of a carcass. */
export function ribCage(seed: number, overgrowth: Overgrowth): Schematic {
  const random = new Random(seed);
  const alongX = seed % 2 === 0;
  const radius = random.between(6.5, 9);
  const cage = new Sculpture();
  for (let along = -8; along <= 8; along++) {
    const isRib = along % 4 === 0;
    const breaksAt = random.between(0.35, 1.3) * Math.PI;
    for (let angle = -0.8; angle < Math.PI + 0.8; angle += 0.04) {
      const across = Math.round(radius * Math.cos(angle));
      const y = BURIED + Math.round(radius * 1.2 * Math.sin(angle));
      const hasSkin = angle < 0.75 + 0.7 * lumps.at3(along / 5, seed, 0.5);
      if (hasSkin || (isRib && (angle < breaksAt || angle > 2.7)))
        cage.set(alongX ? along : across, y, alongX ? across : along, isRib ? GIRDER : PLATING);
    }
  }
  return overgrow(cage, random, overgrowth);
}

/** A beam driven into the sand, and folded by the blow. */
export function bentGirder(seed: number): Schematic {
  const random = new Random(seed);
  const [east, north] = random.pick([
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ] as const);
  const knee = BURIED + random.integer(3, 8);
  const beam = new Sculpture();
  let [out, y] = [0, 0];
  for (let piece = 0; piece < knee + 6; piece++) {
    beam.set(out * east, y, out * north, GIRDER);
    if (piece === knee - 3 || (piece >= knee && piece % 3 !== 2)) out++;
    else y++;
  }
  return beam.toSchematic();
}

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
