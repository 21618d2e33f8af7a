import { every, everyPlayer, INK, notify, perPlayer } from "../../sub_core/index";
import { playFor, setPanel, uptime } from "../../sub_core/index";
import { S } from "../text";
import { progressOf, taskOf } from "./current";
import { is_done, type Objective, type ObjectiveDefinition } from "./objectives";
import { onSignal, type SignalDefinition } from "./signals";

const MESSAGE_SECONDS = 14;

const shownOf = perPlayer((): { task?: ObjectiveDefinition } => ({}));
const messages: SignalDefinition[] = [];
let messageEnds = 0;

function celebrate(player: PlayerRef, former: Partial<Objective> | undefined): void {
  if (former?.name === undefined || !is_done(former.name)) return;
  notify(player, S("Done: @1", former.title!), "good");
  playFor("sub_story_objective", player);
}

everyPlayer(0.5, (player) => {
  const [shown, task, message] = [shownOf(player), taskOf(player), messages[0]];
  const progress = progressOf(player, task);
  if (task !== shown.task) celebrate(player, shown.task);
  shown.task = task;
  const title = { text: task.title, colour: INK.amber, glyph: "sub_story_tab_journal.png" };
  setPanel(player, "objective", {
    order: 10,
    rows: progress === undefined ? [title] : [title, { text: progress }],
  });
  const signal = message && [
    { text: message.title, colour: INK.cyan, glyph: "sub_core_glyph_signal.png" },
    { text: message.text },
  ];
  setPanel(player, "message", signal && { order: 40, rows: signal });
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
