import { optionsOf } from "../diver/options";
import { eyesOf } from "../diver/place";
import { hudOf } from "../hud/layer";
import { BOLD, hudColour, INK } from "../hud/style";
import { Call, must } from "../runtime/checks";
import { everyPlayer, perPlayer, uptime } from "../runtime/scheduler";
import { S } from "../text";
import { type Side, sideOf } from "./bearing";

const LINES = 3;
const SECONDS = 4;
/** The engine's, where a sound gives none. */
const HEARING_DISTANCE = 32;

const SIDE_NAMES: Record<Side, string> = {
  ahead: S("ahead"),
  left: S("left"),
  behind: S("behind"),
  right: S("right"),
  above: S("above"),
  below: S("below"),
};

interface Heard {
  readonly text: string;
  readonly until: number;
  readonly object?: ObjectRef;
  pos?: Position;
}

export const registered_subtitles: Registry<string> = {};

const heardBy = perPlayer((): { list: Heard[] } => ({ list: [] }));

/** Gives a sound the words that show when it is played through `play_sound`. It replaces any that it had. */
export function register_subtitle(sound: string, text: string): void {
  new Call("sub_core.register_subtitle", sound)
    .expect("the sound", sound, must.name)
    .expect("the text", text, must.name);
  registered_subtitles[sound] = text;
}

function sideFor(player: PlayerRef, heard: Heard): Side | undefined {
  if (heard.object === player) return undefined;
  heard.pos = heard.object?.get_pos() ?? heard.pos;
  if (heard.pos === undefined) return undefined;
  const { x, y, z } = vector.subtract(heard.pos, eyesOf(player));
  return sideOf(x, y, z, player.get_look_horizontal());
}

function show(player: PlayerRef, list: Heard[]): void {
  heardBy(player).list = list;
  const hud = hudOf(player);
  for (let line = 0; line < LINES; line++) {
    const heard = list[line];
    if (heard === undefined) {
      hud.remove(`subtitle:${line}`);
      continue;
    }
    const side = sideFor(player, heard);
    hud.set(`subtitle:${line}`, {
      type: "text",
      position: { x: 0.5, y: 1 },
      offset: { x: 0, y: -90 - line * 28 },
      text: side === undefined ? heard.text : `${heard.text}  ${core.colorize(INK.amber, SIDE_NAMES[side])}`,
      number: hudColour(INK.white),
      style: BOLD,
    });
  }
}

/** Shows a sound's subtitle, if it has one, to those whom the engine sends the sound to. */
export function subtitle(sound: string, parameters: SoundParameters): void {
  const text = registered_subtitles[sound];
  if (text === undefined) return;
  const { object, to_player, exclude_player, max_hear_distance = HEARING_DISTANCE } = parameters;
  const pos = object?.get_pos() ?? parameters.pos;
  for (const player of core.get_connected_players()) {
    const name = player.get_player_name();
    if ((to_player ?? name) !== name || exclude_player === name || !optionsOf(player).subtitles) continue;
    if (pos !== undefined && vector.distance(pos, player.get_pos()) > max_hear_distance) continue;
    const others = heardBy(player).list.filter((heard) => heard.text !== text);
    show(player, [{ text, object, pos, until: uptime() + SECONDS }, ...others].slice(0, LINES));
  }
}

everyPlayer(0.2, (player) => {
  const { list } = heardBy(player);
  if (list.length === 0) return;
  show(
    player,
    list.filter((heard) => heard.until > uptime()),
  );
});
