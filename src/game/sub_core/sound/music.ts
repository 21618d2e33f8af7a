import { onOptionsChosen, optionsOf } from "../diver/options";
import { depthOf, eyesOf, isWaterAt } from "../diver/place";
import { seatOf } from "../diver/seat";
import { isIndoors } from "../diver/shelter";
import { lerp } from "../maths";
import { everyPlayer, perPlayer, uptime } from "../runtime/scheduler";

const FIRST_SILENCE = 75;
/** Seconds from the start of one piece, which lasts under a minute, to the next. */
const INTERVAL = { least: 240, most: 480 };
/** A piece is not played twice running until this long has passed. */
const REPEAT_AFTER = 900;
const TWILIGHT_DEPTH = 45;
const ABYSS_DEPTH = 190;
const FADE = 0.6;

interface Listener {
  due: number;
  last?: { readonly piece: string; readonly at: number };
  handle?: number;
}

const listenerOf = perPlayer((): Listener => ({ due: uptime() + FIRST_SILENCE }));

function pieceFor(player: PlayerRef): string {
  const eyes = eyesOf(player);
  const depth = depthOf(player);
  if (!isWaterAt(eyes) && seatOf(player) === undefined)
    return isIndoors(eyes) ? "sub_core_music_shelter" : "sub_core_music_surface";
  if (depth < TWILIGHT_DEPTH) return "sub_core_music_shallows";
  return depth < ABYSS_DEPTH ? "sub_core_music_twilight" : "sub_core_music_abyss";
}

function hush(listener: Listener): void {
  if (listener.handle !== undefined) core.sound_fade(listener.handle, FADE, 0);
  listener.handle = undefined;
}

function accompany(player: PlayerRef): void {
  const listener = listenerOf(player);
  if (!optionsOf(player).music) {
    // A player who turns it on hears at once that it is.
    listener.due = 0;
    listener.last = undefined;
    return hush(listener);
  }
  if (player.get_hp() <= 0) return hush(listener);
  const now = uptime();
  if (now < listener.due) return;
  const piece = pieceFor(player);
  if (listener.last?.piece === piece && now < listener.last.at + REPEAT_AFTER) return;
  listener.handle = core.sound_play(piece, { to_player: player.get_player_name() });
  listener.last = { piece, at: now };
  listener.due = now + lerp(INTERVAL.least, INTERVAL.most, math.random());
}

everyPlayer(0.5, accompany);
onOptionsChosen(accompany);
