import { clamp } from "../../sub_core/index";
import { framesOf } from "../places/frame";
import { SHIP } from "../places/sites";

/** Along the ship, from her drives to her break. */
const LEAK = { from: -65, to: 25 };

export function distanceFromLeak(pos: Position): number {
  const [ship] = framesOf(SHIP);
  if (ship === undefined) return math.huge;
  const along = clamp(vector.dot(vector.subtract(pos, ship.origin), ship.right), LEAK.from, LEAK.to);
  return vector.distance(pos, { ...ship.at(along, 0, 0), y: 0 });
}
