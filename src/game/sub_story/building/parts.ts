import { lerp, type Noise } from "../../sub_core/index";
import { ALARM, DARK, DECK, EMBER, HULL, ORANGE, RIB, SCORCHED, SOOTY, TRUSS } from "./blocks";
import { bulkhead, loft, round, type Section, spanOf } from "./loft";
import type { Pen } from "./pen";

/** A plate `intact` nodes from a tear: gone but for its ribs, then burnt, then sooty, then as it was. */
export function torn(plate: string, intact: number, onRib: boolean): string | undefined {
  if (intact < 0) return onRib ? RIB : undefined;
  if (intact < 1.5) return SCORCHED;
  return intact < 4 && plate === HULL ? SOOTY : plate;
}

/** An engine that lies along x, with its nozzle at the origin and facing -x. */
export function engine(pen: Pen, length: number, radius: number): void {
  const bell = Math.round(radius * 0.9);
  const sectionAt = (x: number): Section | undefined => {
    if (x > length) return undefined;
    if (x < bell) return round(0, radius * lerp(1, 0.65, x / bell));
    return round(0, radius * Math.min(1, 0.45 + (0.7 * (length - x)) / radius));
  };
  loft(pen, 0, length, sectionAt, (x) => {
    if (x <= bell) return x === 0 ? SCORCHED : DARK;
    const along = (x - bell) / (length - bell);
    if (along > 0.86) return DARK;
    return along < 0.12 ? SOOTY : along > 0.3 && along < 0.62 ? ORANGE : HULL;
  });
  bulkhead(pen, bell - 1, round(0, radius * 0.6), () => EMBER);
}

/** Where a fin's point is: `out` from its root and `along` x. */
type FinPlot = (along: number, out: number, name: string) => void;

function swept(chord: number, span: number, plot: FinPlot): void {
  for (let out = 0; out <= span; out++) {
    const share = out / span;
    const leading = Math.round(chord * (1 - 0.95 * share));
    for (let along = Math.round(-0.3 * chord * share); along <= leading; along++)
      plot(along, out, along === leading ? DARK : share > 0.55 && share < 0.88 ? ORANGE : HULL);
  }
}

/** An upright fin that sweeps back toward -x, and leans toward +z by `lean` for each node of height. */
export function fin(pen: Pen, chord: number, height: number, lean: number = 0): void {
  swept(chord, height, (along, out, name) => pen.set(along, out, Math.round(out * lean), name));
  pen.set(Math.round(-0.3 * chord), height + 1, Math.round(height * lean), ALARM);
}

/** `side` is 1 or -1 along z. */
export function wing(pen: Pen, chord: number, span: number, side: number): void {
  swept(chord, span, (along, out, name) => pen.set(along, Math.floor(out / 4), out * side, name));
}

export function mast(pen: Pen, height: number): void {
  pen.box([0, 0, 0], [0, height, 0], TRUSS);
  pen.box([-1, height - 2, 0], [1, height - 2, 0], TRUSS);
  pen.set(0, height + 1, 0, ALARM);
}

/** What is left of a deck beyond a bulkhead at x = 0. It runs toward +x if `reach` is above 0. */
export function deckStub(pen: Pen, section: Section, y: number, reach: number, noise: Noise): void {
  const span = spanOf(section, y) - 1;
  const way = Math.sign(reach);
  for (let z = -span; z <= span; z++) {
    const length = Math.round(Math.abs(reach) * (0.65 + 0.6 * noise.at2(z / 6, y / 2.3)));
    for (let x = 1; x <= length; x++) pen.set(x * way, y, z, x === length ? SCORCHED : DECK);
    if (z % 5 === 0) for (let x = 1; x <= 3; x++) pen.set((length + x) * way, y, z, TRUSS);
  }
}
