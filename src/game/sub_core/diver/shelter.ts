import { SIDES } from "../world/generator/plan";
import { WAVES } from "./place";

const HEADROOM = 6;
const ROOM = 8;

/** Whether dry eyes are indoors: anywhere under the sea, or above it with a roof and walls on all but one side. */
export function isIndoors(eyes: Position): boolean {
  if (eyes.y < WAVES) return true;
  const isOpen = (way: Position, reach: number): boolean =>
    core.line_of_sight(eyes, vector.add(eyes, vector.multiply(way, reach)))[0];
  return !isOpen({ x: 0, y: 1, z: 0 }, HEADROOM) && SIDES.filter((side) => isOpen(side, ROOM)).length <= 1;
}
