import { once } from "node:events";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startWorker } from "../../../src/cli/build/art-crew";
import { sourceDir } from "../../../src/cli/build/paths";

// The build falls back on its own thread without a word, so nothing else would show a worker that cannot start.
test("a worker draws an art group", async () => {
  const jobs = [{ entry: join(sourceDir, "art", "player", "index.ts"), mods: ["sub_core"] }];
  const worker = startWorker({ jobs, claims: new Int32Array(new SharedArrayBuffer(4)) });
  const [{ output }] = await once(worker, "message");
  await worker.terminate();
  expect([...output.keys()]).toContain("subnodeica/mods/sub_core/models/sub_core_diver.glb");
});
