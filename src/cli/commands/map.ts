import { Command, InvalidArgumentError } from "commander";
import { basename, dirname, extname } from "node:path";
import { buildGame } from "../build/index";
import { obtainEngine } from "../engine/obtain";
import { survey } from "../map/survey";
import { readyMods } from "../mod/build";
import { typedPath, writeFiles } from "../system/files";
import { seedNumber } from "../world/seed";
import { engineOption, modOption, parseSeed } from "./options";

interface MapOptions {
  seed?: string;
  out: string;
  mod?: string[];
  engine?: string;
}

function parsePicture(typed: string): string {
  if (extname(typed.trim()).toLowerCase() !== ".png")
    throw new InvalidArgumentError("The chart is a PNG, so its name must end in .png.");
  return typed;
}

export const mapCommand = new Command("map")
  .summary("draw a chart of the ocean")
  .description(
    "Draw the whole ocean that a seed makes, with its biomes and depths. No world is made or changed.",
  )
  .option("--seed <seed>", "number or text, as for a new world (default: random)", parseSeed)
  .option("--out <file>", "the PNG to write", parsePicture, "map.png")
  .addOption(modOption())
  .addOption(engineOption())
  .addHelpText("after", '\nExample:\n  subnodeica map --seed "coral garden" --out garden.png')
  .action(map);

async function map(options: MapOptions): Promise<void> {
  const seed = seedNumber(options.seed);
  const modDirs = await readyMods(options.mod, console.log);
  const engine = await obtainEngine({ engine: options.engine, log: console.log });
  const found = await survey(engine, await buildGame({ log: console.log }), seed, modDirs);
  const { canvas, rows } = (await import("../map/chart")).drawChart(found, seed);
  const file = typedPath(options.out);
  writeFiles(dirname(file), [[basename(file), canvas.png()]]);
  console.log(`Seed ${seed}: ${rows.map(({ title }) => title).join(", ")}\nWrote ${file}`);
}
