import { circle, rim } from "../../art/interface/vector";
import { Canvas, fade, type Colour } from "../../art/kit/paint";
import type { Place, Survey } from "../../devmods/sub_survey/report";
import type { Terrain } from "../../game/sub_core/world/shape/terrain";
import {
  biomeRows,
  drawHall,
  drawHeading,
  drawLegend,
  drawNorth,
  drawScale,
  INK,
  type BiomeRow,
} from "./legend";
import { inkWithin, widthOf, write } from "./lettering";
import { drawRelief } from "./relief";
import { drawSection } from "./section";
import { reachOfGround, rockHeightAt, sound, terrainOf } from "./soundings";

const PAPER = "#0a1e3c";
const MARGIN = 80;
const SEA = 1440;
const SIDE = 480;
const SIDE_LEFT = MARGIN + SEA + 56;
const GRID = 500;
const CONTOURS = 25;
const START_REACH = 160;
const SECTION = { top: 850, height: 130 };

/** A square of the picture that shows the ocean about its centre. */
interface View {
  readonly left: number;
  readonly top: number;
  readonly pixels: number;
  readonly reach: number;
}

const scaleOf = ({ pixels, reach }: View): number => pixels / (2 * reach);

/** Where the whole ocean is on the chart. */
export function seaView(terrain: Terrain): View {
  return { left: MARGIN, top: MARGIN, pixels: SEA, reach: reachOfGround(terrain) };
}

export function pixelOf(view: View, x: number, z: number): [number, number] {
  return [view.left + (view.reach + x) * scaleOf(view), view.top + (view.reach - z) * scaleOf(view)];
}

function drawFrame(canvas: Canvas, left: number, top: number, size: number, colour: Colour): void {
  for (const offset of [-1, size]) {
    canvas.rect(left - 1, top + offset, size + 2, 1, colour).rect(left + offset, top, 1, size, colour);
  }
}

function drawGrid(canvas: Canvas, view: View): void {
  const style = { size: 11, colour: INK.faint };
  const last = Math.floor((view.reach - 1) / GRID) * GRID;
  for (let at = -last; at <= last; at += GRID) {
    const [x, y] = pixelOf(view, at, at).map(Math.round) as [number, number];
    canvas
      .rect(x, view.top, 1, view.pixels + 8, fade(INK.text, 0.13))
      .rect(view.left - 8, y, view.pixels + 8, 1, fade(INK.text, 0.13));
    write(canvas, `${at}`, x, view.top + view.pixels + 24, { ...style, align: 0.5 });
    write(canvas, `${at}`, view.left - 16, y, { ...style, align: 1 });
  }
  write(canvas, "X", view.left + view.pixels, view.top + view.pixels + 24, {
    ...style,
    colour: INK.cyan,
    align: 1,
  });
  write(canvas, "Z", view.left - 16, view.top + 6, { ...style, colour: INK.cyan, align: 1 });
}

function drawPlaces(canvas: Canvas, view: View, places: readonly Place[]): void {
  for (const place of places.filter(({ x, z }) => Math.max(Math.abs(x), Math.abs(z)) < view.reach)) {
    const [x, y] = pixelOf(view, place.x, place.z);
    const bounds = [x - 14, y - 14, 28, 28] as const;
    inkWithin(canvas, bounds, circle(x, y, 11), INK.halo, 2);
    for (const shape of [rim(circle(x, y, 9), 2), circle(x, y, 4)])
      inkWithin(canvas, bounds, shape, INK.amber);
    write(canvas, place.title, x, y - 25, {
      size: 13,
      colour: "#ffffff",
      align: 0.5,
      halo: INK.halo,
      tracking: 0.06,
    });
  }
}

function drawTitle(canvas: Canvas, seed: string): void {
  write(canvas, "Subnodeica", SIDE_LEFT + 2, MARGIN + 24, { size: 44, colour: INK.text, tracking: 0.12 });
  write(canvas, "Chart of the ocean floor", SIDE_LEFT, MARGIN + 82, {
    size: 15,
    colour: INK.cyan,
    tracking: 0.2,
  });
  const style = { size: 15, colour: INK.amber, tracking: 0.1 };
  const text = `Seed ${seed}`;
  write(canvas, text, SIDE_LEFT, MARGIN + 116, {
    ...style,
    size: style.size * Math.min(1, SIDE / widthOf(text, style)),
  });
}

export interface Chart {
  readonly canvas: Canvas;
  readonly rows: readonly BiomeRow[];
}

export function drawChart(survey: Survey, seed: string): Chart {
  const canvas = new Canvas(SIDE_LEFT + SIDE + 56, SEA + 2 * MARGIN).fill(PAPER);
  const terrain = terrainOf(survey);
  const colours = survey.biomes.map(({ colour }) => colour);
  const sea = seaView(terrain);
  const start = { left: SIDE_LEFT, top: MARGIN + SEA - SIDE, pixels: SIDE, reach: START_REACH };

  const whole = sound(terrain, sea.reach, SEA, (x, z) => terrain.landform.floorAt(x, z));
  canvas.draw(drawRelief(whole, { colours, exaggeration: 1.7, contours: CONTOURS }), sea.left, sea.top);
  drawGrid(canvas, sea);
  for (const { x, z, radius, biome } of survey.halls ?? [])
    drawHall(canvas, ...pixelOf(sea, x, z), radius * scaleOf(sea), colours[biome]!);
  const [left, top] = pixelOf(sea, -START_REACH, START_REACH).map(Math.round) as [number, number];
  drawFrame(canvas, left, top, Math.round(2 * START_REACH * scaleOf(sea)), fade(INK.text, 0.8));
  drawNorth(canvas, sea.left + SEA - 70, sea.top + 110);
  drawScale(canvas, sea.left + 44, sea.top + SEA - 64, 1000, scaleOf(sea));
  write(canvas, `One node is 1 m. A line every ${CONTOURS} m of depth.`, sea.left + 42, sea.top + SEA - 34, {
    size: 11,
    colour: INK.faint,
    halo: INK.halo,
  });

  const near = sound(terrain, START_REACH, SIDE, (x, z) => rockHeightAt(terrain, x, z));
  canvas.draw(drawRelief(near, { colours, exaggeration: 0.5 }), start.left, start.top);
  drawScale(canvas, start.left + 24, start.top + SIDE - 28, 100, scaleOf(start));
  drawHeading(canvas, "Around the start", SIDE_LEFT, start.top - 28, SIDE);

  for (const view of [sea, start]) {
    drawFrame(canvas, view.left, view.top, view.pixels, fade(INK.cyan, 0.6));
    drawPlaces(canvas, view, survey.places ?? []);
  }
  drawTitle(canvas, seed);
  const rows = biomeRows(survey, whole);
  drawHeading(canvas, "Biomes", SIDE_LEFT, MARGIN + 166, SIDE);
  drawLegend(canvas, rows, SIDE_LEFT, MARGIN + 186, SIDE, SECTION.top - MARGIN - 238);
  drawHeading(canvas, "West to east", SIDE_LEFT, SECTION.top - 28, SIDE);
  drawSection(canvas, whole, colours, [SIDE_LEFT, SECTION.top, SIDE, SECTION.height]);
  return { canvas, rows };
}
