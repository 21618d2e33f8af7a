// `npm run fixture`: plays a world, and keeps it as the fixture of today's save version.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { backUp } from "../../../src/cli/backup/back-up";
import { buildGame } from "../../../src/cli/build/index";
import { obtainEngine } from "../../../src/cli/engine/index";
import { SAVE_VERSION } from "../../../src/game/sub_core/saves/version";
import { TestServer } from "../../support/test-server";
import { CHAPTERS, lookAround, PLAYER } from "./chapters";
import { fixtureOf } from "./fixtures";

const { archive, findings } = fixtureOf(SAVE_VERSION);
// The oldest engine, because it cannot read a later one's map.
const engine = await obtainEngine({ suite: "trixie" });
const { gameDir } = await buildGame({ log: console.log });
const server = new TestServer({ engine, gameDir }, { settings: { max_block_generate_distance: 0 } });
try {
  await server.start();
  const diver = await server.join(PLAYER.name, PLAYER.password);
  for (const [name, chapter] of Object.entries(CHAPTERS)) {
    console.log(`Playing ${name}`);
    await chapter.play(server, diver);
  }
  await server.leave(diver);
  await server.stop();
  const draft = join(server.worldDir, "..", "fixture.tar.gz");
  await backUp(server.worldDir, draft);

  await server.start();
  const found = await lookAround(server, Object.keys(CHAPTERS));
  const problems = server.takeLogProblems();
  if (problems.length > 0) throw new Error(problems.join("\n"));
  copyFileSync(draft, archive);
  writeFileSync(findings, `${JSON.stringify(found, undefined, 2)}\n`);
  console.log(`Wrote ${archive}. Check that ${findings} shows what was played.`);
} finally {
  await server.dispose();
}
