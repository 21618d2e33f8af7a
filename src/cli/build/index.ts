import { mkdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { waitForLock } from "../system/lock";
import { artSteps } from "./art";
import { ArtCrew } from "./art-crew";
import { modSteps } from "./mods";
import { DEV_MODS_FOLDER, distDir, GAME_FOLDER, projectDir, sourceDir } from "./paths";
import { removeStrays, runStep, staleSteps, type Step } from "./step";

export { BuildError } from "./error";

export interface BuiltGame {
  /** A plain Luanti game folder. */
  readonly gameDir: string;
  /** Mods for the tour and the benchmarks, which are no part of the game. */
  readonly devModsDir: string;
}

function gameFilesStep(): Step {
  const inputs = [
    ...["game.conf", "minetest.conf", "settingtypes.txt"].map((name) => join(sourceDir, "game", name)),
    join(projectDir, "LICENSE"),
  ];
  return {
    name: "game files",
    inputs,
    run: () =>
      Promise.resolve(
        new Map(inputs.map((file) => [`${GAME_FOLDER}/${basename(file)}`, readFileSync(file)])),
      ),
  };
}

/** Brings `dist` up to date. Throws a `BuildError` for a fault in the sources. */
export async function buildGame(options: { log?: (line: string) => void } = {}): Promise<BuiltGame> {
  const built = { gameDir: join(distDir, GAME_FOLDER), devModsDir: join(distDir, DEV_MODS_FOLDER) };
  const log = options.log ?? (() => undefined);
  mkdirSync(distDir, { recursive: true });
  const lock = await waitForLock(join(distDir, "build.lock"), "building the game", log);
  const crew = new ArtCrew();
  try {
    const art = artSteps(crew);
    const steps = [gameFilesStep(), ...modSteps(), ...art];
    const stale = staleSteps(steps);
    const staleArt = art.filter((step) => stale.some(({ name }) => name === step.name));
    await crew.start(staleArt.map(({ entry }) => entry));
    for (const step of stale) {
      log(`Building ${step.name}`);
      await runStep(step);
    }
    removeStrays(steps, [built.gameDir, built.devModsDir]);
    return built;
  } finally {
    await crew.stop();
    lock.release();
  }
}
