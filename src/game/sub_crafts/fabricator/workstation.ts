import * as ui from "../../../luanti/formspec";
import { Call, Form, INK, must, playFor, theme, uptime } from "../../sub_core/index";
import type { Browsing } from "../recipes/categories";
import { type Craft, craftsIn, FABRICATOR, titleOfCraft } from "../recipes/registry";
import { S } from "../text";
import { browse, recipeBrowser } from "./browser";
import { benchFor, craftIcon } from "./recipe-row";

const WIDTH = 16.4;
const HEIGHT = 10.7;
const MARGIN = 0.55;
const FRAMES = 15;
export const MAKING_SECONDS = 1.5;
/** A scrollbar that has been still for this long has been let go. */
const DRAG_SECONDS = 0.8;

/** A machine that makes the recipes of one type. */
export interface Workstation {
  readonly type: string;
  readonly title: string;
  /** To offer these instead. */
  readonly crafts?: readonly Craft[];
  /** Nothing once it is gone. */
  readonly place: (this: void) => Position | undefined;
  /** Returns the reason if it cannot. */
  readonly make: (this: void, player: PlayerRef, craft: Craft) => string | undefined;
}

interface Visit extends Browsing {
  readonly station: Workstation;
  refusal?: string;
  made?: Craft;
  /** While the bar of that job is filling. */
  job?: { scrolledAt?: number };
}

/** A bar that fills from the left, as frames stacked for `animatedImage`. */
function progressFrames(): string {
  let frames = `[fill:${FRAMES}x${FRAMES}:${INK.glass}`;
  for (let frame = 0; frame < FRAMES; frame++) frames += `^[fill:${frame + 1}x1:0,${frame}:${INK.cyan}`;
  return frames;
}

const PROGRESS = progressFrames();

function status({ refusal, made, job }: Visit): ui.FormElement {
  const left = MARGIN + 4.65;
  if (refusal !== undefined) return theme.tinted([left, 0.75], refusal, INK.amber);
  if (made === undefined)
    return theme.tinted([left, 0.75], S("Uses what you carry and what is in lockers nearby."), INK.dim);
  return ui.group([
    craftIcon([left, 0.4, 0.7, 0.7], made),
    job !== undefined
      ? ui.animatedImage([left + 0.9, 0.68, 4, 0.16], "progress", PROGRESS, {
          frames: FRAMES,
          frameMilliseconds: (1100 * MAKING_SECONDS) / FRAMES,
        })
      : theme.tinted([left + 0.9, 0.75], S("Made: @1", titleOfCraft(made)), INK.green),
  ]);
}

function layout(
  player: PlayerRef,
  { type, title, crafts = craftsIn(type) }: Pick<Workstation, "type" | "title" | "crafts">,
  browsing: Browsing,
  place: Position | undefined,
  top: ui.FormElement,
): ui.FormElement {
  const bench = benchFor(player, type, place);
  return ui.form({ size: [WIDTH, HEIGHT], padding: [0.02, 0.03] }, [
    theme.heading([MARGIN + 0.05, 0.75], title),
    top,
    ui.container(
      [MARGIN, 1.45],
      [recipeBrowser(player, [WIDTH - 2 * MARGIN + 0.2, HEIGHT - 1.95], crafts, browsing, bench)],
    ),
  ]);
}

const form: Form<Visit> = new Form<Visit>({
  name: "sub_crafts:workstation",
  place: ({ station }) => station.place(),
  build: (player, visit) => layout(player, visit.station, visit, visit.station.place(), status(visit)),
  handle: (player, visit, fields) => {
    const outcome = browse(player, visit.station.crafts ?? craftsIn(visit.station.type), visit, fields);
    if (outcome === false) {
      if (visit.job !== undefined) visit.job.scrolledAt = uptime();
      return;
    }
    visit.refusal = outcome === true ? undefined : visit.station.make(player, outcome);
    if (visit.refusal !== undefined) {
      playFor("sub_core_refuse", player);
    } else if (outcome !== true) {
      visit.made = outcome;
      visit.job = {};
      finishAfter(MAKING_SECONDS, player, visit);
    }
    form.refresh(player);
  },
});

/** Drawing the form again would take a scrollbar out of the player's hand, so it waits for that. */
function finishAfter(seconds: number, player: PlayerRef, visit: Visit): void {
  const { job } = visit;
  core.after(seconds, () => {
    if (!player.is_valid() || visit.job !== job || form.stateOf(player) !== visit) return;
    if (uptime() < (job?.scrolledAt ?? -math.huge) + DRAG_SECONDS) return finishAfter(0.2, player, visit);
    visit.job = undefined;
    form.refresh(player);
  });
}

export function openWorkstation(player: PlayerRef, station: Workstation): void {
  form.show(player, { station });
}

/** The same form for a mod's own workstation, with the player's inventory as its only supply. */
export function get_formspec(
  player: PlayerRef,
  type: string,
  category?: string,
  subcategory?: string,
): string {
  new Call("sub_crafts.get_formspec")
    .expect("the player", player, must.player)
    .expect("the type", type, must.name);
  return layout(
    player,
    { type, title: type === FABRICATOR ? S("Fabricator") : S("Recipes") },
    { category, subcategory },
    undefined,
    ui.nothing,
  );
}
