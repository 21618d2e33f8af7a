import type { Diver } from "../../src/diver/index";
import { visit } from "./building";
import { follow, markOf } from "./exploring";
import { choose, noteMade, prepare, WORKSTATION } from "./making";
import { see, swimToward } from "./travel";
import type { Voyage } from "./voyage";

export const PLATFORM = "sub_story:platform";
const CUTSCENE = "sub_story:cutscene";

/** To its end, without skipping. */
export async function watchCutscene(diver: Diver): Promise<void> {
  await diver.untilForm(CUTSCENE);
  await diver.until(() => diver.form?.name !== CUTSCENE, "the end of the cutscene", 60_000);
}

export async function useLectern(voyage: Voyage): Promise<void> {
  await swimToward(voyage, await markOf(voyage, "sub_story:gate"));
  await voyage.diver.rightClick(await see(voyage, "sub_story:lectern"));
}

export async function wakeGate(voyage: Voyage): Promise<void> {
  await follow(voyage, "descent");
  await follow(voyage, "gate");
  await useLectern(voyage);
}

export async function buildStage(voyage: Voyage, stage: string): Promise<void> {
  const { diver } = voyage;
  await prepare(voyage, stage);
  await diver.rightClick(await visit(voyage, PLATFORM));
  await diver.untilForm(WORKSTATION);
  await choose(voyage, stage);
  const part = await see(voyage, stage);
  await diver.until(
    () => part.properties.visual_size.y === 1 && !part.textureModifier,
    `${stage} to turn solid`,
  );
  noteMade(voyage, stage);
}

/** All fly together. Returns the first one's credits. */
export async function launch(crew: Voyage[]): Promise<string> {
  const [first, ...others] = crew.map(({ diver }) => diver) as [Diver, ...Diver[]];
  for (const voyage of crew) await visit(voyage, PLATFORM);
  // At the clock's own pace, the countdown is long enough for the others.
  await crew[0]!.ask("set_pace", 1);
  await first.rightClick(await see(crew[0]!, PLATFORM));
  await first.untilForm("sub_story:launch");
  await first.click("launch");
  for (const voyage of crew.slice(1)) await voyage.diver.rightClick(await see(voyage, PLATFORM));
  const [credits] = await Promise.all(
    [first, ...others].map(async (diver) => {
      await diver.until(() => diver.parent, "a seat in the rocket");
      await diver.until(() => !diver.parent, "the end of the climb", 60_000);
      await watchCutscene(diver);
      const { text } = await diver.untilForm("sub_story:credits");
      await diver.click("play_on");
      await diver.until(() => diver.hudText.includes("Keep the harbour"), "the objective for playing on");
      return text;
    }),
  );
  return credits!;
}
