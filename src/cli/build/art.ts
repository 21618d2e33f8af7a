import { join } from "node:path";
import type { ArtCrew } from "./art-crew";
import type { ArtJob } from "./art-job";
import { gameSourceDir, sourceDir } from "./paths";
import { foldersWithIndex, withAllImports } from "./sources";
import type { Step } from "./step";

export function artSteps(crew: ArtCrew): (Step & { job: ArtJob })[] {
  const artDir = join(sourceDir, "art");
  const mods = foldersWithIndex(gameSourceDir);
  const modFiles = mods.map((mod) => join(gameSourceDir, mod, "mod.json"));
  return foldersWithIndex(artDir).map((group) => {
    const job = { entry: join(artDir, group, "index.ts"), mods };
    return {
      name: `${group} art`,
      inputs: withAllImports([job.entry, ...modFiles]),
      job,
      run: () => crew.draw(job),
    };
  });
}
