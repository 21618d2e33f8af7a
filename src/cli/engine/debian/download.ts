import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../errors";
import { run } from "../../system/run";

const PACKAGES = ["luanti", "luanti-server", "libgl1-mesa-dri", "libglx-mesa0"];
const KEYRINGS = ["gpg", "pgp"].map((type) => `/usr/share/keyrings/debian-archive-keyring.${type}`);
const GET_KEYRING = "sudo apt-get update && sudo apt-get install debian-archive-keyring";

/** The system's proxy settings still apply, but not its hooks or its choice of release and architectures. */
const APT_CONF = `#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
#clear APT::Default-Release;
#clear APT::Architectures;
#clear Acquire::IndexTargets::deb::DEP-11;
#clear Acquire::IndexTargets::deb::Contents-deb;
APT::Update::Error-Mode "any";
Acquire::Languages "none";
Acquire::Retries "2";
Debug::NoLocking "true";
`;

/**
 * Has apt download the engine and all its libraries into `dir`, and returns the package files.
 * apt checks signatures and sums, and takes up an earlier download in `dir` where it stopped.
 */
export async function downloadPackages(
  dir: string,
  mirror: string,
  suite: string,
  log: (line: string) => void,
): Promise<string[]> {
  const apt = privateApt(dir, mirror, suite);
  log("  reading the package list");
  await apt(["update"]);
  // An earlier attempt may have left versions that the suite has since replaced.
  await apt(["autoclean"]);
  await apt(["install", "--yes", "--download-only", "--no-install-recommends", ...PACKAGES], progress(log));
  const archives = join(dir, "cache", "archives");
  return readdirSync(archives)
    .filter((name) => name.endsWith(".deb"))
    .map((name) => join(archives, name));
}

/** Runs `apt-get` in `dir`, with its lists and downloads there. Nothing in the system changes. */
export function privateApt(
  dir: string,
  mirror: string,
  suite: string,
): (args: string[], onLine?: (line: string) => void) => Promise<void> {
  const options = prepareApt(dir, mirror, suite);
  return async (args, onLine) => {
    const { ok, output } = await run("apt-get", [...options, ...args], { onLine, cwd: dir });
    if (!ok) throw new UserError(explainAptFailure(output));
  };
}

function prepareApt(dir: string, mirror: string, suite: string): string[] {
  const keyring = KEYRINGS.find(existsSync);
  if (keyring === undefined) {
    throw new UserError(`Debian's signing keys are missing. Install them with: ${GET_KEYRING}`);
  }
  for (const folder of ["lists/partial", "cache/archives/partial", "empty"]) {
    mkdirSync(join(dir, folder), { recursive: true });
  }
  writeFileSync(join(dir, "sources.list"), `deb [signed-by=${keyring}] ${mirror} ${suite} main\n`);
  writeFileSync(join(dir, "apt.conf"), APT_CONF);
  writeFileSync(join(dir, "status"), "");
  const paths = {
    "Dir::Etc::sourcelist": "sources.list",
    "Dir::Etc::sourceparts": "empty",
    "Dir::Etc::preferences": "preferences",
    "Dir::Etc::preferencesparts": "empty",
    "Dir::State::lists": "lists",
    "Dir::State::status": "status",
    "Dir::State::extended_states": "extended_states",
    "Dir::Cache": "cache",
    "Dir::Cache::archives": "cache/archives",
  };
  const overrides = Object.entries(paths).flatMap(([name, path]) => ["-o", `${name}=${join(dir, path)}`]);
  return ["-c", join(dir, "apt.conf"), "-o", "APT::Status-Fd=1", ...overrides];
}

function progress(log: (line: string) => void): (line: string) => void {
  let shown = 0;
  return (line) => {
    const size = /^Need to get ([\d.,]+ \w+)/.exec(line)?.[1];
    if (size !== undefined) log(`  downloading ${size}`);
    const percent = Math.floor(Number(/^dlstatus:\d+:([\d.]+)/.exec(line)?.[1]) / 20) * 20;
    if (percent > shown) log(`  ${(shown = percent)}%`);
  };
}

export function explainAptFailure(output: string): string {
  const complaints = output
    .split("\n")
    .filter((line) => /^[EW]: /.test(line) && !line.includes("unsandboxed"));
  const detail = `\n  ${(complaints.length > 0 ? complaints.slice(0, 3) : [output.trim()]).join("\n  ")}`;
  if (/NO_PUBKEY|EXPKEYSIG|Missing key/.test(output)) {
    return `Debian's signing keys on this machine are too old. Update them with: ${GET_KEYRING}${detail}`;
  }
  if (/No space left|enough free space/.test(output)) return `The disk is full.${detail}`;
  if (/does not have a Release file|is not signed|NOSPLIT|NODATA/.test(output)) {
    return `The mirror does not offer a signed Debian release. SUBNODEICA_DEBIAN_MIRROR can name another.${detail}`;
  }
  if (/Failed to fetch/.test(output)) {
    return `The download failed or was cut off. Check the network and run the command again: it resumes.${detail}`;
  }
  return `apt could not download the engine.${detail}`;
}
