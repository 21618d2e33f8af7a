import { existsSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import type { Suite } from "./src/cli/engine/index";

const MINUTE = 60_000;
const OS_RELEASE = "/etc/os-release";

function engineProject(name: string, suite?: Suite) {
  return {
    test: {
      name,
      include: ["tests/engine/**/*.test.ts"],
      provide: { suite },
      globalSetup: "tests/support/global-setup.ts",
      setupFiles: "tests/support/hooks.ts",
      testTimeout: 3 * MINUTE,
      hookTimeout: 3 * MINUTE,
    },
  };
}

const { SUBNODEICA_DEBIAN_MIRROR, SUBNODEICA_ENGINE } = process.env;
const isDebian = existsSync(OS_RELEASE) && /^ID="?debian"?$/m.test(readFileSync(OS_RELEASE, "utf8"));
// Both versions can be fetched only from a Debian mirror. An engine that is named is the only one tested.
const testsBothVersions = !SUBNODEICA_ENGINE && (isDebian || Boolean(SUBNODEICA_DEBIAN_MIRROR));

export default defineConfig({
  test: {
    // Each worker also keeps a server busy.
    maxWorkers: 2,
    projects: [
      { test: { name: "unit", include: ["tests/unit/**/*.test.ts"], testTimeout: MINUTE } },
      {
        test: {
          name: "cli",
          include: ["tests/cli/**/*.test.ts"],
          globalSetup: "tests/support/global-setup.ts",
          testTimeout: 5 * MINUTE,
          hookTimeout: 5 * MINUTE,
        },
      },
      ...(testsBothVersions
        ? [engineProject("5.10", "trixie"), engineProject("5.15", "forky")]
        : [engineProject("engine")]),
    ],
  },
});
