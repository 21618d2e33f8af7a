import { BOLD, every, everyPlayer, hudColour, hudOf, INK, notify, perPlayer } from "../../sub_core/index";
import { playFor, translatedFor, uptime } from "../../sub_core/index";
import { S } from "../text";
import { progressOf, taskOf } from "./current";
import { is_done, type Objective, type ObjectiveDefinition } from "./objectives";
import { onSignal, type SignalDefinition } from "./signals";

// At the left edge, below the chat and above the gauges.
const ANCHOR = { position: { x: 0, y: 0.28 }, alignment: { x: 1, y: 1 } };
const LEFT = 16;
const LETTER = { x: 8, y: 20 };
const COLUMNS = 36;
const MESSAGE_SECONDS = 14;

const shownOf = perPlayer((): { task?: ObjectiveDefinition; text?: string } => ({}));
const messages: SignalDefinition[] = [];
let messageEnds = 0;

function wrapped(player: PlayerRef, text: string): string[] {
  return core.wrap_text(core.strip_colors(translatedFor(player, text)), COLUMNS).split("\n");
}

/** A bold line over plain ones, on glass with a coloured edge. Returns where the next card may begin. */
function showCard(
  player: PlayerRef,
  name: string,
  top: number,
  colour: string,
  title: string,
  body?: string,
): number {
  const hud = hudOf(player);
  const [head, rest] = [wrapped(player, title), body === undefined ? [] : wrapped(player, body)];
  const width = Math.max(...[...head, ...rest].map((line) => line.length)) * LETTER.x + 30;
  const height = (head.length + rest.length) * LETTER.y + 14;
  const place = (x: number, y: number): HudDefinition => ({ ...ANCHOR, offset: { x: LEFT + x, y: top + y } });
  const fill = (across: number, paint: string): HudDefinition => ({
    type: "image",
    scale: { x: across, y: height },
    text: `[fill:1x1:${paint}`,
  });
  const words = (lines: string[], ink: string): HudDefinition => ({
    type: "text",
    text: lines.join("\n"),
    number: hudColour(ink),
    z_index: 1,
  });
  hud.set(`${name}:plate`, { ...place(3, 0), ...fill(width, `${INK.glass}b0`) });
  hud.set(`${name}:edge`, { ...place(0, 0), ...fill(3, colour) });
  hud.set(name, { ...place(15, 7), ...words(head, colour), style: BOLD });
  hud.set(`${name}:body`, { ...place(15, 7 + head.length * LETTER.y), ...words(rest, INK.white) });
  return top + height + 8;
}

function celebrate(player: PlayerRef, former: Partial<Objective> | undefined): void {
  if (former?.name === undefined || !is_done(former.name)) return;
  notify(player, S("Done: @1", former.title!), "good");
  playFor("sub_story_objective", player);
}

everyPlayer(0.5, (player) => {
  const [shown, task, message] = [shownOf(player), taskOf(player), messages[0]];
  const progress = progressOf(player, task);
  const text = `${task.title}\n${progress ?? ""}\n${message?.text ?? ""}`;
  if (text === shown.text) return;
  if (task !== shown.task) celebrate(player, shown.task);
  shown.task = task;
  shown.text = text;
  const below = showCard(player, "objective", 0, INK.amber, task.title, progress);
  if (message !== undefined) showCard(player, "message", below, INK.cyan, message.title, message.text);
  else for (const part of ["", ":plate", ":edge", ":body"]) hudOf(player).remove(`message${part}`);
});

function playMessage(): void {
  messageEnds = uptime() + MESSAGE_SECONDS;
  for (const player of core.get_connected_players()) playFor("sub_story_signal", player);
}

onSignal((signal) => {
  if (messages.push(signal) === 1) playMessage();
});

every(0.5, () => {
  if (messages.length === 0 || uptime() < messageEnds) return;
  messages.shift();
  if (messages.length > 0) playMessage();
});
