import { EYE_HEIGHT, perPlayer, playAt, refuse, type Seat, setSeat, uptime } from "../../sub_core/index";
import { showContacts } from "../fittings/sonar";
import { S } from "../text";
import type { Vehicle } from "../vehicle/fleet";
import { setClaim } from "./claims";
import { exitOf } from "./exits";
import { hideHelp, showHelp } from "./help";
import { add_huds, remove_huds } from "./huds";

export const CABIN_SOUND = "sub_vehicles_cabin";
/** In tenths of a node: the view from behind looks over the hull. */
const CHASE_VIEW = { x: 0, y: 15, z: -5 };
const NO_OFFSET = { x: 0, y: 0, z: 0 };

export interface Ride {
  readonly vehicle: Vehicle;
  /** The view that the player was attached to. The vehicle may have a new one by now. */
  readonly object: ObjectRef;
  readonly place: number;
  readonly seat: Seat;
  readonly since: number;
  /** The key that gets out must be let go first, and a held button is one click. */
  exitKeyHeld: boolean;
  buttonHeld: boolean;
  clickedAt: number;
  /** What the camera was last moved by, for a seat that is off the vehicle's upright axis. */
  cameraShift: Position;
}

const stateOf = perPlayer((): { ride?: Ride } => ({}));

export function rideOf(player: PlayerRef): Ride | undefined {
  return stateOf(player).ride;
}

/** The client puts the camera at the vehicle's origin, plus an offset that turns with the look and not the hull. */
export function followSeat(player: PlayerRef, ride: Ride, rotation: Position): void {
  const eyes = ride.vehicle.definition.seats[ride.place]!;
  if (vector.length(eyes) === 0) return;
  ride.seat.eyes = vector.rotate(eyes, rotation);
  const seen = vector.rotate(ride.seat.eyes, { x: 0, y: -player.get_look_horizontal(), z: 0 });
  const shift = vector.offset(seen, 0, -eyes.y, 0);
  if (vector.distance(shift, ride.cameraShift) < 0.02) return;
  ride.cameraShift = shift;
  player.set_eye_offset(vector.multiply(shift, 10), CHASE_VIEW);
}

/** Undoes all that boarding did to the player, but leaves them where they are, and their claim standing. */
export function unseat(player: PlayerRef): Ride | undefined {
  const ride = rideOf(player);
  if (ride === undefined) return undefined;
  stateOf(player).ride = undefined;
  ride.vehicle.crew.delete(ride.place);
  ride.vehicle.save();
  if (player.get_attach()[0] === ride.object) player.set_detach();
  player.set_properties({ eye_height: EYE_HEIGHT, pointable: true });
  player.set_eye_offset(NO_OFFSET, NO_OFFSET);
  player.hud_set_flags({ wielditem: true });
  setSeat(player, undefined);
  remove_huds(player);
  hideHelp(player);
  showContacts(player, []);
  return ride;
}

/** Seats a player, out of any other seat. False, with the reason told, if there is no room. */
export function board(player: PlayerRef, vehicle: Vehicle): boolean {
  const [place, object] = [vehicle.freeSeat(), vehicle.object()];
  if (object === undefined || player.get_hp() <= 0) return false;
  if (place === undefined) {
    refuse(player, S("Every seat is taken."));
    return false;
  }
  unseat(player);
  const eyes = vehicle.definition.seats[place]!;
  const seat = { eyes, hasAir: vehicle.data.charge > 0, soundBed: CABIN_SOUND };
  const since = uptime();
  stateOf(player).ride = {
    vehicle,
    object,
    place,
    seat,
    since,
    exitKeyHeld: true,
    buttonHeld: false,
    clickedAt: 0,
    cameraShift: NO_OFFSET,
  };
  vehicle.crew.set(place, player);
  setClaim(player, vehicle);
  setSeat(player, seat);
  player.set_look_horizontal(vehicle.data.yaw);
  player.set_look_vertical(0);
  player.set_attach(object, "", vector.multiply(vector.offset(eyes, 0, -EYE_HEIGHT, 0), 10));
  player.set_properties({ eye_height: eyes.y, pointable: false });
  player.set_eye_offset(NO_OFFSET, CHASE_VIEW);
  player.hud_set_flags({ wielditem: false });
  add_huds(player, object);
  showHelp(player, vehicle, true);
  playAt("sub_vehicles_board", vehicle.kept.pos);
  return true;
}

/** A client may hear of the move before it hears that it is free, and then stays in the seat. So it is told twice. */
function setDown(player: PlayerRef, exit: Vector): void {
  player.set_pos(exit);
  core.after(0.15, () => {
    if (!player.is_valid() || player.get_attach()[0] !== undefined) return;
    if (vector.distance(player.get_pos(), exit) < 6) player.set_pos(exit);
  });
}

export function disembark(player: PlayerRef): void {
  const vehicle = unseat(player)?.vehicle;
  if (vehicle === undefined) return;
  setClaim(player, undefined);
  setDown(player, exitOf(vehicle));
  playAt("sub_vehicles_leave", vehicle.kept.pos);
}
