import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import type { ArtGroup } from "./asset";
import { isModel, type Model, type Vec3 } from "./kit/mesh";
import { render } from "./kit/mesh/render";
import { Canvas } from "./kit/paint";

const SHEET_WIDTH = 1800;
const WATER = "#1d6f86";
const eyes: readonly Vec3[] = [
  [-0.5, 0.45, -1],
  [0.7, 0.35, 1],
  [1, -0.15, -0.1],
];

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("It must be a number above 0.");
  return Number(text);
}

/** The model from each side, and then three moments of each clip unless one `time` is asked for. */
function pictures(model: Model, size: number, time?: number): Canvas[] {
  const clips = Object.values(model.rig?.clips ?? {});
  const playing = clips.find(({ from, to }) => time !== undefined && from <= time && time <= to);
  const pose = playing?.pose((time! - playing.from) / (playing.to - playing.from));
  const moments = playing ? [] : clips.flatMap((clip) => [0, 0.25, 0.75].map((phase) => clip.pose(phase)));
  return [
    ...eyes.map((eye) => render(model, eye, size, pose)),
    ...moments.map((moment) => render(model, [1, 0.5, 0.6], size, moment)),
  ];
}

const command = new Command("preview")
  .description("Draws the models of an art group on one sheet.")
  .argument("<group>", "a folder of src/art")
  .argument("<out>", "the PNG file to write")
  .argument("[filter]", "a pattern that the model's file name must match")
  .option("--size <pixels>", "the width of each picture", positive, 300)
  .option("--time <seconds>", "pose the models at this time of their animation", positive)
  .parse();
const [name, out, filter = ""] = command.args as [string, string, string?];
const options = command.opts<{ size: number; time?: number }>();
const size = Math.ceil(options.size);

const { assets } = (await import(`./${name}/index.ts`)) as ArtGroup;
const chosen = assets.filter(isModel).filter(({ path }) => new RegExp(filter).test(basename(path)));
if (chosen.length === 0) command.error(`No model of the group "${name}" matches "${filter}".`);

const cells = chosen.flatMap((asset) => {
  const [model, file] = [asset.model(), basename(asset.path)];
  console.log(
    `${file}: ${model.mesh.triangles.length} triangles, ${model.texture.width}×${model.texture.height}`,
  );
  return pictures(model, size, options.time);
});
const columns = Math.min(cells.length, Math.max(1, Math.floor(SHEET_WIDTH / size)));
const sheet = new Canvas(columns * size, Math.ceil(cells.length / columns) * size).fill(WATER);
cells.forEach((cell, index) =>
  sheet.draw(cell, (index % columns) * size, Math.floor(index / columns) * size),
);
writeFileSync(out, sheet.png());
