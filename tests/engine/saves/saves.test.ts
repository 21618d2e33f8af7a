import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { restore } from "../../../src/cli/backup/restore";
import {
  COPY_PREFIX,
  COPY_SETTING,
  SAVE_VERSION,
  VERSION_FILE,
} from "../../../src/game/sub_core/saves/version";
import { loadFailure, startTestServer } from "../../support/index";
import { lookAround } from "./chapters";
import { fixtureOf } from "./fixtures";

const VERSIONS = Array.from({ length: SAVE_VERSION }, (_, index) => index + 1);

test.for(VERSIONS)(
  "a world of save version %i opens whole, and is copied before an upgrade",
  async (version) => {
    const { archive, findings } = fixtureOf(version);
    const databases = ["map.sqlite", "mod_storage.sqlite", "players.sqlite", "auth.sqlite"];
    const read = (dir) => databases.map((name) => readFileSync(join(dir, name), "base64"));
    let saved;
    const server = await startTestServer({
      // Only a clear "no" turns the copy off.
      settings: { [COPY_SETTING]: "flase" },
      tolerateLog: [/is "flase", but must be true or false/],
      async prepareWorld(dir) {
        await restore(archive, dir);
        saved = read(dir);
        // Today's world stands in for one from before there were versions.
        if (version === SAVE_VERSION) rmSync(join(dir, VERSION_FILE));
      },
    });
    const expected = JSON.parse(readFileSync(findings, "utf8"));
    expect(await lookAround(server, Object.keys(expected))).toMatchObject(expected);

    const copies = readdirSync(server.worldDir).filter((name) => name.startsWith(COPY_PREFIX));
    expect(copies.map((name) => read(join(server.worldDir, name)).join() === saved.join())).toEqual([true]);
    expect(readFileSync(join(server.worldDir, VERSION_FILE), "utf8")).toBe(`${SAVE_VERSION}\n`);
  },
);

test("a newer game's world is refused", async () => {
  const prepareWorld = (dir) => writeFileSync(join(dir, VERSION_FILE), `${SAVE_VERSION + 1}\n`);
  expect(await loadFailure({ prepareWorld })).toContain(`This world has save version ${SAVE_VERSION + 1}`);
});
