import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";
import { FOOTING, lumps } from "./reef";

/** Hangs `strand`, ending in its `_tip`, from `top` down. It stops short of whatever is in the way. */
export function hang(sculpture: Sculpture, { x, y: top, z }: Position, length: number, strand: string): void {
  for (let y = top; y > top - length && sculpture.nameAt(x, y, z) === undefined; y--) {
    sculpture.set(x, y, z, y === top - length + 1 ? `${strand}_tip` : strand);
  }
}

export function strandOf(strand: string, length: number): Schematic {
  const sculpture = new Sculpture();
  hang(sculpture, { x: 0, y: length - 1, z: 0 }, length, strand);
  return sculpture.toSchematic();
}

/** A cone of rock with strands round it and at its point. Its top `FOOTING` layers belong in the roof. */
export function stalactite(seed: number, rock: string, strand: string): Schematic {
  const random = new Random(seed);
  const [drip, length, girth] = [random.integer(2, 4), random.integer(7, 12), random.between(2, 3)];
  const top = drip + length + FOOTING;
  const cone = new Sculpture().fill(4, top, (x, y, z) => {
    const share = Math.min(1, (y - drip) / length);
    const radius = 0.5 + share ** 2 * girth * (1 + 0.4 * lumps.at3(x / 2 + seed, y / 9, z / 2));
    return share >= 0 && x * x + z * z < radius * radius ? rock : undefined;
  });
  hang(cone, { x: 0, y: drip - 1, z: 0 }, drip, strand);
  for (let count = 0; count < 3; count++) {
    const bearing = seed + count * 2.1;
    const [x, z] = [Math.round(girth * Math.sin(bearing)), Math.round(girth * Math.cos(bearing))];
    let y = top;
    while (cone.nameAt(x, y, z) !== undefined) y--;
    hang(cone, { x, y, z }, random.integer(5, 8), strand);
  }
  return cone.toSchematic();
}
