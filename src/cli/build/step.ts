import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { distDir } from "./paths";
import { filesBelow, fingerprint } from "./sources";

/** Contents by path under `dist`. */
export type Output = Map<string, string | Uint8Array>;

/** A part of the build that runs again only when one of its inputs changes. */
export interface Step {
  readonly name: string;
  readonly inputs: readonly string[];
  run(): Promise<Output>;
}

type Manifest = Record<string, { fingerprint: string; files: string[] } | undefined>;

const manifestFile = join(distDir, "manifest.json");

function readManifest(): Manifest {
  try {
    return JSON.parse(readFileSync(manifestFile, "utf8")) as Manifest;
  } catch {
    return {};
  }
}

function write(file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** Runs the stale steps, then removes from `ownedFolders` whatever no step makes. */
export async function runSteps(
  steps: readonly Step[],
  ownedFolders: readonly string[],
  log: (line: string) => void,
): Promise<void> {
  const manifest = readManifest();
  for (const step of steps) {
    const current = fingerprint(step.inputs);
    const last = manifest[step.name];
    if (last?.fingerprint === current && last.files.every((file) => existsSync(join(distDir, file))))
      continue;
    log(`Building ${step.name}`);
    const output = await step.run();
    for (const [file, content] of output) write(join(distDir, file), content);
    manifest[step.name] = { fingerprint: current, files: [...output.keys()] };
    write(manifestFile, JSON.stringify(manifest));
  }
  const made = new Set(
    steps.flatMap((step) => manifest[step.name]!.files).map((file) => join(distDir, file)),
  );
  for (const file of ownedFolders.flatMap(filesBelow)) {
    if (made.has(file)) continue;
    rmSync(file);
    for (let dir = dirname(file); readdirSync(dir).length === 0; dir = dirname(dir)) rmdirSync(dir);
  }
}
