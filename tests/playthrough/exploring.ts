import { distance, plainText, type Vector } from "../../src/diver/index";
import { formatVector } from "../../src/diver/vector";
import { freeHand, pickUpScrap } from "./gathering";
import type { Find } from "./guide";
import { make } from "./making";
import { aim, goHome, isInPod, survey, swimToward, travel } from "./travel";
import type { Voyage } from "./voyage";

const [BOX, DOOR] = ["sub_story:data_box", "sub_story:sealed_door"];
const [SCANNER, CUTTER, BATTERY] = ["sub_crafts:scanner", "sub_story:cutter", "sub_crafts:battery"];
/** Further off, a marker must be on the screen. */
const MARKED_FROM = 8;
const SWIMMING_RANGE = 30;
const MOST_MARKS = 24;
/** Of 65535: a tool that is more worn than this gets a new battery before a trip. */
const HALF_EMPTY = 32768;

/** Where a signal's waypoint is, once the diver's screen shows it. */
export async function markOf({ ask, diver }: Voyage, signal: string, former?: Vector): Promise<Vector> {
  const { pos, title } = await ask("mark", signal, former);
  const isShown = (): boolean =>
    diver.hud.some(({ type, name }) => type === "waypoint" && plainText(name) === title);
  if (distance(pos, diver.position) > MARKED_FROM) await diver.until(isShown, `the marker "${title}"`);
  return pos;
}

export async function follow(voyage: Voyage, signal: string): Promise<void> {
  await travel(voyage, await markOf(voyage, `sub_story:${signal}`));
  voyage.memory.tally.places++;
}

async function charge(voyage: Voyage, tool: string): Promise<void> {
  const { diver } = voyage;
  const wear = (): number => diver.inventory.main!.find(({ name }) => name === tool)?.wear ?? 0;
  if (wear() < HALF_EMPTY) return;
  await make(voyage, BATTERY, diver.count(BATTERY) + 1);
  await diver.wield(tool);
  await diver.secondaryUse();
  await diver.until(() => wear() < HALF_EMPTY, "a fresh battery");
  // The fabricator would build the flat one into something.
  await diver.dropItem(
    diver.inventory.main!.findIndex(({ name, wear }) => name === BATTERY && wear >= HALF_EMPTY),
  );
}

async function work(voyage: Voyage, tool: string, { eye, pos, name }: Find): Promise<void> {
  await voyage.diver.wield(tool);
  await aim(voyage, eye, pos);
  await voyage.diver.use();
  await voyage.ask("await_gone", pos, name);
}

export async function repairRadio(voyage: Voyage, tool: string): Promise<void> {
  await goHome(voyage);
  const [radio] = await survey(voyage, "sub_story:broken_radio");
  if (!radio) throw new Error("The lifepod has no broken radio.");
  await work(voyage, tool, radio);
}

/** Follows a signal from one fragment to the next. */
export async function learn(voyage: Voyage, signal: string, blueprint: string): Promise<void> {
  const { ask, diver, memory } = voyage;
  await charge(voyage, SCANNER);
  let searched: Vector | undefined;
  for (let marks = 0; !(await ask("knowledge")).blueprints.includes(blueprint); marks++) {
    if (marks === MOST_MARKS) throw new Error(`${marks} waypoints have not led to enough of ${blueprint}.`);
    const mark = await markOf(voyage, `sub_story:${signal}`, searched);
    if (isInPod(voyage) || distance(mark, diver.position) > SWIMMING_RANGE) {
      await travel(voyage, mark);
      memory.tally.places++;
    }
    await swimToward(voyage, mark);
    const [fragment] = await survey(voyage, `${blueprint}_fragment`);
    if (fragment) {
      await work(voyage, SCANNER, fragment);
      memory.tally.fragments++;
    }
    await pickUpScrap(voyage);
    searched = !fragment || distance(fragment.pos, mark) < 1 ? mark : undefined;
  }
}

/** Opens every data box at the last signal's place, cutting the doors that are in the way. */
export async function search(voyage: Voyage, ...signals: string[]): Promise<void> {
  const { diver, ask, memory } = voyage;
  await charge(voyage, CUTTER);
  for (const signal of signals) await follow(voyage, signal);
  const kinds = diver.count(CUTTER) > 0 ? [BOX, DOOR] : [BOX];
  let opened = 0;
  for (let finds = await survey(voyage, ...kinds); finds.length > 0; finds = await survey(voyage, ...kinds)) {
    const box = finds.find(({ kind }) => kind === BOX);
    if (box) {
      await freeHand(diver);
      await aim(voyage, box.eye, box.pos);
      await diver.punch(box.pos);
      await ask("await_gone", box.pos, box.name);
      opened++;
    } else {
      await work(voyage, CUTTER, finds[0]!);
      memory.tally.doors++;
    }
  }
  if (opened === 0) throw new Error(`No data box can be reached from ${formatVector(diver.position)}.`);
  await pickUpScrap(voyage);
}
