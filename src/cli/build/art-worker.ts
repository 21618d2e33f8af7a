import { parentPort, workerData } from "node:worker_threads";
import type { ArtGroup } from "../../art/asset";

/** Contents by path in the game folder, or what was thrown. */
export type Drawn = { readonly files: Map<string, Uint8Array> } | { readonly fault: string };

export interface Delivery {
  readonly index: number;
  readonly drawn: Drawn;
}

async function draw(load: () => Promise<ArtGroup>): Promise<Drawn> {
  const files = new Map<string, Uint8Array>();
  let doing = "Loading it";
  try {
    for (const asset of (await load()).assets) {
      doing = `Making ${asset.path}`;
      // A copy, or the whole pool that a small buffer lies in would be sent along.
      files.set(asset.path, new Uint8Array(await asset.make()));
    }
    return { files };
  } catch (error) {
    return { fault: `${doing} failed. ${error instanceof Error ? error.stack : String(error)}` };
  }
}

/** Draws groups until none is left. The threads share a count of those taken, as the main one is too busy to deal them. */
export async function serve(groups: readonly (() => Promise<ArtGroup>)[]): Promise<void> {
  const take = (): number => Atomics.add(workerData as Int32Array, 0, 1);
  for (let index = take(); index < groups.length; index = take()) {
    parentPort!.postMessage({ index, drawn: await draw(groups[index]!) } satisfies Delivery);
  }
}
