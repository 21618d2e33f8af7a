import { translatedFor } from "../runtime/language";
import { perPlayer } from "../runtime/scheduler";
import { CLUSTER } from "./fitting";
import { type Hud, hudOf } from "./layer";
import { fitOf, onRefit } from "./screen";
import { LETTER, lettersIn } from "./strip";
import { BOLD, hudColour, INK } from "./style";

const CORNER = { x: 1, y: 0 };
const WIDTH = 280;
const MARGIN = 12;
/** Between rows, beside the height of their lines. */
const LEADING = 3;
const PADDING = 5;
const GAP = 6;
const LETTERS = 31;
const TEXTURE = { x: 262, y: 32 };
const GLYPH = 18;
/** Touch buttons line the right edge, and reach further in below this many pixels from the foot. */
const BUTTONS = { width: 76, height: 300 };

export interface PanelRow {
  readonly text: string;
  readonly colour?: string;
  /** A white picture, which takes the row's colour. */
  readonly glyph?: string;
}

/** A card in the column at the top right. Its first row is its title. */
export interface Panel {
  /** The lowest is at the top. Where room is short, the highest is the last to lose its rows. */
  readonly order: number;
  readonly rows: readonly PanelRow[];
}

interface Column {
  readonly panels: Record<string, Panel | undefined>;
  elements: string[];
}

const columnOf = perPlayer((): Column => ({ panels: {}, elements: [] }));

interface Card {
  readonly name: string;
  readonly rows: (PanelRow & { readonly lines: string[] })[];
}

/** A text that is short, or has colours of its own, is left whole. */
function linesOf(player: PlayerRef, text: string): string[] {
  const read = translatedFor(player, text);
  if (lettersIn(read) <= LETTERS || core.strip_colors(read) !== read) return [text];
  return core.wrap_text(read, LETTERS).split("\n");
}

function heightOf({ rows }: Card): number {
  return rows.reduce((sum, { lines }) => sum + lines.length * LETTER.y + LEADING, 2 * PADDING);
}

/** Takes lines from the foot of each card in turn, until all fit or only titles are left. */
function shorten(cards: readonly Card[], room: number): void {
  const isTooTall = (): boolean => cards.reduce((sum, card) => sum + heightOf(card) + GAP, -GAP) > room;
  for (const { rows } of cards) {
    while (rows.length > 1 && isTooTall()) {
      const { lines } = rows[rows.length - 1]!;
      lines.pop();
      if (lines.length === 0) rows.pop();
      const last = rows[rows.length - 1]!.lines;
      last[last.length - 1] += " …";
    }
  }
}

/** Returns the names of its elements. The title has the panel's own. */
function drawCard(hud: Hud, card: Card, left: number, top: number): string[] {
  const names: string[] = [];
  const add = (part: string, x: number, y: number, element: HudDefinition): void => {
    names.push(card.name + part);
    const offset = { x: left + x, y: top + y };
    hud.set(card.name + part, {
      position: CORNER,
      alignment: { x: 1, y: 1 },
      offset,
      z_index: 1,
      ...element,
    });
  };
  const scale = { x: WIDTH / TEXTURE.x, y: heightOf(card) / TEXTURE.y };
  add(":card", 0, 0, { type: "image", scale, text: "sub_core_card.png", z_index: 0 });
  let y = PADDING + 1;
  card.rows.forEach(({ lines, colour = INK.white, glyph }, index) => {
    const words: HudDefinition = { type: "text", text: lines.join("\n"), number: hudColour(colour) };
    add(index === 0 ? "" : `:${index}`, 34, y, { ...words, style: index === 0 ? BOLD : 0 });
    if (glyph !== undefined) {
      const text = `${glyph}^[resize:64x64^[multiply:${colour}`;
      add(`:${index}:glyph`, 10, y + 1, { type: "image", scale: { x: GLYPH / 64, y: GLYPH / 64 }, text });
    }
    y += lines.length * LETTER.y + LEADING;
  });
  return names;
}

function draw(player: PlayerRef): void {
  const column = columnOf(player);
  const fit = fitOf(player);
  const cards = Object.entries(column.panels)
    .sort(([, a], [, b]) => a!.order - b!.order)
    .map(([name, panel]) => ({
      name,
      rows: panel!.rows.map((row) => ({ ...row, lines: linesOf(player, row.text) })),
    }));
  shorten(cards, (fit.height - (fit.touch ? BUTTONS.height : CLUSTER * fit.gauges)) / fit.text - MARGIN);
  const left = -WIDTH - MARGIN - (fit.touch ? BUTTONS.width / fit.text : 0);
  const hud = hudOf(player);
  let top = MARGIN;
  const elements = cards.flatMap((card) => {
    const names = drawCard(hud, card, left, top);
    top += heightOf(card) + GAP;
    return names;
  });
  for (const name of column.elements) if (!elements.includes(name)) hud.remove(name);
  column.elements = elements;
}

function isSame(a: Panel | undefined, b: Panel | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  return (
    a.rows.length === b.rows.length &&
    a.rows.every(({ text, colour, glyph }, index) => {
      const other = b.rows[index]!;
      return text === other.text && colour === other.colour && glyph === other.glyph;
    })
  );
}

/** Shows or changes a panel. Given none, takes it away. */
export function setPanel(player: PlayerRef, name: string, panel: Panel | undefined): void {
  const { panels } = columnOf(player);
  if (isSame(panels[name], panel)) return;
  panels[name] = panel;
  draw(player);
}

onRefit((player) => draw(player));
