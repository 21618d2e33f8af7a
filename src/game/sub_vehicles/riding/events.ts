import { everyPlayer, playFor, uptime } from "../../sub_core/index";
import { switchDrill } from "../fittings/drill";
import type { Vehicle } from "../vehicle/fleet";
import { setClaim } from "./claims";
import { disembark, followSeat, type Ride, rideOf, unseat } from "./crew";
import { HELP_SECONDS, showHelp } from "./help";
import { update_huds } from "./huds";

/** A held button repeats its punch sooner than this. */
const CLICK_GAP = 0.35;

export function switchLights(vehicle: Vehicle): void {
  vehicle.data.lights = !vehicle.data.lights;
  vehicle.save();
}

/** The left button. It comes as a punch, or with a tool in hand only as a key, and often as both. */
export function click(player: PlayerRef, ride: Ride): void {
  // One slow step can outlast the gap.
  const isNew = !ride.buttonHeld && uptime() > ride.clickedAt + CLICK_GAP;
  ride.buttonHeld = true;
  ride.clickedAt = uptime();
  if (!isNew || ride.vehicle.pilot() !== player) return;
  playFor("sub_crafts_switch", player);
  if (ride.vehicle.definition.drill === undefined) switchLights(ride.vehicle);
  else switchDrill(ride.vehicle);
}

everyPlayer(0, (player) => {
  const ride = rideOf(player);
  if (ride === undefined) return;
  const { object } = ride;
  if (!object.is_valid() || player.get_attach()[0] !== object) {
    // Another mod has freed the player, or has removed the view. A new view will seat them again.
    unseat(player);
    if (object.is_valid()) setClaim(player, undefined);
    return;
  }
  const { aux1, dig } = player.get_player_control();
  if (aux1 && !ride.exitKeyHeld) return disembark(player);
  ride.exitKeyHeld = aux1;
  if (dig) click(player, ride);
  else ride.buttonHeld = false;
  ride.seat.hasAir = ride.vehicle.data.charge > 0;
  followSeat(player, ride, object.get_rotation());
});

everyPlayer(0.25, (player) => {
  const ride = rideOf(player);
  if (ride === undefined) return;
  update_huds(player);
  showHelp(player, ride.vehicle, uptime() < ride.since + HELP_SECONDS);
});

// The hull shields those inside it. Cancelling the punch itself would crash a 5.10 server when there is no puncher.
core.register_on_player_hpchange(
  (player, change, reason) => (reason.type === "punch" && rideOf(player) !== undefined ? 0 : change),
  true,
);

// Before the death itself, so that the diver's cache is left outside, where it can be reached.
core.register_on_player_hpchange((player, change) => {
  if (player.get_hp() + change <= 0) disembark(player);
});

core.register_on_dieplayer((player) => {
  disembark(player);
  setClaim(player, undefined);
});

core.register_on_leaveplayer((player) => void unseat(player));
