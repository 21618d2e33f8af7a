// Installs the npm packages when they are missing or differ from the lock file. It can use none of them itself.
import { spawn } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { clearInterval, setInterval } from "node:timers";
import { fileURLToPath } from "node:url";

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const read = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

function fail(message) {
  console.error(message);
  process.exit(1);
}

function isInstalled() {
  try {
    // npm writes its record last, so an interrupted install has none. What the record says can be out of date.
    return (
      existsSync(join(root, "node_modules", ".package-lock.json")) &&
      Object.entries(read("package-lock.json").packages).every(
        ([path, { version, optional }]) =>
          path === "" ||
          (optional && !existsSync(join(root, path))) ||
          read(`${path}/package.json`).version === version,
      )
    );
  } catch {
    return false;
  }
}

async function install() {
  console.error("Installing npm packages (npm ci)");
  const started = Date.now();
  const tell = () => console.error(`  still installing after ${Math.round((Date.now() - started) / 1000)} s`);
  // On a terminal npm draws its own progress.
  const ticker = process.stderr.isTTY ? undefined : setInterval(tell, 5000);
  // On Windows npm is a script, which only a shell can start.
  const npm = spawn("npm ci --include=dev --no-audit --no-fund", {
    cwd: root,
    shell: true,
    stdio: [0, 2, 2],
  });
  const code = await new Promise((resolve) => npm.on("close", resolve).on("error", resolve));
  clearInterval(ticker);
  if (code !== 0) fail("The npm packages could not be installed: see above. Run the command again to retry.");
}

const oldestNode = read("package.json").engines.node.replace(">=", "");
if (process.versions.node.localeCompare(oldestNode, "en", { numeric: true }) < 0) {
  fail(`Subnodeica needs Node ${oldestNode} or later, and this is ${process.versions.node}.`);
}

// Without a lock file this is an installed package, whose dependencies npm has already placed.
if (existsSync(join(root, "package-lock.json")) && !isInstalled()) {
  if (lstatSync(join(root, "node_modules"), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error("node_modules does not match package-lock.json. It is a link, so it is left as it is.");
  } else {
    await install();
  }
}
