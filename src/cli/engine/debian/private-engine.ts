import { copyFileSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../errors";
import { cacheDir, type Host } from "../../system/host";
import { waitForLock } from "../../system/lock";
import { run } from "../../system/run";
import { bundledWith, probe } from "../discover";
import type { Engine, Program } from "../engine";
import { downloadPackages } from "./download";

export const SUITES = ["trixie", "forky"] as const;
export type Suite = (typeof SUITES)[number];

/** Part of the folder's name, so that a new layout never meets an old one. */
const LAYOUT_VERSION = 1;

function engineDir(suite: Suite, host: Host): string {
  return join(cacheDir(host), "engines", `${suite}-${process.arch}-v${LAYOUT_VERSION}`);
}

/** The engine fetched earlier, if it is there and still runs. */
export function cachedEngine(suite: Suite, host: Host): Promise<Engine | undefined> {
  return engineAt(engineDir(suite, host));
}

/** Fetches the engine into the cache. The folder appears only when it is complete and has run once. */
export async function fetchEngine(
  suite: Suite,
  mirror: string,
  host: Host,
  log: (line: string) => void,
): Promise<Engine> {
  const dir = engineDir(suite, host);
  const work = `${dir}.partial`;
  mkdirSync(join(dir, ".."), { recursive: true });
  const lock = await waitForLock(`${dir}.lock`, "fetching Luanti", log);
  try {
    const fetchedMeanwhile = await engineAt(dir);
    if (fetchedMeanwhile) return fetchedMeanwhile;
    log(`Fetching Luanti from Debian ${suite} into ${dir}`);
    const packages = await downloadPackages(work, mirror, suite, log);
    log(`  unpacking ${packages.length} packages`);
    const root = join(work, "root");
    await unpack(packages, root);
    if (!(await engineAt(root)))
      throw new UserError(`The engine unpacked in ${root} does not run on this machine.`);
    rmSync(dir, { recursive: true, force: true });
    renameSync(root, dir);
    rmSync(work, { recursive: true, force: true });
    return (await engineAt(dir))!;
  } finally {
    lock.release();
  }
}

async function unpack(packages: string[], root: string): Promise<void> {
  rmSync(root, { recursive: true, force: true });
  mkdirSync(join(root, "usr", "bin"), { recursive: true });
  for (const file of packages) {
    const { ok, output } = await run("dpkg-deb", ["-x", file, root]);
    if (ok) continue;
    rmSync(file);
    throw new UserError(
      `A package could not be unpacked. Run the command again to fetch it anew.\n  ${output}`,
    );
  }
  // The engine looks for its data at ../share/luanti from the running program, which is the loader.
  const libraries = libraryDir(root);
  const loader = libraries && readdirSync(libraries).find((name) => /^ld(-linux|64).*\.so\.\d$/.test(name));
  if (loader) copyFileSync(join(libraries, loader), join(root, "usr", "bin", "luanti-loader"));
}

function libraryDir(root: string): string | undefined {
  const lib = join(root, "usr", "lib");
  const multiarch = existsSync(lib)
    ? readdirSync(lib).find((name) => name.includes("-linux-gnu"))
    : undefined;
  return multiarch && join(lib, multiarch);
}

async function engineAt(root: string): Promise<Engine | undefined> {
  const libraries = libraryDir(root);
  if (libraries === undefined) return undefined;
  const usr = join(root, "usr");
  const program = (name: string): Program => ({
    file: join(usr, "bin", "luanti-loader"),
    args: [
      "--library-path",
      `${libraries}:${join(libraries, "pulseaudio")}`,
      join(usr, "libexec", "luanti", name),
    ],
    env: { LIBGL_DRIVERS_PATH: join(libraries, "dri") },
  });
  const finding = await probe(program("luantiserver"), root);
  return "engine" in finding
    ? { ...finding.engine, client: program("luanti"), ...bundledWith(usr) }
    : undefined;
}
