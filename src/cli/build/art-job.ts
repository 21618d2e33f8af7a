import { pathToFileURL } from "node:url";
import type { ArtGroup } from "../../art/asset";
import { GAME_FOLDER } from "./paths";
import type { Output } from "./step";

export interface ArtJob {
  /** The group's `index.ts`. */
  readonly entry: string;
  /** The mods that have code. */
  readonly mods: readonly string[];
}

export interface WorkerBrief {
  readonly jobs: readonly ArtJob[];
  /** Shared between threads: 1 for each job that is taken. */
  readonly claims: Int32Array;
}

export interface Drawn {
  readonly index: number;
  readonly output: Output;
}

export function claim(claims: Int32Array, index: number): boolean {
  return Atomics.exchange(claims, index, 1) === 0;
}

export async function drawGroup({ entry, mods }: ArtJob): Promise<Output> {
  const { assets } = (await import(pathToFileURL(entry).href)) as ArtGroup;
  const output: Output = new Map();
  for (const asset of assets) {
    // The engine refuses a mod folder that holds only media, so art waits for its mod's code.
    const [top, mod] = asset.path.split("/");
    if (top !== "mods" || mods.includes(mod!)) output.set(`${GAME_FOLDER}/${asset.path}`, await asset.make());
  }
  return output;
}
