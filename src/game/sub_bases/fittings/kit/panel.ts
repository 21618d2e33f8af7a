import * as ui from "../../../../luanti/formspec";
import { everyPlayer, Form, INK, perPlayer, STORAGE_LEFT, theme } from "../../../sub_core/index";
import { fileNameOf } from "../../registry/buildable";
import { S } from "../../text";
import type { Fitting, FittingDefinition } from "../../types";

export interface Status {
  readonly text: string;
  /** It wants the crew's attention. */
  readonly stopped?: boolean;
  /** From 0 to 1. */
  readonly progress?: number;
}

/** What a machine says of itself, under the crosshair and in its form. */
export interface Panel<Data extends object> {
  readonly status: (this: void, fitting: Fitting<Data>) => Status;
  /** A line or two on how it is used. */
  readonly hint: string;
  /** Fills `BODY_WIDTH` by `BODY_HEIGHT`. By default the form shows its slots. */
  readonly body?: (this: void, fitting: Fitting<Data>, player: PlayerRef) => ui.FormElement[];
  readonly handle?: (this: void, fitting: Fitting<Data>, player: PlayerRef, fields: FormFields) => void;
}

interface Visit {
  readonly fitting: Fitting;
  readonly panel: Panel<object>;
}

const WIDTH = 6.65;
export const BODY_WIDTH = 8.6;
const BODY_HEIGHT = 8.9;

export function noPower(fitting: Fitting): Status | undefined {
  if (fitting.powered()) return undefined;
  const text =
    fitting.base().capacity > 0
      ? S("Stopped: the base has run out of power")
      : S("Stopped: the base has no generator");
  return { text, stopped: true };
}

export function percent(share: number): number {
  return Math.floor(share * 100 + 0.001);
}

/** Energy a second, as the player reads it. */
export function perMinute(rate: number): string {
  return string.format("%.1f", rate * 60);
}

export function bar([x, y, width, height]: ui.Area, share: number, colour: string): ui.FormElement {
  const filled = (width * percent(share)) / 100;
  return ui.group([
    ui.box([x, y, width, height], "#02101cff"),
    filled > 0 ? ui.box([x, y, filled, height], `${colour}ff`) : ui.nothing,
  ]);
}

function readout({ fitting, panel }: Visit): ui.FormElement[] {
  const { text, stopped, progress } = panel.status(fitting);
  const { energy, capacity, making, using } = fitting.base();
  const hasSlots = panel.body === undefined;
  const foot = hasSlots ? 5.7 : 8.3;
  return [
    theme.heading([0, 0.7], fitting.title()),
    theme.inset([0, 1.25, WIDTH, foot - 1.25]),
    ui.image(
      hasSlots ? [0.1, 1.45, 2.8, 2.8] : [WIDTH / 2 - 1.9, 1.45, 3.8, 3.8],
      `${fileNameOf(fitting.name)}_icon.png`,
    ),
    theme.prose(hasSlots ? [2.95, 1.5, WIDTH - 3.1, 2.9] : [0.25, 5.45, WIDTH - 0.5, 1.6], panel.hint),
    theme.tinted([0.3, foot - 0.95], text, stopped ? INK.amber : INK.green),
    progress === undefined ? ui.nothing : bar([0.3, foot - 0.5, WIDTH - 0.6, 0.2], progress, INK.cyan),
    theme.inset([0, 8.45, WIDTH, 1.65]),
    ui.label([0.3, 8.85], S("Base energy: @1 of @2", Math.floor(energy), capacity)),
    bar([0.3, 9.18, WIDTH - 0.6, 0.2], capacity > 0 ? energy / capacity : 0, INK.amber),
    theme.tinted(
      [0.3, 9.72],
      S("Each minute: @1 made, @2 used", perMinute(making), perMinute(using)),
      INK.dim,
    ),
  ];
}

function slotsOf(fitting: Fitting): ui.FormElement[] {
  const slots = fitting.inventory().get_size("main");
  return [
    theme.inset([0, 5.85, WIDTH, 2.45]),
    theme.slots(fitting.list(), [(WIDTH + 0.12 - slots * theme.SLOT_PITCH) / 2, 6.57], slots, 1),
    ui.listRing([["current_player", "main"], fitting.list()]),
  ];
}

function layout(player: PlayerRef, visit: Visit): ui.FormElement {
  const { fitting, panel } = visit;
  if (panel.body === undefined) {
    return ui.form({ size: [15, 10.6] }, [
      theme.heading([0.55, 0.7], S("Inventory")),
      theme.playerSlots([0.55, 1.25]),
      ui.container([STORAGE_LEFT, 0], [...readout(visit), ...slotsOf(fitting)]),
    ]);
  }
  return ui.form({ size: [WIDTH + BODY_WIDTH + 1.4, BODY_HEIGHT + 1.7] }, [
    ui.container([0.55, 0], readout(visit)),
    ui.container([WIDTH + 0.85, 1.25], panel.body(fitting, player)),
  ]);
}

const sentTo = perPlayer((): { layout?: ui.FormElement } => ({}));

const form: Form<Visit> = new Form<Visit>({
  name: "sub_bases:machine",
  place: ({ fitting }) => (fitting.exists() ? fitting.pos : undefined),
  build: (player, visit) => (sentTo(player).layout = layout(player, visit)),
  handle: (player, { fitting, panel }, fields) => {
    fitting.base().settle();
    panel.handle?.(fitting, player, fields);
    form.refresh(player);
  },
});

// Not more often, because the client drops a click that a redraw interrupts.
everyPlayer(2, (player) => {
  const visit = form.stateOf(player);
  if (visit !== undefined && layout(player, visit) !== sentTo(player).layout) form.refresh(player);
});

type Callbacks<Data extends object> = Required<
  Pick<FittingDefinition<Data>, "hovertext" | "on_rightclick" | "has_open">
>;

/** The callbacks that give a machine its live form and its hover text. */
export function withPanel<Data extends object>(panel: Panel<Data>): Callbacks<Data> {
  return {
    hovertext: (fitting) => S("@1\n@2\nRight click: use", fitting.title(), panel.status(fitting).text),
    on_rightclick: (fitting, player) => form.show(player, { fitting, panel } as unknown as Visit),
    has_open: (fitting, player) => form.stateOf(player)?.fitting === (fitting as Fitting),
  };
}
