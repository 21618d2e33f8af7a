import { everyPlayer, perPlayer, uptime } from "../runtime/scheduler";
import { hudOf } from "./layer";
import { BOLD, hudColour, INK } from "./style";

const LINES = 4;
const SECONDS = 4.5;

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
  for (let line = 0; line < LINES; line++) {
    const notice = notices[line];
    if (notice === undefined) {
      hud.remove(`notice:${line}`);
      continue;
    }
    hud.set(`notice:${line}`, {
      type: "text",
      position: { x: 0.5, y: 0.2 },
      offset: { x: 0, y: line * 24 },
      text: notice.text,
      number: hudColour(COLOURS[notice.tone]),
      style: BOLD,
      z_index: 20,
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
