import { UserError } from "../../errors";
import type { Host } from "../../system/host";
import { run } from "../../system/run";

/** The Debian mirror that apt is set up to use, if any. */
export async function debianMirror({ env, osRelease }: Host): Promise<string | undefined> {
  const chosen = env.SUBNODEICA_DEBIAN_MIRROR?.trim();
  if (chosen) {
    if (/^[a-z][a-z+]*:\S+$/i.test(chosen)) return chosen;
    throw new UserError(`SUBNODEICA_DEBIAN_MIRROR must be the address of a Debian mirror, not "${chosen}".`);
  }
  const targets = async (...options: string[]): Promise<string> =>
    (await run("apt-get", ["indextargets", ...options])).output;
  return (
    labelledMirror(await targets()) ??
    (osRelease.ID === "debian"
      ? likelyMirror(await targets("--no-release-info"), osRelease.VERSION_CODENAME)
      : undefined)
  );
}

function mainIndexes(indexTargets: string): Map<string, string>[] {
  return indexTargets
    .split(/\n\s*\n/)
    .map(
      (stanza) => new Map([...stanza.matchAll(/^([\w-]+): (.*)$/gm)].map((field) => [field[1]!, field[2]!])),
    )
    .filter((target) => target.get("Identifier") === "Packages" && target.get("Component") === "main");
}

/** Picks the archive that calls itself Debian from the output of `apt-get indextargets`. */
export function labelledMirror(indexTargets: string): string | undefined {
  return mainIndexes(indexTargets)
    .find((target) => target.get("Origin") === "Debian" && target.get("Label") === "Debian")
    ?.get("Repo-URI");
}

/**
 * Before the first `apt-get update` no archive has a label, so this goes by the release that each offers.
 * A wrong pick is harmless: it fails the signature check.
 */
export function likelyMirror(indexTargets: string, codename: string | undefined): string | undefined {
  const releases = [codename, "stable", "oldstable", "testing", "unstable", "sid"];
  const mirrors = mainIndexes(indexTargets)
    .filter((target) => releases.includes(target.get("Release")))
    .map((target) => target.get("Repo-URI") ?? "");
  return mirrors.find((uri) => /^[^/]+\/\/[^/]+\/debian\/?$|^mirror\+/.test(uri)) ?? mirrors[0];
}
