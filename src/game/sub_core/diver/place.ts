import { waterOf } from "../water/registry";
import { seatOf } from "./seat";

/** The height of the water's top face. */
export const WAVES = 0.5;
export const EYE_HEIGHT = 1.625;

export function eyesOf(player: PlayerRef): Vector {
  const eyes = player.get_pos();
  const seat = seatOf(player);
  if (seat !== undefined) return vector.add(eyes, seat.eyes);
  eyes.y += EYE_HEIGHT;
  return eyes;
}

export function depthOf(player: PlayerRef): number {
  return Math.max(0, WAVES - eyesOf(player).y);
}

/** Whether there is water at a place. Map that has not loaded yet counts as the sea that it will be. */
export function isWaterAt(pos: Position): boolean {
  const { name } = core.get_node(pos);
  return name === "ignore" ? pos.y < WAVES : waterOf(name) !== undefined;
}
