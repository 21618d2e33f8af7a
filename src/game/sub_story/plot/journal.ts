import * as ui from "../../../luanti/formspec";
import { refreshPageForAll, sfinv } from "../../sfinv/index";
import { INK, theme } from "../../sub_core/index";
import { FULL_PANE, pdaPage, tabGlyphs } from "../../sub_inv/index";
import { logTally, onLog } from "../salvage/archive";
import { S } from "../text";
import { taskOf } from "./current";
import { is_done, objectives, register_on_objective_done } from "./objectives";
import { heardSignals, onSignal, radioWorks } from "./signals";

const PAGE = "sub_story:journal";
const GAP = 0.3;
const COLUMN = (FULL_PANE.width - GAP) / 2;
const TASK_HEIGHT = 3.7;

function section(
  [x, y, width, height]: ui.Area,
  title: string,
  colour: string,
  text: string,
): ui.FormElement {
  return ui.group([
    theme.inset([x, y, width, height]),
    theme.heading([x + 0.45, y + 0.6], title, colour),
    ui.box([x + 0.45, y + 1, width - 0.9, 0.03], INK.cyan),
    theme.prose([x + 0.4, y + 1.2, width - 0.7, height - 1.45], text),
  ]);
}

function signalsText(): string {
  const heard = heardSignals().map(({ title, text }) => `» ${title}\n${text}`);
  return [...(radioWorks() ? [] : [S("The lifepod's radio is broken.")]), ...heard].join("\n\n");
}

tabGlyphs[PAGE] = "sub_story_tab_journal.png";

sfinv.register_page(PAGE, {
  title: S("Journal"),
  get(player, context) {
    const { title, text } = taskOf(player);
    const done = objectives.filter(({ name }) => is_done(name)).reverse();
    return pdaPage(player, context, false, [
      section([0, 0, COLUMN, TASK_HEIGHT], title, INK.amber, text),
      section(
        [0, TASK_HEIGHT + GAP, COLUMN, FULL_PANE.height - TASK_HEIGHT - GAP],
        S("Behind you"),
        INK.cyan,
        [S("Logs in the databank: @1 of @2", ...logTally()), "", ...done.map((step) => step.title)].join(
          "\n",
        ),
      ),
      section([COLUMN + GAP, 0, COLUMN, FULL_PANE.height], S("Signals"), INK.cyan, signalsText()),
    ]);
  },
});

export function refreshJournals(): void {
  refreshPageForAll(PAGE);
}

register_on_objective_done(refreshJournals);
onSignal(refreshJournals);
onLog(refreshJournals);
