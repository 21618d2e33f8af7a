import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { createWorld, freePort, startServer } from "../src/cli/engine/index";
import { connect, type Diver } from "../src/diver/index";
import { type BenchContext, type Figure, median } from "./context";

const [FEW, MANY] = [40, 400];
const DIVERS = 4;
/** The engine's default. */
const STEP_MS = 90;

interface Sample {
  readonly creatures: number;
  readonly inCreatures: number;
  readonly inGlobalsteps: number;
}

async function sample({ engine, gameDir, devModsDir, scratchDir }: BenchContext): Promise<Sample[]> {
  const dir = mkdtempSync(join(scratchDir, "creatures-"));
  const worldDir = join(dir, "world");
  createWorld(worldDir, { seed: 42 });
  const port = await freePort();
  const server = await startServer({
    engine,
    userDir: dir,
    gameDir,
    worldDir,
    port,
    modDirs: [join(devModsDir, "sub_bench_creatures")],
    settings: {
      // In turns, so that a change in the machine's load falls on both alike.
      bench_populations: JSON.stringify([FEW, MANY, FEW, MANY, FEW, MANY]),
      dedicated_server_step: STEP_MS / 1000,
      subnodeica_creature_density: 0,
      subnodeica_opening: false,
      max_block_send_distance: 4,
      max_block_generate_distance: 4,
      server_unload_unused_data_timeout: 3600,
      server_map_save_interval: 3600,
    },
  });
  const divers: Diver[] = [];
  try {
    while (divers.length < DIVERS) divers.push(await connect({ port, name: `diver${divers.length}` }));
    const line = await server.waitForLine(/^bench result /);
    return JSON.parse(line.message.replace("bench result ", "")) as Sample[];
  } finally {
    for (const diver of divers) diver.vanish();
    await server.kill();
  }
}

/** Each sample is a mean over a second of steps. Their median ignores the seconds in which the machine was busy. */
export async function creatures(context: BenchContext): Promise<Figure[]> {
  const samples = await sample(context);
  const milliseconds = (count: number, part: (sample: Sample) => number): number =>
    median(samples.filter(({ creatures }) => creatures === count).map(part)) / 1000;
  const few = milliseconds(FEW, ({ inCreatures }) => inCreatures);
  const many = milliseconds(MANY, ({ inCreatures }) => inCreatures);
  const all = milliseconds(MANY, ({ inCreatures, inGlobalsteps }) => inCreatures + inGlobalsteps);
  return [
    { name: `${FEW} creatures`, value: few, unit: "ms of Lua a step" },
    { name: `${MANY} creatures`, value: many, unit: "ms of Lua a step" },
    {
      name: `${MANY} creatures and all globalsteps`,
      value: (100 * all) / STEP_MS,
      unit: "% of the step",
      atMost: 15,
    },
    { name: `${MANY} creatures against ${FEW}`, value: many / few, unit: "×", atMost: 12 },
  ];
}
