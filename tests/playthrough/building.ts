import type { SeenObject } from "../../src/diver/index";
import { choose, noteMade, prepare } from "./making";
import { aim, depthLimit, HOME, see, setOutFor } from "./travel";
import { offset, type Voyage } from "./voyage";

export const BUILDER = "sub_bases:builder";
export const BASE = ["sub_bases:i_compartment", "sub_bases:hatch", "sub_bases:solar_panel"] as const;
const OPEN_DEPTH = 16;
const MOST_SITES = 6;

/** Tries something in deep water near the lifepod, facing north, until it works. Each `turn` has sites of its own. */
async function inOpenWater(
  voyage: Voyage,
  turn: number,
  y: number,
  attempt: () => Promise<boolean>,
): Promise<void> {
  const { ask, diver } = voyage;
  const grounds = await ask(
    "grounds",
    diver,
    "sub_core:shallows",
    HOME,
    OPEN_DEPTH,
    await depthLimit(voyage),
  );
  for (const ground of grounds.filter((_, index) => index % 3 === turn).slice(0, MOST_SITES)) {
    await setOutFor(voyage, { ...ground, y: HOME.y });
    await diver.moveTo({ ...offset(diver.position, 0, 0, 4), y });
    await diver.look(0, 0);
    if (await attempt()) return;
  }
  throw new Error(`It was refused at ${MOST_SITES} places in open water. The screen says: ${diver.hudText}`);
}

/** Whether a click uses something up. */
async function spends({ diver, ask }: Voyage, click: () => Promise<void>): Promise<boolean> {
  const total = (): number => diver.inventory.main!.reduce((sum, { count }) => sum + count, 0);
  const before = total();
  await click();
  await ask("await_inventories");
  return total() < before;
}

async function build(voyage: Voyage, part: string): Promise<boolean> {
  const { diver } = voyage;
  await diver.wield(BUILDER);
  await diver.secondaryUse();
  await diver.untilForm(BUILDER);
  await choose(voyage, part);
  const built = await spends(voyage, () => diver.use());
  if (built) noteMade(voyage, part);
  return built;
}

export async function buildBase(voyage: Voyage): Promise<void> {
  const [corridor, hatch, panel] = BASE;
  const parts = BASE.filter((part) => voyage.memory.toMake.includes(part));
  await prepare(voyage, ...parts);
  if (parts.includes(corridor)) await inOpenWater(voyage, 0, -8, () => build(voyage, corridor));
  const middle = (await voyage.ask("first_piece"))!;
  for (const [part, eye, target] of [
    [hatch, offset(middle, 0, 0, -4), middle],
    [panel, offset(middle, 0, 5, -3), offset(middle, 0, 2.5, 0)],
  ] as const) {
    await aim(voyage, eye, target);
    if (parts.includes(part) && !(await build(voyage, part)))
      throw new Error(`${part} was refused. The screen says: ${voyage.diver.hudText}`);
  }
}

/** Sets out something that floats, and remembers where under the name of its entity. */
export async function setOut(voyage: Voyage, item: string, entity: string, turn: 1 | 2): Promise<void> {
  const { diver, memory } = voyage;
  await inOpenWater(voyage, turn, -2, async () => {
    await diver.wield(item);
    return spends(voyage, () => diver.secondaryUse());
  });
  const object = await see(voyage, entity);
  await diver.until(() => object.position.y > 0.35, `${entity} to float`);
  memory.marks[entity] = object.position;
}

/** Swims up to what was set out. */
export async function visit(voyage: Voyage, entity: string): Promise<SeenObject> {
  const place = voyage.memory.marks[entity]!;
  await setOutFor(voyage, offset(place, 0, -4, -7));
  await voyage.diver.moveTo(offset(place, 0, 0.5, -3));
  return see(voyage, entity);
}
