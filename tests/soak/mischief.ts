import type { Random } from "../../src/art/kit/paint/random";
import type { Diver, Vector } from "../../src/diver/index";
import { offset } from "./camp";
import { wrongField, wrongNumber, wrongValue } from "./wrong-input";

/** What the divers of a round have to aim at, and have learnt of the game's forms. */
export interface Playground {
  readonly centre: Vector;
  readonly locker: Vector;
  /** An older engine crashes on a drop from a slot that does not exist, before any mod is asked. */
  readonly checksDrops: boolean;
  nodes: Vector[];
  commands: string[];
  /** Form name → the fields that it has been seen with. */
  readonly forms: Map<string, Set<string>>;
}

type Prank = (diver: Diver, random: Random, ground: Playground) => Promise<unknown>;

const KEYS = ["up", "left", "jump", "sneak", "aux1", "dig", "place"] as const;

function learnForm(diver: Diver, { forms }: Playground): { name: string; fields: string[] } {
  const { name, elements } = diver.form ?? diver.inventoryForm;
  const fields = elements.flatMap((element) => element.name || []);
  const known = forms.get(name) ?? new Set(["quit", "key_enter_field"]);
  forms.set(name, known);
  for (const field of fields) if (known.size < 400) known.add(field);
  return { name, fields };
}

function listOnShow(diver: Diver, random: Random): string {
  const lists = (diver.form ?? diver.inventoryForm).elements.filter(({ type }) => type === "list");
  return lists.length === 0 ? "current_player main" : random.pick(lists).args.slice(0, 2).join(" ");
}

function anyList(diver: Diver, random: Random, { locker }: Playground): string {
  if (random.chance(0.75)) return listOnShow(diver, random);
  return random.pick([
    `current_player ${random.pick([...Object.keys(diver.inventory), "nothing"])}`,
    `detached:${random.pick([...diver.detached.keys(), "nothing"])} main`,
    `nodemeta:${locker.x},${locker.y},${locker.z} main`,
    `player:${random.pick([...diver.players])} main`,
  ]);
}

const clickButton: Prank = (diver, random, ground) => {
  const { name, fields } = learnForm(diver, ground);
  if (fields.length === 0) return diver.closeForm();
  return diver.submit(name, {
    [random.pick(fields)]: wrongValue(random),
    [random.pick(fields)]: wrongValue(random),
  });
};

const forgeFields: Prank = (diver, random, ground) => {
  const open = learnForm(diver, ground).name;
  const name = random.chance(0.6) ? open : random.pick([...ground.forms.keys()]);
  const known = [...ground.forms.get(name)!];
  const fields = Array.from({ length: random.int(0, 4) }, () => [
    wrongField(random, random.pick(known)),
    random.chance(0.2) ? random.pick(known) : wrongValue(random),
  ]);
  const sent = Object.fromEntries(fields) as Record<string, string>;
  return random.chance(0.05) ? diver.submitNode(random.pick(ground.nodes), sent) : diver.submit(name, sent);
};

const moveItems: Prank = (diver, random, ground) => {
  const slot = (): string => `${anyList(diver, random, ground)} ${wrongNumber(random, random.pick([5, 47]))}`;
  const count = wrongNumber(random, 10);
  if (random.chance(0.03)) {
    const safe = random.pick([
      `${anyList(diver, random, ground)} 0`,
      `current_player main ${random.int(0, 47)}`,
    ]);
    return diver.inventoryAction(`Drop ${count} ${ground.checksDrops ? slot() : safe}`);
  }
  if (random.chance(0.02)) return diver.inventoryAction(`Craft ${count} current_player`);
  return diver.inventoryAction(
    random.chance(0.3)
      ? `MoveSomewhere ${count} ${slot()} ${anyList(diver, random, ground)}`
      : `Move ${count} ${slot()} ${slot()}`,
  );
};

function anyTarget(diver: Diver, random: Random, { nodes }: Playground): Vector | Diver["objects"][number] {
  // By name first, or the many of one kind would crowd out the rest.
  const name = random.pick([...new Set(diver.objects.map((object) => object.name))].sort());
  const object = random.pick(diver.objects.filter((seen) => seen.name === name));
  return random.chance(0.5) && diver.objects.length > 0 ? object : random.pick(nodes);
}

const touch: Prank = (diver, random, ground) => {
  const near = offset(diver.eye, random.int(-3, 3), random.int(-3, 3), random.int(-3, 3));
  const target = random.chance(0.5) ? near : anyTarget(diver, random, ground);
  return random.pick([
    () => diver.punch(target),
    () => diver.use(target),
    () => diver.use(),
    () => diver.rightClick(target),
    () => diver.secondaryUse(),
    () => diver.dig(near),
  ])();
};

const fidget: Prank = (diver, random, ground) =>
  random.pick([
    () => diver.wield(random.int(0, 5)),
    () => diver.wield(random.int(0, 5)),
    () => diver.hold(random.pick(KEYS)),
    () => diver.release(),
    () => diver.look(random.range(-9, 9), random.range(-1.5, 1.5)),
    () => diver.chat(`/${random.pick(ground.commands)} ${wrongValue(random).slice(0, 600)}`),
  ])();

const PRANKS = [
  clickButton,
  clickButton,
  clickButton,
  forgeFields,
  forgeFields,
  moveItems,
  moveItems,
  moveItems,
  touch,
  fidget,
];

/** Goes to something and opens it. `random` decides what, so divers with one seed meet at one thing. */
export async function approach(diver: Diver, random: Random, ground: Playground): Promise<void> {
  const target = anyTarget(diver, random, ground);
  const pos = "position" in target ? target.position : target;
  const isLeftClick = random.chance(0.2);
  if (!diver.dead && !diver.parent && Math.abs(pos.y - ground.centre.y) < 200)
    await diver.moveTo(offset(pos, random.range(-2, 2), -1.5, random.range(-2, 2)));
  await (isLeftClick ? diver.punch(target) : diver.rightClick(target));
}

/** Sends so many actions at once, without waiting for an answer between them. */
export async function flood(
  diver: Diver,
  random: Random,
  ground: Playground,
  actions: number,
): Promise<void> {
  const isOneKind = random.chance(0.15);
  const first = random.pick(PRANKS);
  await Promise.all(
    Array.from({ length: actions }, () => (isOneKind ? first : random.pick(PRANKS))(diver, random, ground)),
  );
}
