import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { ArtGroup } from "../../art/asset";
import { GAME_FOLDER, sourceDir } from "./paths";
import { foldersWithIndex, withAllImports } from "./sources";
import type { Output, Step } from "./step";

async function drawGroup(entry: string): Promise<Output> {
  const { assets } = (await import(pathToFileURL(entry).href)) as ArtGroup;
  const output: Output = new Map();
  for (const asset of assets) output.set(`${GAME_FOLDER}/${asset.path}`, await asset.make());
  return output;
}

export function artSteps(): Step[] {
  const artDir = join(sourceDir, "art");
  return foldersWithIndex(artDir).map((group) => {
    const entry = join(artDir, group, "index.ts");
    return { name: `${group} art`, inputs: withAllImports([entry]), run: () => drawGroup(entry) };
  });
}
