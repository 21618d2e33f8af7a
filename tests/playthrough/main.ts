import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { buildGame } from "../../src/cli/build/index";
import { obtainEngine, type Suite, SUITES } from "../../src/cli/engine/index";
import { TestServer } from "../support/test-server";
import { CHAPTERS } from "./chapters";
import { GUIDE_MOD, guideOn } from "./guide";
import { playStory } from "./story";
import { type Memory, newMemory } from "./voyage";

const MEMORY_FILE = "playthrough.json";

const SETTINGS = {
  subnodeica_opening: true,
  subnodeica_hints: true,
  // The guide generates what the diver looks at, and the diver reads no map.
  max_block_send_distance: 1,
  max_block_generate_distance: 0,
  active_block_mgmt_interval: 0.2,
  server_unload_unused_data_timeout: 90,
};

const { seed, crew, suite, resume } = new Command("npm run playthrough --")
  .description("Has a diver finish the game, from a new world.")
  .option("--seed <seed>", "the world's seed", "42")
  .option("--crew", "a second diver joins halfway", false)
  .addOption(
    new Option("--suite <suite>", "the Debian suite of the engine").choices(SUITES).default("trixie"),
  )
  .addOption(new Option("--resume <folder>", "go on in the world that a stuck run kept").conflicts("seed"))
  .parse()
  .opts<{ seed: string; crew: boolean; suite: Suite; resume?: string }>();

const memory =
  resume === undefined
    ? newMemory(Object.values(CHAPTERS).flatMap(({ makes = [] }) => makes))
    : (JSON.parse(readFileSync(join(resume, MEMORY_FILE), "utf8")) as Memory);
const [engine, { gameDir }] = await Promise.all([obtainEngine({ suite }), buildGame()]);
const server = new TestServer(
  { engine, gameDir },
  {
    seed,
    settings: SETTINGS,
    mods: { guide: GUIDE_MOD },
    prepareWorld: (dir) => (resume === undefined ? undefined : cpSync(resume, dir, { recursive: true })),
  },
);

const started = Date.now();
let task = "Starting the server";

function milestone(text: string): void {
  const problems = server.takeLogProblems();
  if (problems.length > 0) throw new Error(problems.join("\n"));
  console.log(`${new Date(Date.now() - started).toISOString().slice(14, 19)}  ${text}`);
}

async function keepWorld(): Promise<string> {
  await server.stop();
  const kept = mkdtempSync(join(tmpdir(), "subnodeica-stuck-"));
  cpSync(server.worldDir, kept, { recursive: true });
  writeFileSync(join(kept, MEMORY_FILE), JSON.stringify(memory));
  return kept;
}

console.log(`${resume === undefined ? `Seed ${seed}` : `Resuming ${resume}`}, on Luanti ${engine.version}`);
try {
  await server.start();
  const begin = (next: string): void => void (task = next);
  console.log(
    await playStory({
      ask: guideOn(server),
      join: (name) => server.join(name),
      memory,
      crew,
      begin,
      milestone,
    }),
  );
} catch (error) {
  process.exitCode = 1;
  console.error(`Stuck at "${task}": ${error instanceof Error ? error.message : String(error)}`);
  console.error(`To go on from there: --resume ${await keepWorld()}`);
} finally {
  await server.dispose();
}
