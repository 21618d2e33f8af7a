import { execFileSync, spawnSync } from "node:child_process";
import { lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newUser, writeFiles } from "./command";

/** A checkout whose one dependency is a local archive, so that no registry is asked. */
function checkout() {
  const { home } = newUser();
  const npm = (...args: string[]) => execFileSync("npm", [...args, "--offline", "--silent"], { cwd: home });
  function dependOn(version: string) {
    writeFiles(home, {
      "bin/install.js": readFileSync(join(import.meta.dirname, "../../bin/install.js")),
      "rope/package.json": JSON.stringify({ name: "rope", version }),
      "package.json": JSON.stringify({
        type: "module",
        engines: { node: ">=20" },
        devDependencies: { rope: `file:rope-${version}.tgz` },
      }),
    });
    npm("pack", "./rope");
    npm("install", "--package-lock-only", "--no-audit");
  }
  dependOn("1.0.0");
  return {
    home,
    dependOn,
    install: () => spawnSync(process.execPath, [join(home, "bin/install.js")], { encoding: "utf8" }),
    installed: () => JSON.parse(readFileSync(join(home, "node_modules/rope/package.json"), "utf8")).version,
  };
}

test("packages are installed when missing or stale, and otherwise left alone", () => {
  const { dependOn, install, installed } = checkout();
  expect(install().stderr).toContain("Installing npm packages");
  expect(installed()).toBe("1.0.0");
  expect(install()).toMatchObject({ status: 0, stderr: "" });
  dependOn("2.0.0");
  install();
  expect(installed()).toBe("2.0.0");
});

test("a linked node_modules is never replaced", () => {
  const { home, install } = checkout();
  mkdirSync(join(home, "shared", "theirs"), { recursive: true });
  symlinkSync(join(home, "shared"), join(home, "node_modules"));
  expect(install()).toMatchObject({ status: 0, stderr: expect.stringContaining("It is a link") });
  expect(lstatSync(join(home, "node_modules")).isSymbolicLink()).toBe(true);
  expect(readdirSync(join(home, "shared"))).toEqual(["theirs"]);
});

test("a failed install stops the command", () => {
  const { home, install } = checkout();
  writeFiles(home, { "package-lock.json": "<<<<<<< cut off" });
  rmSync(join(home, "node_modules"), { recursive: true, force: true });
  expect(install()).toMatchObject({ status: 1, stderr: expect.stringContaining("could not be installed") });
});
