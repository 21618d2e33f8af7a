import { describe } from "../../sub_core/index";
import { register_craft, registerFood } from "../../sub_crafts/index";
import { releasing } from "../creatures/catching";
import type { CreatureDefinition } from "../creatures/definition";
import { register_creature } from "../creatures/register";
import { flee, leap, roam, school } from "../instincts/index";
import { S } from "../text";
import { FOREST, GRASSLAND, inOpenWater, overFloor, SHALLOWS } from "./habitats";

interface Meal {
  /** When cooked, in percent. */
  readonly food: number;
  readonly water: number;
  readonly raw?: readonly [food: number, water: number, oxygen: number];
}

type Fish = Partial<CreatureDefinition> & Pick<CreatureDefinition, "title" | "scan" | "habitats">;

const family = S("Small fish");

function registerMeals(name: string, title: string, { food, water, raw }: Meal): void {
  const item = `sub_mobs:item_${name}`;
  const [rawFood, rawWater, oxygen] = raw ?? [Math.round(food / 2), -6, 0];
  const extra = { on_drop: releasing(`sub_mobs:${name}`) };
  registerFood(item, title, rawFood, rawWater, extra, oxygen);
  const hint =
    oxygen > 0
      ? S("Holds @1 s of oxygen. Drop it to let it go.", oxygen)
      : S("Better cooked. Drop it to let it go.");
  core.override_item(item, { description: describe(core.registered_items[item]!.description, hint) });
  registerFood(`:sub_crafts:cooked_${name}`, S("Cooked @1", title), food, water);
  // Salt draws the water out, and makes more of a meal.
  registerFood(`:sub_crafts:cured_${name}`, S("Cured @1", title), Math.round(food * 1.5), -3);
  const category = "sustenance";
  register_craft({ category, subcategory: "cooked", output: [`sub_crafts:cooked_${name}`], recipe: [item] });
  register_craft({
    category,
    subcategory: "cured",
    output: [`sub_crafts:cured_${name}`],
    recipe: [item, "sub_core:salt"],
  });
}

export function smallFish(name: string, meal: Meal, fish: Fish): void {
  registerMeals(name, fish.title, meal);
  register_creature(`sub_mobs:${name}`, {
    family,
    // At their true size they are lost against the reef.
    scale: 1.4,
    size: { x: 0.4, y: 0.6, z: 1 },
    hp: 3,
    speed: 1.3,
    sprint: 3.2,
    view_range: 8,
    glow: 3,
    item: `sub_mobs:item_${name}`,
    voice: { call: `sub_mobs_${name}`, range: 10, every: 45 },
    instincts: [flee(3), school(1.3), roam(9)],
    ...fish,
  });
}

smallFish(
  "peeper",
  { food: 30, water: 5 },
  {
    title: S("Peeper"),
    scan: S(
      "Mostly eye. It sees a hunter before the hunter sees it, and when there is nowhere left to go it goes up, clean out of the sea.\n\nQuick, and worth the chase: one cooked is a good meal.",
    ),
    speed: 1.8,
    sprint: 4.2,
    glow: 5,
    instincts: [flee(3.5, true), leap(14), school(1.5), roam(11)],
    habitats: [
      overFloor([SHALLOWS], 14, 2, 4),
      overFloor([FOREST, GRASSLAND], 8, 2, 3),
      // Some play under the waves, in sight of the lifepod.
      {
        biomes: [SHALLOWS, FOREST],
        stock: 8,
        count: 2,
        count_max: 4,
        dist: 26,
        height_min: -4,
        height_max: -2,
      },
    ],
  },
);

smallFish(
  "bladderfish",
  { food: 16, water: 5, raw: [6, 4, 15] },
  {
    title: S("Bladderfish"),
    scan: S(
      "It strains sea water through its skin and keeps the gas, rising and sinking without moving a fin.\n\nThe fabricator wrings drinking water from it. Eaten raw it is unpleasant, and worth fifteen seconds of air.",
    ),
    speed: 0.7,
    sprint: 1.8,
    glow: 5,
    instincts: [flee(2.5), roam(7, 3)],
    habitats: [overFloor([SHALLOWS], 12, 1, 2)],
  },
);

smallFish(
  "boomerang",
  { food: 21, water: 3 },
  {
    title: S("Boomerang"),
    scan: S(
      "Its two long fins work against each other, so it can turn in its own length. It rasps coral all day, and much of the white sand here has been through one.\n\nStartle a shoal and wait. It comes back.",
    ),
    speed: 1.6,
    glow: 5,
    habitats: [
      overFloor([SHALLOWS], 14, 4, 7),
      inOpenWater([SHALLOWS, GRASSLAND], 8, 4, 6),
      overFloor([FOREST, GRASSLAND], 8, 3, 5),
    ],
  },
);

smallFish(
  "garryfish",
  { food: 18, water: 5 },
  {
    title: S("Garryfish"),
    scan: S(
      "With its eyes out on stalks it can watch both ways at once, and it seems to do nothing about what it sees.\n\nThe slowest meal on the reef.",
    ),
    speed: 0.6,
    sprint: 1.5,
    instincts: [flee(2), roam(6, 1)],
    habitats: [{ ...overFloor([SHALLOWS], 8, 1, 2), above_floor: [1, 3] }],
  },
);

smallFish(
  "spadefish",
  { food: 24, water: 3 },
  {
    title: S("Spadefish"),
    scan: S(
      "It shovels through the red grass for whatever has settled there. The eye is set high, as all its troubles come from above.\n\nAll but one, which comes from under the sand.",
    ),
    habitats: [{ ...overFloor([GRASSLAND], 14, 2, 4), above_floor: [1, 4] }],
  },
);

smallFish(
  "hoopfish",
  { food: 22, water: 3 },
  {
    title: S("Hoopfish"),
    scan: S(
      "The hoop is a pair of feelers that have grown together. It reads the wake of the fish in front, which is how a whole shoal turns at once in the dark.",
    ),
    speed: 1.5,
    glow: 7,
    habitats: [overFloor([FOREST, GRASSLAND], 16, 4, 7)],
  },
);

smallFish(
  "hoverfish",
  { food: 22, water: 3 },
  {
    title: S("Hoverfish"),
    scan: S(
      "It treads water on padded limbs and never tips, even to climb or dive. That lets it lick algae from a swaying vine without losing its place.\n\nIt purrs. The scanner cannot say why.",
    ),
    speed: 0.8,
    sprint: 2,
    level: true,
    instincts: [flee(2.5), roam(7, 4)],
    habitats: [overFloor([FOREST], 9, 1, 2)],
  },
);

smallFish(
  "eyeye",
  { food: 18, water: 10 },
  {
    title: S("Eyeye"),
    scan: S(
      "An eye with just enough fish behind it to steer. It finds its food by the light of creepvine seeds.\n\nThere is little meat, but it is the juiciest catch in the forest.",
    ),
    speed: 0.9,
    sprint: 2.4,
    glow: 6,
    instincts: [flee(4), roam(8)],
    habitats: [overFloor([FOREST], 9, 1, 3)],
  },
);

smallFish(
  "reginald",
  { food: 42, water: 4 },
  {
    title: S("Reginald"),
    scan: S(
      "A stout, unhurried fish that sieves the water over the plateaus and stores all it gets as fat.\n\nThe best meal in the sea. Cured with salt, one will see you through a long dive.",
    ),
    speed: 1.1,
    sprint: 3.4,
    habitats: [overFloor([GRASSLAND], 9, 2, 3)],
  },
);

register_craft({
  category: "sustenance",
  subcategory: "water",
  output: ["sub_crafts:filtered_water"],
  recipe: ["sub_mobs:item_bladderfish"],
});
register_craft({
  category: "personal",
  subcategory: "tools",
  output: ["sub_crafts:air_bladder"],
  recipe: ["sub_mobs:item_bladderfish", "sub_crafts:rubber"],
});

/** A dozen young fish in one model. */
function fry(name: string, title: string, scan: string, habitats: CreatureDefinition["habitats"]): void {
  register_creature(`sub_mobs:${name}_shoal`, {
    title,
    scan,
    family,
    scale: 1.15,
    size: { x: 0.7, y: 1, z: 2.9 },
    hp: 12,
    speed: 1.2,
    sprint: 3.4,
    turn: 1.4,
    glow: 6,
    instincts: [flee(5), roam(12)],
    habitats,
  });
}

fry(
  "boomerang",
  S("Boomerang fry"),
  S(
    "Too small to eat and too many to aim at, which is the idea. Each keeps one fin's length from its neighbours, and nobody leads.",
  ),
  [overFloor([SHALLOWS], 4, 1, 1), inOpenWater([SHALLOWS, FOREST, GRASSLAND], 6, 1, 2)],
);
fry(
  "hoopfish",
  S("Hoopfish fry"),
  S(
    "They hatch on the reef and drift down to the forest as their hoops close. From a distance a shoal passes for one large, glowing animal.",
  ),
  [overFloor([FOREST, GRASSLAND], 4, 1, 1), inOpenWater([SHALLOWS, FOREST, GRASSLAND], 7, 1, 2)],
);
