import { defineConfig } from "vitest/config";
import { debianMirror } from "./src/cli/engine/debian/mirror";
import type { Suite } from "./src/cli/engine/index";
import { thisHost } from "./src/cli/system/host";

const MINUTE = 60_000;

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

// Both versions can be fetched only from a Debian mirror. An engine that is named is the only one tested.
const testsBothVersions = !process.env.SUBNODEICA_ENGINE && (await debianMirror(thisHost())) !== undefined;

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
