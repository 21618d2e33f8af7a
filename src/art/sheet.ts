// Lays the pictures of an art group out on one page, to judge them by eye.
import { writeFile } from "node:fs/promises";
import { Command, InvalidArgumentError } from "commander";
import type { ArtGroup } from "./asset";
import { Canvas, gradient, palette } from "./kit/paint";

interface Options {
  readonly only?: string;
  readonly size: number;
  readonly width: number;
  readonly tile: number;
}

const GAP = 8;
const SEA = palette("#2aa5b8", "#14688f");

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number above 0.");
  return Number(text);
}

function tiled(picture: Canvas, times: number): Canvas {
  const { width, height } = picture;
  return new Canvas(width * times, height * times).fill((x, y) => picture.get(x % width, y % height));
}

function layOut(pictures: readonly Canvas[], { size, width }: Options): Canvas {
  let [x, y, right, bottom] = [GAP, GAP, 0, 0];
  const places = pictures.map((picture) => {
    const scale = Math.max(1, Math.floor(size / Math.max(picture.width, picture.height)));
    if (x > GAP && x + picture.width * scale > width) [x, y] = [GAP, bottom];
    const place = { picture, x, y, scale };
    x += picture.width * scale + GAP;
    right = Math.max(right, x);
    bottom = Math.max(bottom, y + picture.height * scale + GAP);
    return place;
  });
  const page = new Canvas(right, bottom).fill((_, row) => gradient(SEA, row / bottom));
  for (const place of places) page.draw(place.picture, place.x, place.y, place.scale);
  return page;
}

const command = new Command("sheet")
  .argument("<group>", "a folder of src/art")
  .argument("<out>", "the PNG file to write")
  .option("--only <pattern>", "only paths that match this regular expression")
  .option("--size <pixels>", "enlarge each picture up to this size", count, 192)
  .option("--width <pixels>", "width of the page", count, 1620)
  .option("--tile <times>", "repeat each picture both ways, to show seams", count, 1)
  .action(async (group: string, out: string, options: Options) => {
    const { assets } = (await import(`./${group}/index.ts`)) as ArtGroup;
    const chosen = assets.filter(({ path }) => path.endsWith(".png") && path.match(options.only ?? ""));
    if (chosen.length === 0) throw new Error(`No picture of "${group}" matches.`);
    const pictures = await Promise.all(
      chosen.map(async (asset) => tiled(Canvas.fromPng(await asset.make()), options.tile)),
    );
    await writeFile(out, layOut(pictures, options).png());
    console.log(chosen.map(({ path }) => path.split("/").pop()).join(" "));
  });

await command.parseAsync().catch((error: Error) => command.error(error.message));
