import type { TestProject } from "vitest/node";
import { buildGame, type BuiltGame } from "../../src/cli/build/index";
import { obtainEngine, type Engine, type Suite } from "../../src/cli/engine/index";

declare module "vitest" {
  export interface ProvidedContext {
    suite: Suite | undefined;
    engine: Engine;
    game: BuiltGame;
  }
}

/** Runs for each project that has tests to run. Only the first finds anything to build. */
export default async function setUp(project: TestProject): Promise<void> {
  const { suite } = project.getProvidedContext();
  const [game, engine] = await Promise.all([buildGame(), obtainEngine({ suite })]);
  project.provide("game", game);
  project.provide("engine", engine);
  project.onTestsRerun(async () => void (await buildGame()));
}
