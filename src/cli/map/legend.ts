import { box, circle, pen, rim, solid } from "../../art/interface/vector";
import { fade, type Canvas, type Colour } from "../../art/kit/paint";
import type { Survey } from "../../devmods/sub_survey/report";
import { inkWithin, widthOf, write } from "./lettering";
import { ABYSS, throughWater } from "./relief";
import { hasFloor, type Soundings } from "./soundings";

export const INK = {
  text: "#e4f6fb",
  faint: "#7fa9c4",
  cyan: "#5fe9f2",
  amber: "#ffb845",
  halo: "#04142cb0",
};

export interface BiomeRow {
  readonly title: string;
  readonly colour: Colour;
  /** Of all the ground on the chart, from 0 to 1. */
  readonly share: number;
  /** The depths between which most of it lies. Nothing for a biome that is mostly bottomless. */
  readonly depths?: readonly [shallow: number, deep: number];
  readonly isCavern?: boolean;
}

/** The biomes on the chart, from shallow to deep. */
export function biomeRows({ biomes, halls }: Survey, soundings: Soundings): BiomeRow[] {
  const depths = biomes.map((): number[] => []);
  soundings.heights.forEach((height, index) => depths[soundings.biomes[index]!]!.push(-height));
  const ground = soundings.heights.filter(hasFloor).length;
  const rows = biomes.map(({ title, colour, zone }, index) => {
    const own = (halls ?? []).filter(({ biome }) => biome === index).map(({ y }) => -y);
    const isCavern = zone === "carved";
    const sorted = Float32Array.from(isCavern ? own : depths[index]!).sort();
    const at = (share: number): number => Math.round(sorted[Math.floor(share * sorted.length)]! / 5) * 5;
    const range = hasFloor(-at(0.5)) ? ([at(0.005), at(0.95)] as const) : undefined;
    return { title, colour, isCavern, share: sorted.length / ground, depths: range, middle: at(0.5) };
  });
  return rows.filter(({ share }) => share > 0).sort((a, b) => a.middle - b.middle);
}

export function drawHeading(canvas: Canvas, text: string, x: number, y: number, width: number): void {
  const style = { size: 14, colour: INK.cyan, tracking: 0.2 };
  write(canvas, text, x, y, style);
  const used = widthOf(text, style) + 16;
  canvas.rect(x + used, y, width - used, 1, fade(INK.cyan, 0.3));
}

function describeDepths({ depths, isCavern }: BiomeRow): string {
  if (depths === undefined) return "No bottom";
  const [shallow, deep] = depths;
  return `${shallow < 0 ? `${-shallow} m high` : shallow} to ${deep} m deep${isCavern ? ", under the floor" : ""}`;
}

/** A cavern's hall, which lies under what the chart shows. */
export function drawHall(canvas: Canvas, x: number, y: number, radius: number, colour: Colour): void {
  const bounds = [x - radius - 3, y - radius - 3, 2 * radius + 6, 2 * radius + 6] as const;
  inkWithin(canvas, bounds, circle(x, y, radius + 1), fade(ABYSS, 0.5));
  inkWithin(canvas, bounds, rim(circle(x, y, radius), 2), colour);
}

/** Each swatch shows the biome from its shallow end to its deep one. */
export function drawLegend(
  canvas: Canvas,
  rows: readonly BiomeRow[],
  x: number,
  top: number,
  width: number,
  height: number,
): void {
  const pitch = Math.min(height / rows.length, 74);
  const scale = Math.min(1, pitch / 52);
  rows.forEach((row, index) => {
    const { title, colour, share, depths, isCavern } = row;
    const y = top + (index + 0.5) * pitch;
    const swatch = box(x, y - 20 * scale, 64, 40 * scale, 7 * scale);
    const bounds = [x, y - 21, 65, 42] as const;
    const [shallow, deep] = depths ?? [Infinity, Infinity];
    if (isCavern) drawHall(canvas, x + 32, y, 14 * scale, colour);
    else
      canvas.rect(...bounds, (u, v) =>
        fade(
          throughWater(colour, depths ? shallow + ((deep - shallow) * (u - x)) / 64 : deep),
          0.5 - swatch(u + 0.5, v + 0.5),
        ),
      );
    inkWithin(canvas, bounds, rim(swatch, 1), fade(INK.text, 0.3));
    const wanted = { size: 16 * scale, colour: INK.text };
    write(canvas, title, x + 84, y - 10 * scale, {
      ...wanted,
      size: wanted.size * Math.min(1, (width - 84) / widthOf(title, wanted)),
    });
    const small = { size: 11 * scale, colour: INK.faint };
    write(canvas, describeDepths(row), x + 84, y + 13 * scale, small);
    if (depths && !isCavern)
      write(canvas, share < 0.01 ? "<1%" : `${Math.round(share * 100)}%`, x + width, y + 13 * scale, {
        ...small,
        align: 1,
      });
  });
}

/** A bar of four parts, which begins at `x`. */
export function drawScale(canvas: Canvas, x: number, y: number, nodes: number, pixelsPerNode: number): void {
  const part = Math.round((nodes * pixelsPerNode) / 4);
  canvas.rect(x - 1, y - 1, 4 * part + 2, 9, INK.text);
  for (const index of [1, 3]) canvas.rect(x + index * part, y, part, 7, "#0a1e3c");
  const style = { size: 12, colour: INK.text, align: 0.5, halo: INK.halo };
  ["0", `${nodes / 2}`, `${nodes} m`].forEach((text, index) =>
    write(canvas, text, x + 2 * index * part, y - 16, style),
  );
}

export function drawNorth(canvas: Canvas, x: number, y: number): void {
  const bounds = [x - 30, y - 50, 60, 90] as const;
  inkWithin(canvas, bounds, solid([x, y - 40], [x, y + 14], [x - 15, y + 26]), INK.text);
  inkWithin(
    canvas,
    bounds,
    pen(1.5, [x, y - 40], [x + 15, y + 26], [x, y + 14], [x - 15, y + 26], [x, y - 40]),
    INK.text,
  );
  write(canvas, "N", x, y - 62, { size: 18, colour: INK.amber, align: 0.5 });
}
