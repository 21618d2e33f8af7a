import { everyPlayer, get_floor_height, notify, seatOf, setSeat } from "../../sub_core/index";
import { S } from "../text";
import { isMapped, requestMap } from "../waterway";
import { claimedBy, hasClaim, setClaim } from "./claims";
import { board, CABIN_SOUND, rideOf } from "./crew";

/** Of the feet, with the head above the waves. */
const TREADING_Y = -0.8;

function bringToSurface(player: PlayerRef, reason: string): void {
  const { x, z } = player.get_pos();
  setClaim(player, undefined);
  setSeat(player, undefined);
  player.set_pos({ x, y: Math.max(TREADING_Y, (get_floor_height(x, z) ?? -math.huge) + 1), z });
  notify(player, reason, "warning");
}

// Whoever left the game aboard comes back aboard, wherever the vehicle has been taken since.
everyPlayer(0.1, (player) => {
  if (rideOf(player) !== undefined || !hasClaim(player)) return;
  const vehicle = claimedBy(player);
  if (player.get_hp() <= 0) return setClaim(player, undefined);
  if (vehicle === undefined)
    return bringToSurface(player, S("Your vehicle is gone. You have been brought to the surface."));
  if (vehicle.freeSeat() === undefined)
    return bringToSurface(player, S("Your seat is taken. You have been brought to the surface."));
  const { pos } = vehicle.kept;
  if (isMapped(pos) && vehicle.kind.keeper.show(vehicle.kept) !== undefined)
    return void board(player, vehicle);
  requestMap(pos);
  // They must not drown while the map loads.
  if (seatOf(player) === undefined)
    setSeat(player, { eyes: vector.zero(), hasAir: true, soundBed: CABIN_SOUND });
});
