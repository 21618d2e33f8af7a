import { EYE_HEIGHT } from "../../sub_core/index";
import { fits, type Hull, sweep } from "../rules/sweep";
import type { Vehicle } from "../vehicle/fleet";
import { blocksHulls, isSolid } from "../waterway";

const DIVER: Hull = [-0.3, 0, -0.3, 0.3, 1.77, 0.3];
const HEAD: Hull = [-0.2, -0.2, -0.2, 0.2, 0.2, 0.2];
const GAP = 0.7;
/** Eighths of a turn from straight ahead: the sides first. */
const BEARINGS = [2, -2, 1, -1, 3, -3, 0, 4];

/** Where a diver's feet go on getting out: clear of the hull and of rock, and never beyond a wall. */
export function exitOf({ kept: { pos }, data, definition: { hull } }: Vehicle): Vector {
  if (data.berth !== undefined) return vector.copy(data.berth.quay);
  const beam = Math.max(-hull[0], -hull[2], hull[3], hull[5]) + GAP;
  const beside = BEARINGS.map((eighths) => {
    const { x, z } = core.yaw_to_dir(data.yaw + (eighths * Math.PI) / 4);
    const reach = beam / Math.max(Math.abs(x), Math.abs(z));
    return vector.new(x * reach, Math.max(hull[1], -EYE_HEIGHT), z * reach);
  });
  const offsets = [...beside, vector.new(0, hull[4] + 0.1, 0), vector.new(0, hull[1] - DIVER[4] - 0.1, 0)];
  const clear = offsets.find(
    (offset) =>
      fits(vector.add(pos, offset), DIVER, blocksHulls) &&
      sweep(pos, vector.offset(offset, 0, 1, 0), HEAD, isSolid).stopped.length === 0,
  );
  // In a tunnel that it only just fits, the one free place is the vehicle's own.
  return vector.add(pos, clear ?? vector.new(0, hull[1], 0));
}
