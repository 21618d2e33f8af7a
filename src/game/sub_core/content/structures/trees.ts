import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";
import { MODEL_TURNS } from "../nodes/kinds";

const BARK = "sub_core:lantern_bark";
const LEAVES = "sub_core:lantern_leaves";

/** How far a lantern tree's roots go into the ground. */
export const ROOTS = 2;

export function parasolPalm(seed: number): Schematic {
  const height = 4 + (seed % 5);
  const palm = new Sculpture();
  for (let y = 0; y < height; y++) palm.set(0, y, 0, "sub_core:palm_trunk", (y % 2) * 20);
  palm.set(0, height, 0, "sub_core:palm_crown", new Random(seed).integer(0, MODEL_TURNS.max_param2));
  return palm.toSchematic();
}

/** A dome of leaves with fruit under its rim. */
function canopy(tree: Sculpture, random: Random, centre: Position, radius: number): void {
  const reach = Math.ceil(radius);
  for (let east = -reach; east <= reach; east++) {
    for (let north = -reach; north <= reach; north++) {
      const out = Math.sqrt(east * east + north * north) / radius;
      if (out > 1) continue;
      const [x, z] = [centre.x + east, centre.z + north];
      const low = centre.y - (out > 0.75 ? 1 : 0);
      const high = centre.y + (out < 0.5 ? 1 : out > 0.88 ? -1 : 0);
      for (let y = low; y <= high; y++) tree.set(x, y, z, LEAVES);
      if (out > 0.5 && random.next() < 0.13 && tree.nameAt(x, low - 1, z) === undefined)
        tree.set(x, low - 1, z, "sub_core:ripe_lantern");
    }
  }
}

/** Tiers of leaves on a forked trunk. The lowest tier's fruit is in reach from the ground. */
export function lanternTree(seed: number): Schematic {
  const random = new Random(seed);
  const height = ROOTS + random.integer(7, 10);
  const tree = new Sculpture().fill(1, height - 1, (x, y, z) => {
    const out = Math.abs(x) + Math.abs(z);
    return out === 0 || (out === 1 && y <= ROOTS - ((x + seed) % 2)) ? BARK : undefined;
  });
  const [east, north] = random.pick([
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ] as const);
  for (const [side, y] of [
    [1, ROOTS + 5],
    [-1, height - 2],
  ] as const) {
    canopy(tree, random, { x: 3 * side * east, y, z: 3 * side * north }, random.between(2.3, 3));
    for (let out = 1; out <= 3; out++)
      tree.set(out * side * east, y - (out < 3 ? 2 : 1), out * side * north, BARK);
    tree.set(3 * side * east, y - 2, 3 * side * north, BARK);
  }
  canopy(tree, random, { x: 0, y: height, z: 0 }, random.between(3.4, 4.4));
  return tree.toSchematic();
}
