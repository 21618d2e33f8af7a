import { optionsOf } from "../diver/options";
import { eyesOf } from "../diver/place";
import { hudOf } from "../hud/layer";
import { hideStrip, isShort, showStrip } from "../hud/strip";
import { INK } from "../hud/style";
import { Call, must } from "../runtime/checks";
import { everyPlayer, perPlayer, uptime } from "../runtime/scheduler";
import { S } from "../text";
import { type Side, sideOf } from "./bearing";

const LINES = 3;
const SECONDS = 4;
/** The engine's, where a sound gives none. */
const HEARING_DISTANCE = 32;

const FOOT = { x: 0.5, y: 1 };
/** Above the hotbar. */
const TOP = -96;
const PITCH = 26;

/** Each side's word, and how the arrow is turned to point there. */
const SIDES: Record<Side, [word: string, turn: string]> = {
  ahead: [S("ahead"), "I"],
  left: [S("left"), "R90"],
  behind: [S("behind"), "R180"],
  right: [S("right"), "R270"],
  above: [S("above"), "I"],
  below: [S("below"), "R180"],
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

function showLine(player: PlayerRef, line: number, heard: Heard | undefined): void {
  const hud = hudOf(player);
  const name = `subtitle:${line}`;
  const side = heard && sideFor(player, heard);
  const top = TOP - line * PITCH;
  if (side === undefined) hud.remove(`${name}:arrow`);
  if (heard === undefined) return hideStrip(hud, name);
  const text = side === undefined ? heard.text : `${heard.text}  ${core.colorize(INK.amber, SIDES[side][0])}`;
  const width = showStrip(hud, name, { anchor: FOOT, top, text, colour: INK.white });
  if (side === undefined) return;
  hud.set(`${name}:arrow`, {
    type: "image",
    position: FOOT,
    offset: { x: (side === "left" ? -1 : 1) * (width / 2 + 14), y: top + 10 },
    scale: { x: 0.55, y: 0.55 },
    text: `sub_core_glyph_arrow.png^[transform${SIDES[side][1]}^[multiply:${INK.amber}`,
    z_index: 20,
  });
}

function show(player: PlayerRef, list: Heard[]): void {
  heardBy(player).list = list;
  // With room for one, a threat outranks an alarm, which has a notice of its own.
  const shown = isShort(hudOf(player)) ? [list.find(({ pos }) => pos !== undefined) ?? list[0]] : list;
  for (let line = 0; line < LINES; line++) showLine(player, line, shown[line]);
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
