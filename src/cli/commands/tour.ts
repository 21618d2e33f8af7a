import { Command } from "commander";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Quality } from "../engine/client-settings";
import { obtainEngine } from "../engine/obtain";
import { UserError } from "../errors";
import { readyMods } from "../mod/build";
import { thisHost } from "../system/host";
import { encodePng, PICTURE, type Size } from "../tour/frame";
import { whyNoScreen } from "../tour/screen";
import { chooseShots, formatPoint, parsePoint, parseSize, parseTime, type ShotOptions } from "../tour/shots";
import { inStudio, type Studio } from "../tour/studio";
import { engineOption, modOption, parseSeed } from "./options";
import { qualityOption } from "./quality";

interface TourOptions extends ShotOptions {
  seed: string;
  out: string;
  list?: boolean;
  size?: Size;
  quality?: Quality;
  touch?: boolean;
  mod?: string[];
  engine?: string;
}

const EXAMPLES = `
Examples:
  subnodeica tour --seed 42 --out pictures
  subnodeica tour --scene lifepod-outside --time 18:30
  subnodeica tour --scene hud --size 960x432 --touch
  subnodeica tour --at 20,-8,0 --look 40,-15,10`;

export const tourCommand = new Command("tour")
  .summary("photograph scenes with the real client")
  .description(
    "Save PNGs of named scenes, taken by the real client in a throwaway world. " +
      "Fails if the client misses media or the server logs an error. Needs Linux with Xvfb and xdotool.",
  )
  .option("--seed <seed>", "number or text that shapes the world", parseSeed, "1")
  .option("--out <folder>", "where to save the pictures", "tour")
  .option("--scene <name>", "take only this scene; may be repeated", addScene)
  .option("--list", "list the scenes and take no picture")
  .option("--at <x,y,z>", "take a view of your own from here, as view.png", parsePoint)
  .option("--look <x,y,z>", "the point that it looks at", parsePoint)
  .option("--time <time>", "time of day for every picture: 0 to 1, or 18:30", parseTime)
  .option("--hud", "show the HUD and the hand in every picture")
  .option(
    "--size <WxH>",
    `the window's size in pixels (default: ${PICTURE.width}x${PICTURE.height})`,
    parseSize,
  )
  .option("--touch", "show the controls of a touch screen")
  .addOption(qualityOption("medium"))
  .addOption(modOption())
  .addOption(engineOption())
  .addHelpText("after", EXAMPLES)
  .action(tour);

function addScene(name: string, earlier: string[] = []): string[] {
  return [...earlier, name];
}

async function tour(options: TourOptions): Promise<void> {
  const problem = options.list ? undefined : whyNoScreen(thisHost());
  if (problem !== undefined) throw new UserError(problem);
  const modDirs = await readyMods(options.mod, console.error);
  const engine = await obtainEngine({ engine: options.engine, need: options.list ? "server" : "client" });
  const { seed, size = PICTURE, quality = "medium", touch = false } = options;
  await inStudio({ engine, seed, modDirs, camera: { size, quality, touch } }, (studio) =>
    options.list ? listScenes(studio) : photograph(studio, options),
  );
}

async function listScenes({ director }: Studio): Promise<void> {
  const scenes = await director.scenes();
  const width = Math.max(...scenes.map(({ name }) => name.length));
  for (const { name, description } of scenes) console.log(`${name.padEnd(width)}  ${description}`);
}

async function photograph(studio: Studio, options: TourOptions): Promise<void> {
  const { director } = studio;
  const shots = chooseShots(options, await director.scenes());
  mkdirSync(options.out, { recursive: true });
  const window = await studio.openClient();
  for (const shot of shots) {
    const started = Date.now();
    await window.shrink();
    await director.frame(shot);
    await window.settle();
    await window.enlarge();
    const { at, look } = await director.dress(window.size);
    const file = join(options.out, `${shot.name}.png`);
    writeFileSync(file, encodePng(await window.photograph()));
    const seconds = Math.round((Date.now() - started) / 1000);
    console.log(`${file}  (${seconds} s, --at ${formatPoint(at)} --look ${formatPoint(look)})`);
  }
}
