import type { Diver } from "../../src/diver/index";
import { CHAPTERS } from "./chapters";
import { checkShared, handOver, outfit } from "./crew";
import { launch, watchCutscene } from "./ending";
import { markOf } from "./exploring";
import type { Guide, Objective } from "./guide";
import { Cookbook } from "./recipes";
import { describeTally, playTime, shortName } from "./tally";
import { goHome } from "./travel";
import { type Memory, objectiveOn, type Voyage } from "./voyage";

/** How many times faster than life the game's clock runs. */
const PACE = 10;
/** The objectives at which a second diver joins, and from which it does the work. */
const [JOINS_AT, LEADS_FROM] = ["petrel", "platform"];

export interface Stage {
  ask: Guide;
  join: (name: string) => Promise<Diver>;
  memory: Memory;
  crew: boolean;
  /** Tells what it is about to do, so that a failure can say where. */
  begin: (task: string) => void;
  milestone: (text: string) => void;
}

async function pursue(voyage: Voyage, { name, title, signals }: Objective): Promise<void> {
  const { ask, diver, memory } = voyage;
  const chapter = CHAPTERS[shortName(name)];
  if (!chapter) throw new Error(`No chapter says what to do about ${name}.`);
  await diver.until(() => objectiveOn(diver).includes(title), "the objective");
  for (const signal of signals) memory.marks[signal] = await markOf(voyage, signal);
  await chapter.play(voyage);
  await ask("await_done", name).catch((error: Error) => {
    throw new Error(
      `It did all that it knows to, and ${error.message}. The screen says: ${objectiveOn(diver)}`,
    );
  });
  memory.tally.logs = (await ask("knowledge")).logs.length;
  const foul = await ask("foul");
  if (foul) throw new Error(`${foul}.`);
}

/** Does what the current objective says until it says to launch. */
export async function playStory({ ask, join, memory, crew, begin, milestone }: Stage): Promise<string> {
  const book = new Cookbook(await ask("crafts"));
  const arrive = async (name: string): Promise<Voyage> => {
    begin(`${name} joins`);
    await ask("set_pace", 1);
    const diver = await join(name);
    await ask("set_pace", PACE);
    if (!memory.joined.includes(name)) {
      await watchCutscene(diver);
      memory.joined.push(name);
      milestone(`${name} has watched the crash, and wakes in the lifepod`);
    }
    return { diver, ask, book, memory };
  };
  const first = await arrive("Ada");
  let mate = memory.joined.length > 1 ? await arrive("Bo") : undefined;

  let objective = await ask("objective");
  for (; objective && shortName(objective.name) !== "launch"; objective = await ask("objective")) {
    const step = shortName(objective.name);
    if (crew && step === JOINS_AT && !mate) {
      await goHome(first);
      mate = await arrive("Bo");
      milestone(`Bo shares ${await checkShared(first, mate.diver)}`);
      begin("Bo makes gear");
      await outfit(mate);
      milestone("Bo has made a tank, a knife and a cutter");
    }
    begin(objective.title);
    if (mate && step === LEADS_FROM) await handOver(first, mate);
    const steps = Object.keys(CHAPTERS);
    const voyage = mate && steps.indexOf(step) >= steps.indexOf(LEADS_FROM) ? mate : first;
    await pursue(voyage, objective);
    milestone(`${voyage.diver.name}: ${objective.title} (${playTime(memory.tally)})`);
  }

  begin("Launch");
  const flying = mate ? [mate, first] : [first];
  const credits = await launch(flying);
  await ask("await_done", "sub_story:launch");
  milestone(`${flying.map(({ diver }) => diver.name).join(" and ")} launched. ${credits.split("\n")[0]}`);
  return describeTally(memory.tally);
}
