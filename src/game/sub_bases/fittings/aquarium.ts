import { GOLDEN_ANGLE, playAt } from "../../sub_core/index";
import { registered_creatures } from "../../sub_mobs/index";
import { register_fitting } from "../registry/fittings";
import { S } from "../text";
import type { Fitting, Prop } from "../types";
import { countIn, only, stacksIn } from "./kit/contents";
import { isTimeToSound, nodeOf, TWO_HIGH, UPRIGHT } from "./kit/model";
import { noPower, percent, withPanel } from "./kit/panel";
import { runBatches } from "./rules/machines";

/** No more are bred, or seen. */
const MOST = 8;
const BREEDING_SECONDS = 300;
const FISH_LENGTH = 0.36;
const SWIMMING = { x: 2.5, y: 3.5 };

interface Breeding {
  progress: number;
}

type Tank = Fitting<Breeding>;

const speciesByItem: Registry<string> = {};

core.register_on_mods_loaded(() => {
  for (const [name, species] of Object.entries(registered_creatures))
    if (species!.item !== undefined) speciesByItem[species!.item] = name;
});

export function isLiveFish(item: string): boolean {
  return speciesByItem[item] !== undefined;
}

/** Of the kinds that there is a pair of, and a slot for, the rarest. */
function nextBorn(tank: Tank): string | undefined {
  if (countIn(tank) >= MOST) return undefined;
  return stacksIn(tank)
    .map((stack) => stack.get_name())
    .filter(
      (name) => isLiveFish(name) && countIn(tank, name) >= 2 && tank.inventory().room_for_item("main", name),
    )
    .sort((a, b) => countIn(tank, a) - countIn(tank, b))[0];
}

function breed(tank: Tank, seconds: number): void {
  if (seconds <= 0 || nextBorn(tank) === undefined) return;
  const { done, progress } = runBatches(tank.data.progress, seconds, BREEDING_SECONDS, MOST - countIn(tank));
  tank.data.progress = progress;
  for (let born = 0; born < done; born++) tank.inventory().add_item("main", nextBorn(tank) ?? "");
  tank.save();
}

function swimmer(item: string, index: number): Prop {
  const name = speciesByItem[item]!;
  const { size, scale = 1, glow } = registered_creatures[name]!;
  const { mesh, textures } = core.registered_entities[name]!.initial_properties!;
  const shrunk = (scale * FISH_LENGTH) / Math.max(size.x, size.y, size.z);
  return {
    at: { x: 0, y: 0.14 + 0.135 * ((index * 3 + 4) % MOST), z: 0 },
    yaw: index * GOLDEN_ANGLE,
    orbit: { radius: 0.24 + 0.03 * (index % 3), speed: (index % 3 === 2 ? -1 : 1) * (0.6 + 0.07 * index) },
    animation: SWIMMING,
    properties: { visual: "mesh", mesh, textures, glow, visual_size: { x: shrunk, y: shrunk, z: shrunk } },
  };
}

/** One of each slot in turn, so that every kind is seen in a crowded tank. */
function fishOf(tank: Tank): Prop[] {
  const stacks = stacksIn(tank).filter((stack) => isLiveFish(stack.get_name()));
  const seen: string[] = [];
  for (let round = 0; round < MOST; round++)
    for (const stack of stacks) if (stack.get_count() > round) seen.push(stack.get_name());
  return seen.slice(0, MOST).map((item, index) => swimmer(item, index));
}

register_fitting<Breeding>("sub_bases:aquarium", {
  description: S("Aquarium"),
  recipe: ["sub_crafts:glass 2", "sub_core:titanium"],
  place: "floor",
  size: TWO_HIGH,
  node: nodeOf("aquarium", UPRIGHT),
  slots: 5,
  data: () => ({ progress: 0 }),
  permits: only(isLiveFish, S("It takes live fish.")),
  demand: (tank) => (nextBorn(tank) === undefined ? 0 : 0.01),
  work: breed,
  props: fishOf,
  on_show: (tank) => {
    if (!tank.powered()) return;
    if (isTimeToSound(12)) playAt("sub_bases_aquarium", tank.pos, 6);
    core.add_particlespawner({
      amount: 5,
      time: 1,
      pos: tank.pos,
      radius: vector.new(0.12, 0, 0.12),
      vel: vector.new(0, 0.5, 0),
      exptime: 2.4,
      size: { min: 0.2, max: 0.45 },
      glow: 12,
      texture: "sub_core_bubble.png",
    });
  },
  ...withPanel<Breeding>({
    hint: S(
      "Keeps live fish. A pair breeds every @1 minutes, until there are @2.",
      BREEDING_SECONDS / 60,
      MOST,
    ),
    status: (tank) => {
      const count = countIn(tank);
      if (count >= MOST) return { text: S("Fish: @1. No room to breed", count) };
      if (nextBorn(tank) === undefined) return { text: S("Fish: @1. A pair would breed", count) };
      const progress = tank.data.progress / BREEDING_SECONDS;
      return { text: S("Fish: @1. Breeding: @2%", count, percent(progress)), progress, ...noPower(tank) };
    },
  }),
});
