import { clamp } from "../maths";
import { perPlayer } from "../runtime/scheduler";
import { flagSetting, numberSetting } from "../runtime/settings";
import { readTable, writeTable } from "../runtime/stored";

const KEY = "sub_core:options";
const VERSION = 1;
const [LEAST_SCALE, MOST_SCALE] = [0.5, 2];

/** What each player chooses for themselves. */
export interface Options {
  hud_scale: number;
  subtitles: boolean;
  music: boolean;
}

const DEFAULTS: Options = {
  hud_scale: numberSetting("subnodeica_hud_scale", 1, LEAST_SCALE, MOST_SCALE),
  subtitles: flagSetting("subnodeica_subtitles", true),
  music: flagSetting("subnodeica_music", true),
};

// Only choices are stored, so that the rest follow the server's defaults when those change.
function choicesOf(player: PlayerRef): Partial<Options> {
  return readTable(player.get_meta(), KEY, `The option table of ${player.get_player_name()}`) ?? {};
}

const currentOf = perPlayer((player): Options => {
  const { hud_scale: scale, subtitles, music } = choicesOf(player);
  return {
    hud_scale: typeof scale === "number" ? clamp(scale, LEAST_SCALE, MOST_SCALE) : DEFAULTS.hud_scale,
    subtitles: typeof subtitles === "boolean" ? subtitles : DEFAULTS.subtitles,
    music: typeof music === "boolean" ? music : DEFAULTS.music,
  };
});

export function optionsOf(player: PlayerRef): Readonly<Options> {
  return currentOf(player);
}

const watchers: ((player: PlayerRef) => void)[] = [];

export function onOptionsChosen(watcher: (player: PlayerRef) => void): void {
  watchers.push(watcher);
}

export function chooseOptions(player: PlayerRef, chosen: Partial<Options>): void {
  Object.assign(currentOf(player), chosen);
  for (const watcher of watchers) watcher(player);
  writeTable(player.get_meta(), KEY, { ...choicesOf(player), ...chosen, version: VERSION });
}
