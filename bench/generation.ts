import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createWorld, freePort, startServer } from "../src/cli/engine/index";
import { type BenchContext, type Figure, median } from "./context";

const SEED = 42;
const ROUNDS = 5;
const CHUNKS = 50;
const CHUNK_SIZE = 80;

interface Contender {
  readonly name: string;
  readonly gameDir: string;
  readonly mapgen: string;
  readonly mods: string[];
}

interface Result {
  readonly milliseconds: number;
  readonly heapKb: number;
}

/** Fifty chunks, `shift` such areas to the east of the one round the origin. */
function area(shift: number): object[] {
  const east = shift * 5 * CHUNK_SIZE;
  return [
    { x: east - 192, y: -112, z: -192 },
    { x: east + 207, y: 47, z: 207 },
  ];
}

async function emerge(
  context: BenchContext,
  contender: Contender,
  areas: object[][],
  heap = false,
): Promise<Result[]> {
  const dir = mkdtempSync(join(context.scratchDir, "generation-"));
  const worldDir = join(dir, "world");
  const gameId = basename(contender.gameDir).replace(/_game$/, "");
  createWorld(worldDir, { gameId, seed: SEED, mapSettings: { mg_name: contender.mapgen } });
  const server = await startServer({
    engine: context.engine,
    userDir: dir,
    gameDir: contender.gameDir,
    worldDir,
    port: await freePort(),
    modDirs: [...contender.mods, join(context.devModsDir, "sub_bench_emerge")],
    settings: {
      num_emerge_threads: 1,
      bench_areas: JSON.stringify(areas),
      bench_heap: heap,
      // A save holds the map, and would fall in some runs and not in others.
      server_map_save_interval: 3600,
    },
  });
  try {
    const line = await server.waitForLine(/^bench result /);
    return JSON.parse(line.message.replace("bench result ", "")) as Result[];
  } finally {
    await server.kill();
  }
}

function contenders({ engine, gameDir, devModsDir, scratchDir }: BenchContext): Contender[] {
  if (engine.minetestGameDir === undefined)
    throw new Error("This benchmark needs an engine with Minetest Game.");
  const emptyGame = join(scratchDir, "empty");
  mkdirSync(emptyGame, { recursive: true });
  writeFileSync(join(emptyGame, "game.conf"), "title = Empty\n");
  const loader = join(gameDir, "mods", "sub_loader");
  return [
    { name: "Subnodeica", gameDir, mapgen: "singlenode", mods: [] },
    { name: "v7 with Minetest Game", gameDir: engine.minetestGameDir, mapgen: "v7", mods: [loader] },
    {
      name: "flat fill",
      gameDir: emptyGame,
      mapgen: "singlenode",
      mods: [loader, join(devModsDir, "sub_bench_flat")],
    },
  ];
}

export async function generation(context: BenchContext): Promise<Figure[]> {
  const all = contenders(context);
  const times = all.map((): number[] => []);
  // In turns, so that a change in the machine's load falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, contender] of all.entries()) {
      times[index]!.push((await emerge(context, contender, [area(0)]))[0]!.milliseconds / CHUNKS);
    }
  }
  const [ours, v7, flat] = times.map(median) as [number, number, number];
  const heaps = (await emerge(context, all[0]!, [0, -1, 1, -2, 2, 3].map(area), true)).map(
    (result) => result.heapKb / 1024,
  );
  return [
    ...all.map(({ name }, index) => ({ name, value: median(times[index]!), unit: "ms a chunk" })),
    { name: "Subnodeica against v7", value: ours / v7, unit: "×", atMost: 1.25 },
    { name: "Subnodeica against flat fill", value: ours / flat, unit: "×" },
    { name: "Mapgen heap after 100 chunks", value: heaps[1]!, unit: "MB" },
    { name: "Mapgen heap, 300 chunks against 100", value: heaps[5]! / heaps[1]!, unit: "×", atMost: 1.1 },
  ];
}
