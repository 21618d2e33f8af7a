import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeFiles } from "../system/files";
import { writeAtomically } from "../system/text-file";
import { distDir, projectDir } from "./paths";
import { filesBelow, fingerprint, onceForEach } from "./sources";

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

/** Its fingerprint is from before any step read a source, so a file that is saved during the build is built again. */
type StaleStep = Step & { readonly fingerprint: string };

/** The steps whose inputs changed, or whose output is not all there. */
export function staleSteps(steps: readonly Step[]): StaleStep[] {
  const manifest = readManifest();
  const read = onceForEach((file) => readFileSync(file));
  return steps
    .map((step) => ({ ...step, fingerprint: fingerprint(step.inputs, projectDir, read) }))
    .filter((step) => {
      const last = manifest[step.name];
      return (
        last?.fingerprint !== step.fingerprint || !last.files.every((file) => existsSync(join(distDir, file)))
      );
    });
}

export async function runStep(step: StaleStep): Promise<void> {
  const output = await step.run();
  writeFiles(distDir, output);
  const made = { fingerprint: step.fingerprint, files: [...output.keys()] };
  writeAtomically(manifestFile, JSON.stringify({ ...readManifest(), [step.name]: made }));
}

/** Removes from `ownedFolders` whatever no step makes. */
export function removeStrays(steps: readonly Step[], ownedFolders: readonly string[]): void {
  const manifest = readManifest();
  const made = new Set(
    steps.flatMap((step) => manifest[step.name]!.files).map((file) => join(distDir, file)),
  );
  for (const file of ownedFolders.flatMap(filesBelow)) {
    if (made.has(file)) continue;
    rmSync(file);
    for (let dir = dirname(file); readdirSync(dir).length === 0; dir = dirname(dir)) rmdirSync(dir);
  }
}
