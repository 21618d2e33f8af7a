import { basename } from "node:path";
import { TestServer } from "../tests/support/test-server";
import type { BenchContext, Figure } from "./context";
import { type Game, gameIdOf, otherGame, ownGame } from "./games";
import { mean, meterMods, percentile99, readMeter, REAL_SETTINGS } from "./meter";

const SECONDS = 40;
const SPEED = 4;

/** One diver swims east through new map, at a depth of 3 m. */
async function swimIn(context: BenchContext, game: Game): Promise<Figure[]> {
  const server = new TestServer(
    { ...context, gameDir: game.gameDir },
    {
      seed: 42,
      world: { gameId: gameIdOf(game), mapSettings: { mg_name: game.mapgen } },
      mods: { ...Object.fromEntries(game.mods.map((dir) => [basename(dir), dir])), ...meterMods(context) },
      // Or a diver that ignores the ground would die in it.
      settings: { ...REAL_SETTINGS, enable_damage: false },
    },
  );
  await server.start();
  try {
    const diver = await server.join();
    await diver.moveTo({ x: 10, y: -3, z: 0 });
    await diver.hold("up");
    await diver.swimTo({ x: 30, y: -3, z: 0 }, SPEED);
    await readMeter(server);
    diver.traffic.reset();
    await diver.swimTo({ x: 30 + SPEED * SECONDS, y: -3, z: 0 }, SPEED);
    const { lua } = await readMeter(server);
    return [
      { name: `${game.name}: Lua`, value: mean(lua), unit: "ms a step" },
      { name: `${game.name}: 99th percentile`, value: percentile99(lua), unit: "ms a step" },
      {
        name: `${game.name}: sent`,
        value: diver.traffic.wire.received / SECONDS / 1000,
        unit: "kB a second",
      },
    ];
  } finally {
    await server.dispose();
  }
}

export async function swimming(context: BenchContext): Promise<Figure[]> {
  const ours = await swimIn(context, ownGame(context));
  if (context.otherGameDir === undefined) return ours;
  const theirs = await swimIn(context, otherGame(context, context.otherGameDir));
  return [
    ...ours,
    ...theirs,
    { name: "Subnodeica's Lua against it", value: ours[0]!.value / theirs[0]!.value, unit: "×" },
  ];
}
