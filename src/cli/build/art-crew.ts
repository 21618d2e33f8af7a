import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Delivery, Drawn } from "./art-worker";
import { BuildError } from "./error";
import { projectDir, sourceDir } from "./paths";

const MOST_WORKERS = 4;
/** Painting makes a great many short-lived arrays. A nursery that fits the processor's cache is the fastest for them. */
const NURSERY_MB = 12;

/** One plain script: through Node's TypeScript loader, art starts slowly and pays for naming every closure. */
async function workerScript(entries: readonly string[]): Promise<string> {
  const { build } = await import("esbuild");
  const worker = JSON.stringify(join(sourceDir, "cli", "build", "art-worker.ts"));
  const groups = entries.map((entry) => `() => import(${JSON.stringify(entry)})`);
  const { outputFiles } = await build({
    stdin: {
      contents: `import { serve } from ${worker}; serve([${groups.join()}]);`,
      resolveDir: projectDir,
    },
    absWorkingDir: projectDir,
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    bundle: true,
    platform: "node",
    write: false,
    logLevel: "silent",
  }).catch((error: Error) => Promise.reject(new BuildError(error.message)));
  return `(() => {${outputFiles[0]!.text}})()`;
}

/** Draws art groups on the other cores while this thread compiles, and on its core too once it waits. */
export class ArtCrew {
  private readonly workers: Worker[] = [];
  private readonly results = new Map<string, Promise<Drawn>>();
  private readonly deliver: ((drawn: Drawn) => void)[] = [];
  private readonly taken = new Int32Array(new SharedArrayBuffer(4));
  private script = "";

  /** @param entries The `index.ts` of each group. */
  async start(entries: readonly string[]): Promise<void> {
    if (entries.length === 0) return;
    this.script = await workerScript(entries);
    for (const entry of entries)
      this.results.set(entry, new Promise((resolve) => this.deliver.push(resolve)));
    this.growTo(availableParallelism() - 1);
  }

  /** A started group's files, by path in the game folder. */
  async filesOf(entry: string): Promise<Map<string, Uint8Array>> {
    this.growTo(availableParallelism());
    const drawn = await this.results.get(entry)!;
    if ("fault" in drawn) throw new BuildError(`${entry}: ${drawn.fault}`);
    return drawn.files;
  }

  async stop(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private growTo(count: number): void {
    const resourceLimits = { maxYoungGenerationSizeMb: NURSERY_MB };
    while (this.workers.length < Math.min(count, this.results.size, MOST_WORKERS)) {
      this.workers.push(
        new Worker(this.script, { eval: true, execArgv: [], workerData: this.taken, resourceLimits })
          .on("message", ({ index, drawn }: Delivery) => this.deliver[index]!(drawn))
          .on("error", (error) => this.deliver.forEach((resolve) => resolve({ fault: error.message }))),
      );
    }
  }
}
