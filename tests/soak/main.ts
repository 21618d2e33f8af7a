import { Argument, Command, Option } from "commander";
import { buildGame } from "../../src/cli/build/index";
import { wholeNumber } from "../../src/cli/commands/options";
import { obtainEngine, type Suite, SUITES } from "../../src/cli/engine/index";
import type { Installation } from "../support/test-server";
import { badClients } from "./bad-clients";
import { crashes } from "./crashes";
import type { Outcome } from "./outcome";
import { surroundings } from "./surroundings";

const PARTS: Record<string, (installation: Installation, seed: number) => Promise<Outcome>> = {
  crashes: (installation, seed) => crashes(installation, seed, 30),
  clients: (installation, seed) => badClients(installation, seed, 100_000),
  surroundings: (installation, seed) => surroundings(installation, seed, 12),
};

const command = new Command("npm run soak --")
  .description("Kills servers, misbehaves on them and damages their worlds, all on this machine.")
  .addArgument(new Argument("[parts...]", "all by default").choices(Object.keys(PARTS)))
  .option("--seed <number>", "decides what is done, though not its timing", wholeNumber(0, 1e6), 1)
  .addOption(
    new Option("--suite <suite>", "the Debian suite of the engine").choices(SUITES).default("trixie"),
  )
  .parse();

const { seed, suite } = command.opts<{ seed: number; suite: Suite }>();
const installation = { ...(await buildGame()), engine: await obtainEngine({ suite }) };
const names = command.args.length > 0 ? command.args : Object.keys(PARTS);
const started = performance.now();
const outcomes = await Promise.all(
  names.map(async (name) => {
    const outcome = await PARTS[name]!(installation, seed);
    console.log(`${name}: done after ${Math.round((performance.now() - started) / 1000)} s`);
    for (const fault of outcome.faults) console.log(`  ${fault}`);
    return outcome;
  }),
);

const faults = outcomes.reduce((sum, outcome) => sum + outcome.faults.length, 0);
console.log(`\nLuanti ${installation.engine.version}, seed ${seed}`);
for (const [name, value] of [
  ...outcomes.flatMap(({ figures }) => Object.entries(figures)),
  ["Faults", faults],
])
  console.log(`${`${name}`.padEnd(36)}${value}`);
process.exitCode = faults > 0 ? 1 : 0;
