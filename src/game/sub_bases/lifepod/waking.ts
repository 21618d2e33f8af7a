import { WAKING_PLACE } from "./layout";

function wake(player: PlayerRef): boolean {
  player.set_pos(WAKING_PLACE);
  player.set_look_horizontal(0);
  player.set_look_vertical(0.2);
  return true;
}

core.register_on_newplayer((player) => void wake(player));
core.register_on_respawnplayer((player) => wake(player));
