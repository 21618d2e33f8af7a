import { parentPort, workerData } from "node:worker_threads";
import { claim, drawGroup, type Drawn, type WorkerBrief } from "./art-job";

const { jobs, claims } = workerData as WorkerBrief;

// From the last, because the main thread begins at the first.
for (let index = jobs.length - 1; index >= 0; index--) {
  if (!claim(claims, index)) continue;
  parentPort!.postMessage({ index, output: await drawGroup(jobs[index]!) } satisfies Drawn);
}
