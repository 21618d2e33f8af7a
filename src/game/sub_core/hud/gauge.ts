import { clamp } from "../maths";
import { perPlayer } from "../runtime/scheduler";
import type { Fit } from "./fitting";
import { type Hud, hudOf } from "./layer";
import { fitOf, onRefit } from "./screen";
import { BOLD, hudColour, INK } from "./style";

const RING_STEPS = 48;
const DIAL_PIXELS = 128;
const GLYPH_PIXELS = 32;

/** A round gauge with a symbol and a number. */
export interface Gauge {
  readonly name: string;
  /** The screen corner or edge that it is measured from, and its centre's distance from there in pixels. */
  readonly anchor: Position2D;
  readonly offset: Position2D;
  readonly diameter: number;
  readonly glyph: string;
  readonly colour: string;
}

export interface Reading {
  readonly fraction: number;
  readonly text: string;
  /** Turns the gauge red and its symbol to a warning sign. */
  readonly low: boolean;
}

const PARTS = ["dial", "ring", "glyph", "value"];
const MARGIN = 6;
/** The largest gauge's, which sets the height of a row. */
const ROW_DIAMETER = 128;
/** The diameter that has room for one more multiple of the font. */
const FONT_DIAMETER = 50;

const gaugesOf = perPlayer((): Gauge[] => []);
const readingsOf = perPlayer((): Registry<{ step: number; text: string; colour: string }> => ({}));

/** Where the lower corners are not free, each one's gauges become a row at the top left. */
function centreOf(gauge: Gauge, all: readonly Gauge[], fit: Fit): [anchor: Position2D, offset: Position2D] {
  const { anchor, offset, diameter } = gauge;
  if (!fit.compact || anchor.y !== 1) return [anchor, offset];
  const x = all
    .slice(0, all.indexOf(gauge))
    .filter((other) => other.anchor.y === 1 && other.anchor.x === anchor.x)
    .reduce((sum, other) => sum + other.diameter + MARGIN, MARGIN + diameter / 2);
  return [
    { x: 0, y: 0 },
    { x, y: MARGIN + ROW_DIAMETER * (anchor.x === 0 ? 0.5 : 1.5) },
  ];
}

function placeAll(hud: Hud): void {
  const all = gaugesOf(hud.player);
  const fit = fitOf(hud.player);
  for (const gauge of all) {
    const [position, centre] = centreOf(gauge, all, fit);
    const diameter = gauge.diameter * fit.gauges;
    const place = (part: string, below: number, element: HudDefinition): void => {
      const offset = {
        x: Math.round(centre.x * fit.gauges),
        y: Math.round(centre.y * fit.gauges + below * diameter),
      };
      hud.set(`${gauge.name}:${part}`, { position, offset, z_index: 1, ...element }, true);
    };
    const image = (scale: number): HudDefinition => ({ type: "image", scale: { x: scale, y: scale } });
    place("dial", 0, { ...image(diameter / DIAL_PIXELS), text: "sub_core_dial.png", z_index: 0 });
    place("ring", 0, image(diameter / DIAL_PIXELS));
    place("glyph", -0.17, image((diameter * 0.27) / GLYPH_PIXELS));
    const size = { x: Math.max(1, Math.floor((diameter * fit.font) / fit.text / FONT_DIAMETER)), y: 0 };
    place("value", 0.13, { type: "text", size, number: hudColour(INK.white), style: BOLD });
  }
}

export function showGauge(hud: Hud, gauge: Gauge, reading: Reading): void {
  const { name } = gauge;
  const colour = reading.low ? INK.red : gauge.colour;
  const step = Math.ceil(clamp(reading.fraction, 0, 1) * RING_STEPS);
  const readings = readingsOf(hud.player);
  const last = readings[name];
  if (last?.step === step && last.text === reading.text && last.colour === colour) return;
  readings[name] = { step, text: reading.text, colour };
  const ring = `sub_core_ring_${string.format("%02d", step)}.png^[multiply:${colour}`;
  const glyph = `${reading.low ? "sub_core_glyph_warning.png" : gauge.glyph}^[multiply:${colour}`;
  hud.set(`${name}:ring`, { type: "image", text: ring }, true);
  hud.set(`${name}:glyph`, { type: "image", text: glyph }, true);
  hud.set(`${name}:value`, { type: "text", text: reading.text }, true);
  if (last !== undefined) return;
  gaugesOf(hud.player).push(gauge);
  placeAll(hud);
}

export function hideGauge(hud: Hud, gauge: Gauge): void {
  const all = gaugesOf(hud.player);
  const index = all.findIndex(({ name }) => name === gauge.name);
  if (index < 0) return;
  all.splice(index, 1);
  delete readingsOf(hud.player)[gauge.name];
  for (const part of PARTS) hud.remove(`${gauge.name}:${part}`);
  placeAll(hud);
}

onRefit((player) => placeAll(hudOf(player)));
