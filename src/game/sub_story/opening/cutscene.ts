import * as ui from "../../../luanti/formspec";
import { everyPlayer, eyesOf, Form, INK, perPlayer, uptime } from "../../sub_core/index";
import { S } from "../text";

/** A moving picture with a caption. */
export interface Shot {
  /** The picture is `sub_story_shot_<name>.png`. */
  readonly name: string;
  readonly caption: string;
  readonly sound: string;
}

interface Showing {
  readonly player: PlayerRef;
  readonly shots: readonly Shot[];
  readonly afterwards?: (this: void) => void;
  index: number;
  until: number;
  sound?: number;
}

const SHOT_SECONDS = 4.5;
const FRAMES = 24;
const [WIDTH, HEIGHT] = [19.2, 10.8];

const stateOf = perPlayer((): { showing?: Showing } => ({}));

// It is a form, because a button is the one way to skip that every device has.
const screen: Form<Showing> = new Form<Showing>({
  name: "sub_story:cutscene",
  place: ({ player }) => eyesOf(player),
  build: (_player, { shots, index }) => {
    const { name, caption } = shots[index]!;
    return ui.form({ size: [WIDTH, HEIGHT + 1.3], padding: [0, 0], noPrepend: true }, [
      ui.backgroundColor({ form: "#02060f", screen: "#02060f" }),
      // A little slow, so that it has not begun again when the next one comes.
      ui.animatedImage([0, 0, WIDTH, HEIGHT], name, `sub_story_shot_${name}.png`, {
        frames: FRAMES,
        frameMilliseconds: Math.round((1100 * SHOT_SECONDS) / FRAMES),
      }),
      ui.styleType("label", { font_size: "*1.3", textcolor: INK.white }),
      ui.label([0.5, HEIGHT + 0.65], caption),
      ui.style("skip", { border: false, bgimg: "sub_core_button.png", bgimg_middle: [12], padding: [-9] }),
      ui.button([WIDTH - 2.7, HEIGHT + 0.2, 2.4, 0.9], "skip", S("Skip")),
    ]);
  },
  handle: (_player, showing, fields) => {
    if (fields.skip !== undefined || fields.quit !== undefined) finish(showing);
  },
});

function finish({ player, sound, afterwards }: Showing): void {
  stateOf(player).showing = undefined;
  if (sound !== undefined) core.sound_fade(sound, 2, 0);
  // A client may close the form that follows, if it is told to close this one first.
  if (afterwards === undefined) screen.close(player);
  else afterwards();
}

function advance(showing: Showing): void {
  const shot = showing.shots[++showing.index];
  if (shot === undefined) return finish(showing);
  showing.until = uptime() + SHOT_SECONDS;
  showing.sound = core.sound_play(shot.sound, { to_player: showing.player.get_player_name() });
  screen.show(showing.player, showing);
}

/** `afterwards` must show a form of its own. */
export function playCutscene(player: PlayerRef, shots: readonly Shot[], afterwards?: () => void): void {
  const showing = { player, shots, afterwards, index: -1, until: 0 };
  stateOf(player).showing = showing;
  advance(showing);
}

export function isWatching(player: PlayerRef): boolean {
  return stateOf(player).showing !== undefined;
}

everyPlayer(0.1, (player) => {
  const state = stateOf(player);
  if (state.showing === undefined) return;
  if (screen.stateOf(player) === undefined) state.showing = undefined;
  else if (uptime() >= state.showing.until) advance(state.showing);
});
