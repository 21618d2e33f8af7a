import { join } from "node:path";
import type { ArtCrew } from "./art-crew";
import { GAME_FOLDER, gameSourceDir, sourceDir } from "./paths";
import { foldersWithIndex, importFinder } from "./sources";
import type { Output, Step } from "./step";

export function artSteps(crew: ArtCrew): (Step & { entry: string })[] {
  const artDir = join(sourceDir, "art");
  const mods = foldersWithIndex(gameSourceDir);
  const modFiles = mods.map((mod) => join(gameSourceDir, mod, "mod.json"));
  // The engine refuses a mod folder that holds only media, so art waits for its mod's code.
  const hasHome = (path: string): boolean => !path.startsWith("mods/") || mods.includes(path.split("/")[1]!);
  const withAllImports = importFinder();
  return foldersWithIndex(artDir).map((group) => {
    const entry = join(artDir, group, "index.ts");
    return {
      name: `${group} art`,
      inputs: withAllImports([entry, ...modFiles]),
      entry,
      async run(): Promise<Output> {
        const files = [...(await crew.filesOf(entry))].filter(([path]) => hasHome(path));
        return new Map(files.map(([path, bytes]) => [`${GAME_FOLDER}/${path}`, bytes]));
      },
    };
  });
}
