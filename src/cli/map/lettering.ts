import { bow, pen, union, type Shape } from "../../art/interface/vector";
import { fade, type Canvas, type Colour, type Point } from "../../art/kit/paint";

const HEIGHT = 12;

/**
 * Each glyph's width, then its strokes, on a grid 12 high. A stroke is a run of points `x,y` and of arcs
 * `x,y,radius,from,to`, in degrees clockwise from the top.
 */
// prettier-ignore
const GLYPHS: Record<string, string> = {
  A: "9|0,12 4.5,0 9,12|1.6,8 7.4,8",
  B: "8|0,5.6 4.4,2.8,2.8,180,0 0,0 0,12 4.8,8.8,3.2,180,0 3,5.6",
  C: "9|5,5,5,50,-90 5,7,5,270,130",
  D: "9|0,0 4,5,5,0,90 4,7,5,90,180 0,12 0,0",
  E: "7|7,0 0,0 0,12 7,12|0,5.8 6,5.8",
  F: "7|7,0 0,0 0,12|0,5.8 6,5.8",
  G: "10|5,5,5,50,-90 5,7,5,270,90 10,6.5 5.8,6.5",
  H: "8.5|0,0 0,12|8.5,0 8.5,12|0,5.8 8.5,5.8",
  I: "0|0,0 0,12",
  J: "6|6,0 3,9,3,90,260",
  K: "8|0,0 0,12|7.5,0 0,7.5|2.6,5 8,12",
  L: "7|0,0 0,12 7,12",
  M: "11|0,12 0,0 5.5,10 11,0 11,12",
  N: "8.5|0,12 0,0 8.5,12 8.5,0",
  O: "10|5,5,5,-90,90 5,7,5,90,270 0,5",
  P: "8|0,12 0,0 4.6,3.4,3.4,0,180 0,6.8",
  Q: "10|5,5,5,-90,90 5,7,5,90,270 0,5|6,8.5 10,13",
  R: "8|0,12 0,0 4.6,3.3,3.3,0,180 0,6.6|4.2,6.6 8,12",
  S: "8|4.4,3,3,65,0 3.3,2.8,2.8,360,195 4.9,8.9,3.1,15,180 3.4,8.6,3.4,180,250",
  T: "9|0,0 9,0|4.5,0 4.5,12",
  U: "8.5|0,0 4.25,7.75,4.25,270,90 8.5,0",
  V: "9|0,0 4.5,12 9,0",
  W: "13|0,0 3.2,12 6.5,1 9.8,12 13,0",
  X: "8.5|0,0 8.5,12|8.5,0 0,12",
  Y: "9|0,0 4.5,7 9,0|4.5,7 4.5,12",
  Z: "8|0,0 8,0 0,12 8,12",
  0: "7|3.5,3.5,3.5,-90,90 3.5,8.5,3.5,90,270 0,3.5",
  1: "3.5|0,2.5 3.5,0 3.5,12",
  2: "7|3.5,3.3,3.3,-75,130 0,12 7,12",
  3: "7|3.4,2.8,2.8,-70,180 3.5,8.8,3.2,0,255",
  4: "8|6,12 6,0 0,8.6 8,8.6",
  5: "7|6.4,0 1.2,0 3.3,8.3,3.7,-45,240",
  6: "7|5,0 3.5,8.5,3.5,-60,300",
  7: "7|0,0 7,0 2.4,12",
  8: "7|3.5,2.7,2.7,0,360|3.5,8.7,3.3,0,360",
  9: "7|2,12 3.5,3.5,3.5,120,480",
  " ": "2",
  ".": "0|0,11.8 0,12",
  ",": "1|1,11.5 0,14",
  ":": "0|0,4 0,4.2|0,11.8 0,12",
  "-": "5|0,7 5,7",
  "+": "7|0,6.5 7,6.5|3.5,3 3.5,10",
  _: "7|0,13 7,13",
  "'": "0|0,0 0,3",
  "!": "0|0,0 0,8|0,11.8 0,12",
  "/": "5|0,12 5,0",
  "<": "6|6,3 0,6.5 6,10",
  "(": "3|10,6,10,315,225",
  ")": "3|-7,6,10,45,135",
  "%": "11|2,2.6,2.3,0,360|9,9.4,2.3,0,360|9,0 2,12",
  "?": "6|3,3,3,-75,150 3,7 3,8.4|3,11.8 3,12",
};

export interface Style {
  /** Of a capital, in pixels. */
  readonly size: number;
  readonly colour: Colour;
  /** 0 puts the text's start at `x`, 0.5 its middle and 1 its end. */
  readonly align?: number;
  /** Extra room between letters, as a share of the size. */
  readonly tracking?: number;
  /** An outline that keeps it legible on the chart. */
  readonly halo?: Colour;
}

const lettersOf = (text: string): string[] => [
  ...text.normalize("NFKD").replace(/\p{M}/gu, "").toUpperCase(),
];

function glyphsOf(text: string): { width: number; strokes: string[] }[] {
  return lettersOf(text).map((letter) => {
    const [width, ...strokes] = (GLYPHS[letter] ?? GLYPHS["?"]!).split("|");
    return { width: Number(width), strokes };
  });
}

const gapOf = ({ size, tracking = 0 }: Style): number => size * (0.32 + tracking);

export function widthOf(text: string, style: Style): number {
  return glyphsOf(text).reduce(
    (sum, { width }) => sum + (width * style.size) / HEIGHT + gapOf(style),
    -gapOf(style),
  );
}

/** Paints a smooth shape that lies within a box. */
export function inkWithin(
  canvas: Canvas,
  box: readonly [number, number, number, number],
  shape: Shape,
  colour: Colour,
  softness = 1,
): void {
  canvas.rect(...box, (x, y) => fade(colour, 0.5 - shape(x + 0.5, y + 0.5) / softness));
}

function pointsOf(stroke: string): Point[] {
  return stroke.split(" ").flatMap((part) => {
    const [x, y, radius, from, to] = part.split(",").map(Number);
    return radius === undefined ? [[x!, y!] as const] : bow(x!, y!, radius, from!, to!);
  });
}

/** Writes one line in capitals, centred on the height `y`. */
export function write(canvas: Canvas, text: string, x: number, y: number, style: Style): void {
  const { size, align = 0, halo, colour } = style;
  const [scale, top, margin] = [size / HEIGHT, y - size / 2, size / 4 + 6];
  let next = x - align * widthOf(text, style);
  const letters = glyphsOf(text).map(({ width, strokes }) => {
    const left = next;
    next += width * scale + gapOf(style);
    const lines = strokes.map((stroke) =>
      pointsOf(stroke).map(([u, v]): Point => [left + u * scale, top + v * scale]),
    );
    const shape = union(...lines.map((line) => pen(0.7 + size * 0.08, ...line)));
    return {
      shape,
      box: [left - margin, top - margin, width * scale + 2 * margin, size + 2 * margin] as const,
    };
  });
  if (halo)
    for (const { shape, box } of letters) inkWithin(canvas, box, (u, v) => shape(u, v) - 2.5, halo, 4);
  for (const { shape, box } of letters) inkWithin(canvas, box, shape, colour);
}
