import { optionsOf } from "../diver/options";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { type Fit, fitTo } from "./fitting";

type Listener = (this: void, player: PlayerRef) => void;

const listeners: Listener[] = [];

function measure(player: PlayerRef): Fit {
  return fitTo(core.get_player_window_information(player.get_player_name()), optionsOf(player).hud_scale);
}

const screenOf = perPlayer((player) => ({ fit: measure(player) }));

/** How the interface fits a player's window and options. It is the same table until either changes. */
export function fitOf(player: PlayerRef): Fit {
  return screenOf(player).fit;
}

export function onRefit(listener: Listener): void {
  listeners.push(listener);
}

everyPlayer(0.5, (player) => {
  const screen = screenOf(player);
  const fit = measure(player);
  if (Object.entries(fit).every(([key, value]) => screen.fit[key as keyof Fit] === value)) return;
  screen.fit = fit;
  for (const listener of listeners) listener(player);
});
