import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { claim, drawGroup, type ArtJob, type Drawn, type WorkerBrief } from "./art-job";
import type { Output } from "./step";

const MOST_WORKERS = 3;

/** A worker starts without the loader that lets Node run TypeScript. Only the loader's ES module can register itself. */
export function startWorker(brief: WorkerBrief): Worker {
  const loader = pathToFileURL(
    createRequire(import.meta.url)
      .resolve("tsx/esm/api")
      .replace(/\.cjs$/, ".mjs"),
  ).href;
  const script = new URL("art-worker.ts", import.meta.url).href;
  const code = `import(${JSON.stringify(loader)}).then((tsx) => (tsx.register(), import(${JSON.stringify(script)})))`;
  return new Worker(code, { eval: true, workerData: brief, execArgv: [] });
}

/** Draws art on the other cores while this thread compiles. Each group goes to whoever claims it first. */
export class ArtCrew {
  private jobs: readonly ArtJob[] = [];
  private claims: Int32Array = new Int32Array();
  private workers: Worker[] = [];
  private results: Promise<Output | undefined>[] = [];

  start(jobs: readonly ArtJob[]): void {
    this.jobs = jobs;
    this.claims = new Int32Array(new SharedArrayBuffer(4 * jobs.length));
    const count = Math.min(availableParallelism() - 1, jobs.length, MOST_WORKERS);
    this.workers = Array.from({ length: count }, () => startWorker({ jobs, claims: this.claims }));
    const deliver: ((output?: Output) => void)[] = [];
    this.results = jobs.map(() => new Promise((resolve) => deliver.push(resolve)));
    for (const worker of this.workers) {
      worker.on("message", ({ index, output }: Drawn) => deliver[index]!(output));
      // This thread then does the work, and meets the fault itself if it lies in the art.
      worker.on("error", () => deliver.forEach((resolve) => resolve()));
    }
  }

  async draw(job: ArtJob): Promise<Output> {
    const index = this.jobs.indexOf(job);
    const isTaken = index >= 0 && !claim(this.claims, index);
    return (isTaken ? await this.results[index] : undefined) ?? drawGroup(job);
  }

  async stop(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}
