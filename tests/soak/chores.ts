import { setTimeout as pause } from "node:timers/promises";
import type { Random } from "../../src/art/kit/paint/random";
import type { Diver } from "../../src/diver/index";
import { distance } from "../../src/diver/vector";
import { type Camp, FLOATING_LOCKER, offset, SEAMOTH } from "./camp";

// What divers do all day, through the real forms, and at about a person's pace.

/** It fails if it does not have its effect. */
type Chore = (diver: Diver, camp: Camp, random: Random) => Promise<void>;

const CLICK_MS = 150;
const PATIENCE_MS = 5000;
const BUILDER = "sub_bases:builder";
const BEACON = "sub_nav:item_beacon";
const TITANIUM = "sub_core:titanium";

export const KIT = [
  ...[
    BUILDER,
    "sub_crafts:knife",
    `${BEACON} 3`,
    "sub_crafts:flashlight",
    "sub_core:gold 10",
    "sub_core:silver 10",
  ],
  ...[TITANIUM, TITANIUM, ...Array<string>(8).fill("sub_core:copper")].map((item) => `${item} 10`),
];

async function click(diver: Diver, ...buttons: (string | RegExp)[]): Promise<void> {
  for (const button of buttons) {
    await pause(CLICK_MS);
    await diver.click(button);
  }
}

function nearest(diver: Diver, name: string): Promise<Diver["objects"][number]> {
  const away = ({ position }: Diver["objects"][number]): number => distance(position, diver.position);
  return diver.until(
    () => diver.objects.filter((object) => object.name === name).sort((a, b) => away(a) - away(b))[0],
    name,
    PATIENCE_MS,
  );
}

/** Does something, and waits until it has changed how many of an item the diver has. */
async function changing(diver: Diver, item: string, act: () => Promise<unknown>): Promise<void> {
  const before = diver.count(item);
  await act();
  await diver.until(() => diver.count(item) !== before, `more or less ${item}`, PATIENCE_MS);
}

/** Puts one of an item into the container that is open, and takes another out. */
async function exchange(diver: Diver, random: Random, skip = 0): Promise<void> {
  const list = diver.form!.elements.find(
    ({ type, args }) => type === "list" && args[0] !== "current_player",
  )!;
  const container = list.args.slice(0, 2).join(" ");
  await pause(CLICK_MS);
  await diver.inventoryAction(
    `Move 1 current_player main ${random.int(4, 5)} ${container} ${skip + random.int(0, 5)}`,
  );
  await pause(CLICK_MS);
  await diver.inventoryAction(`MoveSomewhere 10 ${container} ${skip + random.int(0, 5)} current_player main`);
}

const craft: Chore = async (diver, camp) => {
  await diver.moveTo(camp.centre);
  await diver.rightClick(camp.fabricator);
  await click(diver, "category_resources", "subcategory_electronics");
  await changing(diver, "sub_crafts:copper_wire", () => click(diver, "sub_crafts--copper_wire"));
  await diver.closeForm();
};

const stow: Chore = async (diver, camp, random) => {
  await diver.moveTo(camp.centre);
  for (const locker of [camp.locker, await nearest(diver, FLOATING_LOCKER)]) {
    await diver.rightClick(locker);
    await exchange(diver, random);
  }
  await diver.closeForm();
  await diver.wield(2);
  await diver.lookAt(offset(diver.eye, 0, 1, -1));
  await changing(diver, BEACON, () => diver.secondaryUse());
  await changing(diver, BEACON, () => click(diver, "take"));
};

const build: Chore = async (diver, camp) => {
  await diver.moveTo(offset(camp.centre, 2, -1.5, 0));
  await diver.wield(0);
  await diver.lookAt(camp.site);
  const isBuilt = await camp.server.lua<boolean>("return sub_bases.get_base_at(...) ~= nil", camp.site);
  await diver.secondaryUse();
  await click(diver, isBuilt ? "take_apart" : "sub_bases--i_compartment");
  await pause(5 * CLICK_MS);
  await changing(diver, TITANIUM, () => diver.use());
  await diver.wield(1);
};

const drive: Chore = async (diver, camp, random) => {
  if (!diver.parent) {
    const seamoth = await nearest(diver, SEAMOTH);
    await diver.moveTo(offset(seamoth.position, 0, 2, 0));
    await diver.rightClick(seamoth);
  }
  const vehicle = await diver.until(() => diver.parent, "a seat", PATIENCE_MS);
  await diver.rightClick(vehicle);
  await exchange(diver, random, 4);
  await diver.closeForm();
  await diver.hold("up");
  // To and fro behind the camp.
  for (let turn = 0; turn < 12; turn++) {
    await diver.lookAt(offset(camp.centre, turn < 6 ? -12 : -4, 2, -12));
    await pause(2 * CLICK_MS);
  }
  await diver.release();
  await diver.hold("aux1");
  await diver.until(() => !diver.parent, "the water", PATIENCE_MS);
  await diver.release();
  // The game moves a diver who has got out once more, a moment later.
  await pause(4 * CLICK_MS);
};

export const CHORES: Record<string, Chore> = { craft, stow, build, drive };

/** Out with a flashlight, and back. */
const swim: Chore = async (diver, camp, random) => {
  const bearing = random.range(0, 2 * Math.PI);
  await diver.wield(3);
  await diver.use();
  await diver.hold("up");
  await diver.swimTo(offset(camp.centre, 45 * Math.sin(bearing), 0, 45 * Math.cos(bearing)), 6);
  await diver.swimTo(camp.centre, 6);
  await diver.release();
};

/**
 * Does these chores in turn until the diver is disconnected, and counts those done, and those that failed by cause.
 * `between` is awaited before each.
 */
export async function toil(
  diver: Diver,
  camp: Camp,
  chores: readonly string[],
  random: Random,
  done: Record<string, number>,
  between?: () => Promise<void>,
): Promise<void> {
  for (let turn = 0; diver.connected; turn++) {
    const name = chores[turn % chores.length]!;
    try {
      await between?.();
      await { ...CHORES, swim }[name]!(diver, camp, random);
      done[name] = (done[name] ?? 0) + 1;
    } catch (error) {
      await pause(CLICK_MS);
      const failure = `${name}, failed: ${/^\S+ (.{0,60})/.exec((error as Error).message)?.[1]}`;
      if (diver.connected) done[failure] = (done[failure] ?? 0) + 1;
    }
  }
}
