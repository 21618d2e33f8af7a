import { fileURLToPath } from "node:url";

const FIXTURES_DIR = fileURLToPath(new URL("../../fixtures/worlds/", import.meta.url));

/** A backup of the world, and what was found in it. */
export const fixtureOf = (version: number) => ({
  archive: `${FIXTURES_DIR}save-${version}.tar.gz`,
  findings: `${FIXTURES_DIR}save-${version}.json`,
});
