import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createWorld, freePort, startServer } from "../src/cli/engine/index";
import { TestServer } from "../tests/support/test-server";
import { type BenchContext, type Figure, median } from "./context";
import { type Game, gameIdOf, otherGame, ownGame } from "./games";

const SEED = 42;
const ROUNDS = 3;
const CHUNKS = 50;
const CHUNK_SIZE = 80;

interface Result {
  readonly milliseconds: number;
  readonly heapKb: number;
}

const NEW_BIOMES = ["crash_zone", "mountains", "glowing_caverns", "grand_reef", "deep_cavern"];

interface Point {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** Fifty whole chunks, five by five and two high, round a point. Round the origin that is −192…207 and −112…47. */
function areaRound({ x, y, z }: Point): Point[] {
  const start = (middle: number, chunks: number): number =>
    Math.round((middle + 32) / CHUNK_SIZE - chunks / 2) * CHUNK_SIZE - 32;
  const min = { x: start(x, 5), y: start(y, 2), z: start(z, 5) };
  return [
    min,
    { x: min.x + 5 * CHUNK_SIZE - 1, y: min.y + 2 * CHUNK_SIZE - 1, z: min.z + 5 * CHUNK_SIZE - 1 },
  ];
}

function areaEastOfOrigin(areas: number): Point[] {
  return areaRound({ x: areas * 5 * CHUNK_SIZE, y: -20, z: 0 });
}

async function findNewBiomes(context: BenchContext): Promise<Point[]> {
  const server = new TestServer(context, { seed: SEED });
  await server.start();
  try {
    return await Promise.all(
      NEW_BIOMES.map((biome) => server.lua<Point>("return sub_core.locate(...)", `sub_core:${biome}`)),
    );
  } finally {
    await server.dispose();
  }
}

async function emerge(
  context: BenchContext,
  contender: Game,
  areas: Point[][],
  heap = false,
): Promise<Result[]> {
  const dir = mkdtempSync(join(context.scratchDir, "generation-"));
  const worldDir = join(dir, "world");
  createWorld(worldDir, {
    gameId: gameIdOf(contender),
    seed: SEED,
    mapSettings: { mg_name: contender.mapgen },
  });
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

function contenders(context: BenchContext): Game[] {
  const { engine, gameDir, devModsDir, scratchDir } = context;
  if (engine.minetestGameDir === undefined)
    throw new Error("This benchmark needs an engine with Minetest Game.");
  const emptyGame = join(scratchDir, "empty");
  mkdirSync(emptyGame, { recursive: true });
  writeFileSync(join(emptyGame, "game.conf"), "title = Empty\n");
  const loader = join(gameDir, "mods", "sub_loader");
  return [
    ownGame(context),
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
  const game = all[0]!;
  const runs = [
    ...all.map((contender) => ({ name: contender.name, contender, area: areaEastOfOrigin(0) })),
    ...(await findNewBiomes(context)).map((point, index) => ({
      name: `Subnodeica, ${NEW_BIOMES[index]}`,
      contender: game,
      area: areaRound(point),
    })),
  ];
  const ownRuns = runs.length;
  if (context.otherGameDir !== undefined) {
    const contender = otherGame(context, context.otherGameDir);
    runs.push({ name: contender.name, contender, area: areaEastOfOrigin(0) });
  }
  const samples = runs.map((): number[] => []);
  // In turns, so that a change in the machine's load falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, { contender, area }] of runs.entries()) {
      samples[index]!.push((await emerge(context, contender, [area]))[0]!.milliseconds / CHUNKS);
    }
  }
  const times = samples.map(median);
  const [ours, v7, flat, ...elsewhere] = times.slice(0, ownRuns) as [number, number, number, ...number[]];
  const heaps = (await emerge(context, game, [0, -1, 1, -2, 2, 3].map(areaEastOfOrigin), true)).map(
    (result) => result.heapKb / 1024,
  );
  return [
    ...runs.map(({ name }, index) => ({ name, value: times[index]!, unit: "ms a chunk" })),
    { name: "Subnodeica against v7", value: ours / v7, unit: "×", atMost: 1.25 },
    { name: "Subnodeica against flat fill", value: ours / flat, unit: "×" },
    ...times
      .slice(ownRuns)
      .map((time) => ({ name: "Subnodeica against that game", value: ours / time, unit: "×" })),
    { name: "The costliest area against v7", value: Math.max(...elsewhere) / v7, unit: "×", atMost: 1.5 },
    { name: "Mapgen heap after 100 chunks", value: heaps[1]!, unit: "MB" },
    { name: "Mapgen heap, 300 chunks against 100", value: heaps[5]! / heaps[1]!, unit: "×", atMost: 1.1 },
  ];
}
