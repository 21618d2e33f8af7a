// `npm run art`: labelled contact sheets of every picture and model, to judge them by eye.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Command } from "commander";
import type { ArtGroup, Asset } from "../../art/asset";
import { isModel, type ModelAsset } from "../../art/kit/mesh";
import { render } from "../../art/kit/mesh/render";
import { Canvas } from "../../art/kit/paint";
import { distDir, sourceDir } from "../build/paths";
import { foldersWithIndex } from "../build/sources";
import { write } from "../map/lettering";

const COLUMNS = 8;
const ROWS = 6;
const CELL = 200;
const PICTURE = 192;
const CAPTION = 20;

interface Cell {
  readonly caption: string;
  readonly picture: Canvas;
}

const nameOf = ({ path }: Asset): string => basename(path).replace(/^sub_[a-z]+_|\.\w+$/g, "");

function modelCells(asset: ModelAsset, withClips: boolean): Cell[] {
  const model = asset.model();
  const portrait = { caption: nameOf(asset), picture: render(model, [0.9, 0.4, 0.7], PICTURE) };
  const clips = withClips ? Object.entries(model.rig?.clips ?? {}) : [];
  const moments = clips.flatMap(([caption, clip]) =>
    [0.25, 0.6].map((phase) => ({
      caption,
      picture: render(model, [1, 0.6, 0.5], PICTURE, clip.pose(phase)),
    })),
  );
  return [portrait, ...moments];
}

async function cellsOf(assets: readonly Asset[], withClips: boolean): Promise<Cell[]> {
  const models = assets.filter(isModel);
  const skins = new Set(
    models.flatMap(({ path }) => ["", "_model"].map((end) => basename(path, ".glb") + end)),
  );
  const cells = models.flatMap((asset) => modelCells(asset, withClips));
  for (const asset of assets) {
    if (!asset.path.endsWith(".png") || skins.has(basename(asset.path, ".png"))) continue;
    cells.push({ caption: nameOf(asset), picture: Canvas.fromPng(await asset.make()) });
  }
  return cells;
}

function page(cells: readonly Cell[]): Canvas {
  const sheet = new Canvas(COLUMNS * CELL, Math.ceil(cells.length / COLUMNS) * (CELL + CAPTION)).fill(
    "#17607c",
  );
  cells.forEach(({ caption, picture }, index) => {
    const middle = ((index % COLUMNS) + 0.5) * CELL;
    const floor = Math.floor(index / COLUMNS) * (CELL + CAPTION) + CELL;
    const fit = PICTURE / Math.max(picture.width, picture.height);
    const scale = fit > 1 ? Math.floor(fit) : fit;
    const [left, top] = [middle - (picture.width * scale) / 2, floor - picture.height * scale];
    sheet.draw(picture, Math.round(left), Math.round(top), scale);
    write(sheet, caption.slice(-22), middle, floor + CAPTION / 2, { size: 9, colour: "#ffffff", align: 0.5 });
  });
  return sheet;
}

const artDir = join(sourceDir, "art");
const allGroups = foldersWithIndex(artDir);

const command = new Command("npm run art --")
  .description("Draws contact sheets of the game's textures, icons and models.")
  .argument("[groups...]", `of ${allGroups.join(", ")} (default: all)`)
  .option("--out <folder>", "where to write them", join(distDir, "art"))
  .option("--only <pattern>", "only files whose names match this regular expression", "")
  .option("--clips", "also show two moments of each animation clip", false)
  .action(async (named: string[], options: { out: string; only: string; clips: boolean }) => {
    const unknown = named.find((group) => !allGroups.includes(group));
    if (unknown !== undefined)
      throw new Error(`There is no group "${unknown}". Choose from ${allGroups.join(", ")}.`);
    const pattern = new RegExp(options.only, "i");
    mkdirSync(options.out, { recursive: true });
    let sheets = 0;
    for (const group of named.length > 0 ? named : allGroups) {
      const { assets } = (await import(pathToFileURL(join(artDir, group, "index.ts")).href)) as ArtGroup;
      const cells = await cellsOf(
        assets.filter(({ path }) => pattern.test(basename(path))),
        options.clips,
      );
      for (let number = 1; cells.length > 0; number++, sheets++) {
        const file = resolve(options.out, `${group}-${number}.png`);
        writeFileSync(file, page(cells.splice(0, COLUMNS * ROWS)).png());
        console.log(file);
      }
    }
    if (sheets === 0) throw new Error("No picture or model matches.");
  });

await command.parseAsync().catch((error: Error) => command.error(error.message));
