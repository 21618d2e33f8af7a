import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";
import { MODEL_TURNS, SPRITE_TURNS } from "../nodes/kinds";
import { FOOTING, lumps } from "./reef";

const BRINE = "sub_core:brine";
const SHORE = 1.8;

/** A level pool. Higher ground bounds it, and over lower ground its own wall of salt holds it in. */
export function brinePool(seed: number, radius: number): Schematic {
  const basin = new Sculpture().fill(Math.ceil(radius * 1.35 + SHORE), FOOTING, (x, y, z) => {
    const pastEdge = Math.sqrt(x * x + z * z) - radius * (1 + 0.35 * lumps.at2(x / 6 + seed * 5, z / 6));
    if (pastEdge > SHORE) return undefined;
    return y === FOOTING && pastEdge < 0 ? BRINE : "sub_core:salt_crust";
  });
  const shore = basin.ledges().filter(({ x, y, z }) => basin.nameAt(x, y - 1, z) !== BRINE);
  const random = new Random(seed);
  for (const { x, y, z } of shore) {
    const roll = random.next();
    if (roll < 0.03) basin.set(x, y, z, "sub_core:nickel_outcrop", random.integer(0, MODEL_TURNS.max_param2));
    else if (roll < 0.15) basin.set(x, y, z, "sub_core:brine_lily", SPRITE_TURNS.param2);
  }
  return basin.toSchematic();
}
