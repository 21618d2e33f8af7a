import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "vitest/config";
import type { Suite } from "./src/cli/engine/index";

const MINUTE = 60_000;
/** A process for each file would cost a tenth of the run. */
const isolate = false;
const OS_RELEASE = "/etc/os-release";

const { PATH = "", SUBNODEICA_ALL_TESTS, SUBNODEICA_DEBIAN_MIRROR, SUBNODEICA_ENGINE } = process.env;
const has = (tool: string) => PATH.split(delimiter).some((folder) => existsSync(join(folder, tool)));
const isDebian = existsSync(OS_RELEASE) && /^ID="?debian"?$/m.test(readFileSync(OS_RELEASE, "utf8"));
const hasDebian = has("apt-get") && (isDebian || Boolean(SUBNODEICA_DEBIAN_MIRROR));

/** Projects that need more than Node, and what each lacks on this machine. */
const TOOL_PROJECTS = [
  {
    name: "screen",
    include: ["tests/cli/screen/**/*.test.ts"],
    lacks:
      process.platform === "linux" && has("Xvfb") && has("xdotool")
        ? undefined
        : "They need Linux with Xvfb and xdotool. On Debian or Ubuntu: sudo apt-get install xvfb xdotool",
  },
  {
    name: "debian",
    include: ["tests/cli/debian/**/*.test.ts", "tests/engine/worldedit.test.ts"],
    lacks: hasDebian
      ? undefined
      : "They need apt and a Debian mirror: run them on Debian, or install apt and debian-archive-keyring and set SUBNODEICA_DEBIAN_MIRROR.",
  },
  {
    name: "git",
    include: ["tests/cli/git/**/*.test.ts"],
    lacks: has("git") ? undefined : "They need git. On Debian or Ubuntu: sudo apt-get install git",
  },
];

const leftOut = TOOL_PROJECTS.filter(({ lacks }) => lacks !== undefined)
  .map(({ include, lacks }) => `Left out: ${include.join(" and ")}\n  ${lacks}`)
  .join("\n");
if (leftOut !== "" && SUBNODEICA_ALL_TESTS) throw new Error(`Every test must run here.\n${leftOut}`);
// After the results, where it is seen.
if (leftOut !== "") process.once("exit", () => console.warn(leftOut));

function withEngine(name: string, include: string[], exclude: string[], suite?: Suite) {
  return {
    test: {
      name,
      include,
      exclude,
      isolate,
      provide: { suite },
      globalSetup: "tests/support/global-setup.ts",
      setupFiles: "tests/support/hooks.ts",
      testTimeout: 5 * MINUTE,
      hookTimeout: 5 * MINUTE,
    },
  };
}

const needingTools = TOOL_PROJECTS.flatMap(({ include }) => include);
/** These only ask the engine for the game's definitions, and do their work outside it. */
const ONCE = "**/*.once.test.ts";
const engineProject = (name: string, suite?: Suite, ...done: string[]) =>
  withEngine(name, ["tests/engine/**/*.test.ts"], [...needingTools, ...done], suite);

export default defineConfig({
  test: {
    // On two cores: a test that plays spends half its time waiting for the game.
    maxWorkers: 4,
    projects: [
      { test: { name: "unit", include: ["tests/unit/**/*.test.ts"], isolate, testTimeout: MINUTE } },
      withEngine("cli", ["tests/cli/**/*.test.ts"], needingTools),
      ...TOOL_PROJECTS.filter(({ lacks }) => lacks === undefined).map(({ name, include }) =>
        withEngine(name, include, []),
      ),
      // Both versions can be fetched only from a Debian mirror. An engine that is named is the only one tested.
      ...(hasDebian && !SUBNODEICA_ENGINE
        ? [engineProject("luanti-5.10", "trixie"), engineProject("luanti-5.15", "forky", ONCE)]
        : [engineProject("engine")]),
    ],
  },
});
