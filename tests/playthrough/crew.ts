import { deepStrictEqual, ok } from "node:assert";
import { type Diver, type Form, plainText } from "../../src/diver/index";
import { make, makeAndWear } from "./making";
import { SOURCES } from "./sources";
import { aim, goHome } from "./travel";
import { objectiveOn, offset, type Voyage } from "./voyage";

const LOCKER = { x: 2, y: 3, z: 1 };

/** A tab of the PDA, after the clicks on it. */
async function read(diver: Diver, ...clicks: string[]): Promise<Form> {
  for (const click of clicks) await diver.click(click);
  return diver.inventoryForm;
}

/** The text of every shelf of recipes, which says of each that is locked that it is. */
async function shelvesOf(diver: Diver): Promise<string[]> {
  const branches = ({ buttons }: Form, level: string): string[] =>
    buttons.flatMap(({ name }) => (name?.startsWith(`${level}_`) ? [name] : []));
  const shelves: string[] = [];
  for (const category of branches(await read(diver, "Blueprints"), "category")) {
    const page = await read(diver, category);
    shelves.push(page.text);
    for (const shelf of branches(page, "subcategory")) shelves.push((await read(diver, shelf)).text);
  }
  ok(shelves.length > 0, "The PDA shows no recipes.");
  return shelves;
}

function markersOf({ hud }: Diver): string[] {
  return hud.flatMap(({ type, name }) => (type === "waypoint" ? [plainText(name)] : [])).sort();
}

/** Compares what a newcomer's screens show with the first diver's, both in the lifepod. Returns what they share. */
export async function checkShared({ diver: first, ask }: Voyage, mate: Diver): Promise<string> {
  await mate.until(() => objectiveOn(mate) === objectiveOn(first), "the crew's objective");
  const markers = markersOf(first).filter((name) => name !== mate.name);
  await mate.until(
    () => markers.every((name) => markersOf(mate).includes(name)),
    `the markers ${markers.join(", ")}`,
  );

  const { logs, blueprints } = await ask("knowledge");
  const databank = await read(mate, "Databank");
  for (const log of logs) ok(databank.text.includes(log), `The newcomer's databank lacks "${log}".`);

  const sheetsOf = async (diver: Diver): Promise<string[]> =>
    (await read(diver, "Map", "Ocean")).formspec.match(/\[png:[\w+/=]+/g) ?? [];
  const sheets = await sheetsOf(mate);
  ok(sheets.length > 1, "The newcomer's map shows only the sea round the lifepod.");
  deepStrictEqual(sheets, await sheetsOf(first), "The newcomer's map differs.");

  deepStrictEqual(await shelvesOf(mate), await shelvesOf(first), "The newcomer's blueprints differ.");
  for (const diver of [first, mate]) await diver.closeForm();
  return `the objective, ${markers.length} waypoints, ${logs.length} logs, ${sheets.length} sheets of map and ${blueprints.length} blueprints`;
}

/** The cutter takes a blueprint that only the first diver has scanned for. */
export async function outfit(mate: Voyage): Promise<void> {
  await makeAndWear(mate, "sub_crafts:o2_tank");
  await make(mate, "sub_crafts:knife");
  await make(mate, "sub_story:cutter");
  await goHome(mate);
}

/** Passes all that came from far off through the lifepod's locker. */
export async function handOver(giver: Voyage, taker: Voyage): Promise<void> {
  const isFar = ({ name }: { name: string }): boolean => SOURCES[name]?.far === true;
  const slots = giver.diver.inventory.main!.flatMap((stack, slot) => (isFar(stack) ? [slot] : []));
  const atLocker = async (
    voyage: Voyage,
    move: (slot: number, shelf: number) => Promise<void>,
  ): Promise<void> => {
    await goHome(voyage);
    await aim(voyage, offset(LOCKER, -1, 0, 0), LOCKER);
    await voyage.diver.rightClick(LOCKER);
    await voyage.diver.untilForm();
    // Its first row holds the lifepod's rations.
    for (const [index, slot] of slots.entries()) await move(slot, 6 + index);
    await voyage.diver.closeForm();
  };
  await atLocker(giver, (slot, shelf) => giver.diver.moveItem(slot, { node: LOCKER, slot: shelf }));
  await atLocker(taker, (_, shelf) => taker.diver.moveItem({ node: LOCKER, slot: shelf }, { list: "main" }));
}
