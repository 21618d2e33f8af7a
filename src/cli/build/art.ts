import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { ArtGroup } from "../../art/asset";
import { GAME_FOLDER, sourceDir } from "./paths";
import { foldersWithIndex, withAllImports } from "./sources";
import type { Output, Step } from "./step";

async function drawGroup(entry: string, mods: readonly string[]): Promise<Output> {
  const { assets } = (await import(pathToFileURL(entry).href)) as ArtGroup;
  const output: Output = new Map();
  for (const asset of assets) {
    // The engine refuses a mod folder that holds only media, so art waits for its mod's code.
    const [top, mod] = asset.path.split("/");
    if (top !== "mods" || mods.includes(mod!)) output.set(`${GAME_FOLDER}/${asset.path}`, await asset.make());
  }
  return output;
}

export function artSteps(): Step[] {
  const artDir = join(sourceDir, "art");
  const mods = foldersWithIndex(join(sourceDir, "game"));
  const modFiles = mods.map((mod) => join(sourceDir, "game", mod, "mod.json"));
  return foldersWithIndex(artDir).map((group) => {
    const entry = join(artDir, group, "index.ts");
    return {
      name: `${group} art`,
      inputs: withAllImports([entry, ...modFiles]),
      run: () => drawGroup(entry, mods),
    };
  });
}
