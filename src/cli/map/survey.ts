import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { REPORT_FILE, type Survey } from "../../devmods/sub_survey/report";
import type { BuiltGame } from "../build/index";
import type { Engine } from "../engine/engine";
import { freePort } from "../engine/port";
import { spawnServer } from "../engine/server";
import { createWorld } from "../world/create";

/** Starts the game on a throwaway world, to learn the biomes that it and the mods really register. */
export async function survey(
  engine: Engine,
  game: BuiltGame,
  seed: string,
  modDirs: string[],
): Promise<Survey> {
  const userDir = mkdtempSync(join(tmpdir(), "subnodeica-map-"));
  const worldDir = join(userDir, "world");
  try {
    createWorld(worldDir, { seed });
    const server = spawnServer({
      engine,
      userDir,
      worldDir,
      gameDir: game.gameDir,
      modDirs: [join(game.devModsDir, "sub_survey"), ...modDirs],
      port: await freePort(),
    });
    await server.waitForLine(new RegExp(`^Wrote ${REPORT_FILE}`), "The game did not start");
    await server.kill();
    return JSON.parse(readFileSync(join(worldDir, REPORT_FILE), "utf8")) as Survey;
  } finally {
    rmSync(userDir, { recursive: true, force: true });
  }
}
