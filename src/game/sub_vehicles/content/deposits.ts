import { register_decor } from "../../sub_core/index";
import { register_scannable } from "../../sub_crafts/index";
import { register_deposit } from "../fittings/deposits";
import { S } from "../text";

const DEPOSITS: [ore: string, description: string, count: number, fillRatio: number][] = [
  ["titanium", S("Titanium deposit"), 20, 0.00014],
  ["copper", S("Copper deposit"), 14, 0.0001],
  ["quartz", S("Quartz deposit"), 14, 0.00008],
  ["silver", S("Silver deposit"), 10, 0.00007],
  ["lead", S("Lead deposit"), 10, 0.00007],
  ["gold", S("Gold deposit"), 8, 0.00005],
];

/** The deep plateaus have these as well as those of the plateaus. */
const GROUNDS: [biome: string, richness: number, inCave: boolean][] = [
  ["sub_core:grassland", 1, false],
  ["sub_core:deep_grassland", 1, false],
  ["sub_core:grand_reef", 2, false],
  ["sub_core:deep_cavern", 4, true],
];

for (const [ore, description, count, fill_ratio] of DEPOSITS) {
  const decor = `sub_vehicles:${ore}_deposit`;
  const model = `sub_vehicles_${ore}_deposit`;
  register_deposit(decor, {
    description,
    count,
    item: `sub_core:${ore}`,
    mesh: `${model}.glb`,
    tiles: [`${model}_model.png`],
  });
  for (const [biome, richness, in_cave] of GROUNDS)
    register_decor({ biome, decor, fill_ratio: fill_ratio * richness, in_cave, max_param2: 239 });
}

register_scannable(
  DEPOSITS.map(([ore]) => `sub_vehicles:${ore}_deposit`),
  {
    title: S("Large ore deposits"),
    category: S("Geology"),
    text: S(
      "Old vents have choked on their own minerals, and stand as boulders of nearly pure ore.\n\nNo hand tool will mark one. The Angler's drill takes it apart in seconds.",
    ),
  },
);
