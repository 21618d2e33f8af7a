// `npm run gallery`: remakes the pictures of the README and of docs/gallery.md from the tour's scenes.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { distDir, projectDir } from "../build/paths";
import { findOnPath } from "../system/files";
import { run } from "../system/run";
import { GALLERY, GALLERY_SEED, type GalleryPicture } from "./gallery-pictures";

async function mustRun(file: string, args: string[]): Promise<void> {
  const { ok } = await run(file, args, { onLine: console.log });
  if (!ok) throw new Error(`${file} failed.`);
}

/** Several scenes are set in rows, side by side. */
async function develop(magick: string, name: string, picture: GalleryPicture, shots: string): Promise<void> {
  const { scenes, width, columns = 1, quality = 80, format = "jpg" } = picture;
  const rows = Array.from({ length: Math.ceil(scenes.length / columns) }, (_, row) => [
    "(",
    ...scenes.slice(row * columns, (row + 1) * columns).map((scene) => join(shots, `${scene}.png`)),
    "+append",
    ")",
  ]);
  const file = join(projectDir, "docs", "images", `${name}.${format}`);
  const encoding = [
    "-resize",
    `${width}x`,
    "-strip",
    "-sampling-factor",
    "1x1",
    "-interlace",
    format === "jpg" ? "JPEG" : "none",
  ];
  await mustRun(magick, [...rows.flat(), "-append", ...encoding, "-quality", `${quality}`, file]);
  console.log(`${file}  (${Math.round(statSync(file).size / 1000)} kB)`);
}

const command = new Command("npm run gallery --")
  .description("Remakes the pictures in docs/images. Needs what `subnodeica tour` does, and ImageMagick.")
  .argument("[pictures...]", `of ${Object.keys(GALLERY).join(", ")} (default: all)`)
  .option("--shots <folder>", "where the tour's own pictures are kept", join(distDir, "gallery"))
  .option("--reuse", "take only the scenes that are not in that folder yet", false)
  .action(async (named: string[], { shots, reuse }: { shots: string; reuse: boolean }) => {
    const unknown = named.find((name) => !Object.hasOwn(GALLERY, name));
    if (unknown !== undefined)
      throw new Error(`There is no picture "${unknown}". Choose from ${Object.keys(GALLERY).join(", ")}.`);
    const magick = findOnPath("magick") ?? findOnPath("convert");
    if (magick === undefined)
      throw new Error("This needs ImageMagick. On Debian or Ubuntu: sudo apt-get install imagemagick");
    const chosen = Object.entries(GALLERY).filter(([name]) => named.length === 0 || named.includes(name));
    const wanted = new Set(chosen.flatMap(([, { scenes }]) => scenes));
    const scenes = [...wanted].filter((scene) => !reuse || !existsSync(join(shots, `${scene}.png`)));
    const tour = [join(projectDir, "bin", "subnodeica.js"), "tour", "--seed", GALLERY_SEED, "--out", shots];
    if (scenes.length > 0) await mustRun(process.execPath, [...tour, "--scene", scenes.join()]);
    for (const [name, picture] of chosen) await develop(magick, name, picture, shots);
  });

await command.parseAsync().catch((error: Error) => command.error(error.message));
