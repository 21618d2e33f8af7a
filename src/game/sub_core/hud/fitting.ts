import { clamp } from "../maths";

/** The window that the HUD is drawn for, and how much of a larger one it grows into. */
const DESIGN = { width: 1280, height: 720, growth: 0.6 };
/** Any smaller, and a gauge's number would not fit its dial. */
const LEAST_GAUGES = 0.7;
/** Pixels at scale 1: a corner's cluster of gauges, and half the hotbar with a margin. */
export const CLUSTER = 230;
const HALF_HOTBAR = 180;
/** The least room in which all the text has a place. */
const TEXT_ROOM = { width: 900, height: 500 };
/** The pixels in a form's unit for which its text is laid out, and the largest form in those units. */
const FORM = { unit: 53.3, width: 19.1, height: 11.6 };

/** A client's window, as the engine reports it. */
export interface ClientWindow {
  readonly size: { readonly x: number; readonly y: number };
  readonly max_formspec_size: { readonly x: number; readonly y: number };
  readonly real_gui_scaling: number;
  readonly real_hud_scaling: number;
  readonly touch_controls: boolean;
}

export interface Fit {
  /** In the units of a HUD offset, each of which is `pixel` real pixels. */
  readonly width: number;
  readonly height: number;
  readonly pixel: number;
  /** Touch buttons, or a lack of room, keep gauges out of the lower corners. */
  readonly compact: boolean;
  readonly touch: boolean;
  readonly gauges: number;
  /** The client draws HUD text only at whole multiples of its font. */
  readonly font: number;
  /** How far all that is laid out round text is spread. */
  readonly text: number;
  /** The factor that keeps a form's text in proportion to the form. */
  readonly formFont: number;
}

/** A client may report anything. */
function sane(value: number | undefined, low: number, high: number, fallback: number): number {
  return value !== undefined && value >= low && value <= high ? value : fallback;
}

export function fitTo(window: ClientWindow | undefined, scale: number): Fit {
  const pixel = sane(window?.real_hud_scaling, 0.1, 40, 1);
  const gui = sane(window?.real_gui_scaling, 0.1, 40, 1);
  const across = sane(window?.size.x, 1, 40000, DESIGN.width);
  const down = sane(window?.size.y, 1, 40000, DESIGN.height);
  const width = across / pixel;
  const height = down / pixel;
  const room = Math.min(width / DESIGN.width, height / DESIGN.height);
  const wanted = scale * (room > 1 ? 1 + (room - 1) * DESIGN.growth : room);
  const touch = window?.touch_controls === true;
  const beside = (width / 2 - HALF_HOTBAR) / CLUSTER;
  const compact = touch || beside < LEAST_GAUGES;
  const most = compact ? width / TEXT_ROOM.width : Math.min(beside, height / (2 * CLUSTER));
  const letter = Math.max(1, gui / pixel);
  const mostFont = Math.min(width / TEXT_ROOM.width, height / TEXT_ROOM.height) / letter;
  const font = Math.max(1, Math.floor(Math.min(wanted + 0.25, mostFont)));
  const preferred = down / sane(window?.max_formspec_size.y, 1, 1000, down / (FORM.unit * gui));
  const unit = Math.min(preferred, across / FORM.width, down / FORM.height);
  return {
    width,
    height,
    pixel,
    compact,
    touch,
    gauges: Math.max(LEAST_GAUGES, Math.min(wanted, most)),
    font,
    text: font * letter,
    formFont: Math.round(clamp(unit / (FORM.unit * gui), 0.6, 3) * 20) / 20,
  };
}
