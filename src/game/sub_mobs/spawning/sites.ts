import { bearingFrom, get_terrain_height } from "../../mobkit/index";
import { between } from "../chance";
import { isHabitat, type Spawn } from "./registry";

/** A place for a spawn in the column at `x` and `z`, between two heights. */
export function siteInColumn(
  spawn: Spawn,
  x: number,
  z: number,
  low: number,
  high: number,
): Vector | undefined {
  const [bottom, top] = [Math.max(low, spawn.height_min), Math.min(high, spawn.height_max)];
  if (bottom > top) return undefined;
  const site = vector.new(x, between(bottom, top), z);
  if (spawn.above_floor !== undefined) {
    // From the upper half, so that open ground is found more often than caves.
    site.y = between((bottom + top) / 2, top);
    const floor = get_terrain_height(site, Math.ceil(top - bottom));
    if (floor === undefined) return undefined;
    site.y = floor + between(spawn.above_floor[0], spawn.above_floor[1]);
  }
  return site.y >= low && site.y <= high && isHabitat(spawn, site) ? site : undefined;
}

/** A place for a spawn `distance` from a player. One on the floor may be further, up to `range`. */
export function siteNear(
  spawn: Spawn,
  player: PlayerRef,
  distance: number,
  range: number,
): Vector | undefined {
  const centre = player.get_pos();
  const way = core.yaw_to_dir(bearingFrom(player));
  if (spawn.above_floor !== undefined) {
    const rise = Math.sqrt(range * range - distance * distance);
    const [x, z] = [centre.x + way.x * distance, centre.z + way.z * distance];
    return siteInColumn(spawn, x, z, centre.y - rise, centre.y + rise);
  }
  // Mostly level with the player, unless the spawn's heights lie only above or below.
  const [least, most] = [spawn.height_min - centre.y, spawn.height_max - centre.y];
  const low = Math.max(least, Math.min(most, 0) - distance / 2, -distance);
  const high = Math.min(most, Math.max(least, 0) + distance / 2, distance);
  if (low > high) return undefined;
  const rise = between(low, high);
  const across = Math.sqrt(distance * distance - rise * rise);
  const site = vector.offset(centre, way.x * across, rise, way.z * across);
  return isHabitat(spawn, site) ? site : undefined;
}
