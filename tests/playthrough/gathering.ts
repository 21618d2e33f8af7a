import type { Diver } from "../../src/diver/index";
import { formatVector } from "../../src/diver/vector";
import type { Stock } from "../../src/game/sub_crafts/recipes/planning";
import type { Find } from "./guide";
import { SCRAP, SOURCES } from "./sources";
import { aim, depthLimit, HOME, isInPod, setOutFor, survey } from "./travel";
import type { Voyage } from "./voyage";

const KNIFE = "sub_crafts:knife";
/** More places than this for one errand would be a grind. */
const MOST_GROUNDS = 12;
/** How many recipes ahead a player thinks, for what lies near home. */
const FORESIGHT = 3;

export function stockOf({ inventory }: Diver): Stock {
  const stock: Stock = {};
  for (const { name, count } of Object.values(inventory).flat()) stock[name] = (stock[name] ?? 0) + count;
  return stock;
}

/** A click with most tools uses them instead. */
export async function freeHand(diver: Diver): Promise<void> {
  if (diver.count(KNIFE) > 0) await diver.wield(KNIFE);
}

async function take(voyage: Voyage, { eye, pos, name }: Find): Promise<void> {
  const { diver, memory } = voyage;
  const before = stockOf(diver);
  await aim(voyage, eye, pos);
  await diver.punch(pos);
  const item = await diver.until(
    () => Object.entries(stockOf(diver)).find(([held, count]) => held && count! > (before[held] ?? 0))?.[0],
    `what ${name} at ${formatVector(pos)} gives`,
  );
  memory.tally.gathered[item] = (memory.tally.gathered[item] ?? 0) + 1;
}

function lacks({ book, diver }: Voyage, item: string, products: string[]): () => boolean {
  return () => book.shortfall(products, stockOf(diver)).some(({ name }) => name === item);
}

export async function pickUpScrap(voyage: Voyage): Promise<void> {
  await pick(voyage, SCRAP.node, lacks(voyage, SCRAP.gives, voyage.memory.toMake));
}

async function pickHere(voyage: Voyage, item: string, wanted: () => boolean): Promise<void> {
  await pickUpScrap(voyage);
  await pick(voyage, SOURCES[item]!.node, wanted);
}

async function pick(voyage: Voyage, node: string, wanted: () => boolean): Promise<void> {
  await freeHand(voyage.diver);
  while (wanted()) {
    const finds = await survey(voyage, node);
    if (finds.length === 0) return;
    const start = voyage.diver.position;
    for (const find of finds) if (wanted()) await take(voyage, find);
    await voyage.diver.moveTo(start);
  }
}

/** Gathers for as long as it is `needed`, and at each place for as long as it is `wanted`. */
export async function gather(
  voyage: Voyage,
  item: string,
  needed: () => boolean,
  wanted = needed,
): Promise<void> {
  const { ask, diver, memory } = voyage;
  const { biome, signal } = SOURCES[item]!;
  if (!isInPod(voyage)) await pickHere(voyage, item, wanted);
  if (!needed()) return;
  const near = signal === undefined ? HOME : memory.marks[signal];
  if (!near) throw new Error(`It needs ${item}, but no signal has yet led to where that is found.`);
  const spent = (memory.spent[item] ??= []);
  const depth = await depthLimit(voyage);
  const grounds = (await ask("grounds", diver, biome, near, 0, depth)).filter(
    (ground) => !spent.includes(formatVector(ground)),
  );
  for (const ground of grounds.slice(0, MOST_GROUNDS)) {
    await setOutFor(voyage, ground);
    memory.tally.places++;
    await pickHere(voyage, item, wanted);
    if (wanted()) spent.push(formatVector(ground));
    if (!needed()) return;
  }
  const searched = Math.min(grounds.length, MOST_GROUNDS);
  throw new Error(
    `${searched} places in ${biome}, above ${depth} m and near ${formatVector(near)}, had too little ${item}.`,
  );
}

/** Enough for the rest of the game, and at least `least`. */
export async function stockUp(voyage: Voyage, item: string, least = 0): Promise<void> {
  const isShort = lacks(voyage, item, voyage.memory.toMake);
  await gather(voyage, item, () => isShort() || voyage.diver.count(item) < least);
}

export async function gatherFor(voyage: Voyage, products: string[]): Promise<void> {
  const later = voyage.memory.toMake.filter((product) => !products.includes(product));
  const soon = [...products, ...later.slice(0, FORESIGHT)];
  for (const [item, { far }] of Object.entries(SOURCES)) {
    const needed = lacks(voyage, item, products);
    if (needed())
      await (far ? stockUp(voyage, item) : gather(voyage, item, needed, lacks(voyage, item, soon)));
  }
}
