import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command, Option } from "commander";
import { buildGame } from "../src/cli/build/index";
import { wholeNumber } from "../src/cli/commands/options";
import { obtainEngine, type Suite, SUITES } from "../src/cli/engine/index";
import { bases } from "./bases";
import type { Benchmark, Figure } from "./context";
import { creatures } from "./creatures";
import { frames } from "./frames";
import { gameFolder } from "./games";
import { generation } from "./generation";
import { watchHost } from "./host";
import { hud } from "./hud";
import { load } from "./load";
import { swimming } from "./swimming";

const BENCHMARKS: Record<string, Benchmark> = { generation, creatures, hud, bases, swimming, load, frames };

function describe({ name, value, unit, atMost }: Figure): string {
  const verdict = atMost === undefined ? "" : `  (at most ${atMost}: ${value <= atMost ? "met" : "MISSED"})`;
  return `  ${name.padEnd(44)}${value.toFixed(2).padStart(8)} ${unit}${verdict}`;
}

const command = new Command("npm run bench --")
  .description("Measures the game in the real engine.")
  .addArgument(
    new Argument("[names...]", "the benchmarks to run; all by default").choices(Object.keys(BENCHMARKS)),
  )
  .addOption(
    new Option("--suite <suite>", "the Debian suite of the engine").choices(SUITES).default("trixie"),
  )
  .option("--game <folder>", "another Luanti game, for generation and swimming", gameFolder)
  .option("--minutes <number>", "how long sixteen divers keep up the load", wholeNumber(1, 120), 20)
  .parse();

const { suite, game, minutes } = command.opts<{ suite: Suite; game?: string; minutes: number }>();
const engine = await obtainEngine({ suite });
const context = {
  ...(await buildGame()),
  engine,
  otherGameDir: game,
  minutes,
  scratchDir: mkdtempSync(join(tmpdir(), "subnodeica-bench-")),
};
console.log(`Luanti ${engine.version} on ${cpus().length} × ${cpus()[0]?.model ?? "an unknown processor"}`);
try {
  for (const name of command.args.length > 0 ? command.args : Object.keys(BENCHMARKS)) {
    console.log(name);
    const withheld = watchHost();
    for (const figure of await BENCHMARKS[name]!(context)) console.log(describe(figure));
    const value = withheld();
    if (value >= 1)
      console.log(describe({ name: "Processor time that the host withheld", value, unit: "%" }));
  }
} finally {
  rmSync(context.scratchDir, { recursive: true, force: true });
}
