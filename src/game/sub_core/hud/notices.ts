import { everyPlayer, perPlayer, uptime } from "../runtime/scheduler";
import { hudOf } from "./layer";
import { hideStrip, isShort, showStrip } from "./strip";
import { INK } from "./style";

const LINES = 4;
const SECONDS = 4.5;
/** Under the depth and the compass. */
const TOP = 108;
const PITCH = 26;

export type Tone = "info" | "good" | "warning";

interface Notice {
  readonly text: string;
  readonly tone: Tone;
  readonly until: number;
}

const COLOURS: Record<Tone, string> = { info: INK.white, good: INK.green, warning: INK.amber };

const noticesOf = perPlayer((): { list: Notice[] } => ({ list: [] }));

function show(player: PlayerRef, notices: Notice[]): void {
  noticesOf(player).list = notices;
  const hud = hudOf(player);
  const latest = isShort(hud) ? notices.slice(-2) : notices;
  for (let line = 0; line < LINES; line++) {
    const notice = latest[line];
    if (notice === undefined) hideStrip(hud, `notice:${line}`);
    else
      showStrip(hud, `notice:${line}`, {
        anchor: { x: 0.5, y: 0 },
        top: TOP + line * PITCH,
        text: notice.text,
        colour: COLOURS[notice.tone],
      });
  }
}

/** Shows a line of text for a few seconds. Said again, it stays longer and is not doubled. */
export function notify(player: PlayerRef, text: string, tone: Tone = "info"): void {
  const others = noticesOf(player).list.filter((notice) => notice.text !== text);
  show(player, [...others, { text, tone, until: uptime() + SECONDS }].slice(-LINES));
}

everyPlayer(0.5, (player) => {
  const { list } = noticesOf(player);
  if (list.length > 0 && list[0]!.until <= uptime())
    show(
      player,
      list.filter((notice) => notice.until > uptime()),
    );
});
