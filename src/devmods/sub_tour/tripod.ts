import { addOxygen, everyPlayer, SHADOW_INTENSITY } from "../../game/sub_core/index";
import { directionOf, type View } from "./view";

export const CAMERA_PLAYER = "camera";

const POSITION_SLACK = 0.05;
const ANGLE_SLACK = 0.003;

/** Puts the player's eye on the view. Called every step, since the game may move or turn the player too. */
export function holdStill(player: PlayerRef, view: View): void {
  const feet = vector.offset(view.at, 0, -(player.get_properties().eye_height ?? 0), 0);
  if (vector.distance(player.get_pos(), feet) > POSITION_SLACK) player.set_pos(feet);
  const direction = directionOf(view);
  const yaw = core.dir_to_yaw(direction);
  // The client cannot look straight up or down.
  const pitch = math.max(-1.56, math.min(1.56, -math.asin(direction.y)));
  if (math.abs(math.sin((player.get_look_horizontal() - yaw) / 2)) > ANGLE_SLACK)
    player.set_look_horizontal(yaw);
  if (math.abs(player.get_look_vertical() - pitch) > ANGLE_SLACK) player.set_look_vertical(pitch);
}

/**
 * A client renews its shadows only in frames that take under 0.2 s. A slow one would keep those of its
 * first, empty frames, which turn the world black. So they are off until a scene is in place.
 */
export function castShadows(player: PlayerRef, isOn: boolean): void {
  player.set_lighting({ shadows: { intensity: isOn ? SHADOW_INTENSITY : 0 } });
}

/** The client is set to fly, so with the privilege nothing pulls it down; and nothing may hurt it. */
export function protectCameraPlayer(): void {
  core.register_on_joinplayer((player) => {
    if (player.get_player_name() !== CAMERA_PLAYER) return;
    core.set_player_privs(CAMERA_PLAYER, { interact: true, fly: true });
    castShadows(player, false);
  });
  everyPlayer(1, (player) => {
    if (player.get_player_name() === CAMERA_PLAYER) addOxygen(player, math.huge);
  });
  core.register_on_player_hpchange(
    (player, change) => (player.get_player_name() === CAMERA_PLAYER ? math.max(change, 0) : change),
    true,
  );
}
