import { register_scannable } from "../scanner/subjects";
import { S } from "../text";

type Entry = [names: string[], title: string, text: string];

export function file(category: string, subcategory: string | undefined, entries: Entry[]): void {
  for (const [names, title, text] of entries) {
    register_scannable(
      names.map((name) => `sub_core:${name}`),
      { title, text, category, subcategory },
    );
  }
}

file(S("Plants"), S("Useful"), [
  [
    ["acidshroom1", "acidshroom2", "acidshroom3", "acidshroom4"],
    S("Acid mushroom"),
    S(
      "Each cup brims with acid, which keeps grazers off and makes the rim glow. They grow in clumps on open ground.\n\nTwo caps and a piece of copper make a working battery.",
    ),
  ],
  [
    ["creepvine_stem", "creepvine_stalk", "creepvine_tip", "bushy_creepvine"],
    S("Creepvine"),
    S(
      "A single stem that climbs toward the light on floats of gas, a hand's breadth each day. A cut closes within minutes.\n\nIts fibres can be woven into dressings.",
    ),
  ],
  [
    ["creepvine_with_cluster"],
    S("Creepvine seeds"),
    S(
      "The glow draws fish, which carry the seeds away. A picked vine fruits again in about ten minutes.\n\nThe oil inside can be made into rubber or lubricant.",
    ),
  ],
]);

file(S("Plants"), S("Others"), [
  [
    ["shallows_grass", "forest_grass"],
    S("Sea grass"),
    S(
      "One root mat can join a whole meadow, and holds the sand against the current. Small fish sleep in it.",
    ),
  ],
  [
    ["blood_grass", "pink_blood_grass", "blood_reed"],
    S("Blood grass"),
    S(
      "Only blue light reaches the plateaus, and red leaves are the best at catching it. Where the grass ends in bare sand, ask what is lying under the sand.",
    ),
  ],
  [
    ["blue_palm"],
    S("Blue palm"),
    S("It folds its crown when a shadow passes. A row of closing palms is a fair warning."),
  ],
  [
    ["furled_papyrus"],
    S("Furled papyrus"),
    S(
      "Each leaf rolls into a funnel that collects whatever sinks from above. It feeds more on that than on light.",
    ),
  ],
  [["redwort"], S("Redwort"), S("Its thick leaves store iron drawn from the rock. Nothing eats it twice.")],
  [
    ["regress_shell"],
    S("Regress shell"),
    S(
      "A plant that builds a shell, and lives only in the newest turn of it. The older chambers are let to luminous microbes.",
    ),
  ],
  [
    ["rouge_cradle"],
    S("Rouge cradle"),
    S("The cage of stems shelters one seed for years, and opens only when the parent dies."),
  ],
  [
    ["veined_nettle"],
    S("Veined nettle"),
    S(
      "The bright veins carry a sting that is too weak to pass through a suit. Young fish that are immune hide among the leaves.",
    ),
  ],
  [
    ["violet_beau"],
    S("Violet beau"),
    S(
      "Its colour is a screen against a sun that it no longer sees. These plants once grew in far shallower water.",
    ),
  ],
  [
    ["writhing_weed"],
    S("Writhing weed"),
    S("It moves even in still water, to shake off silt. It is not reaching for you."),
  ],
  [
    ["ribbon_weed"],
    S("Ribbon weed"),
    S(
      "The blades grow from the base and wear away at the tip, so that each is a record of the last hundred days.",
    ),
  ],
  [
    ["glow_frond", "sea_lantern"],
    S("Lantern plants"),
    S(
      "Two unrelated plants that keep the same luminous microbe. They spend by night the sugar that they make by day, and get their pollen carried for it.",
    ),
  ],
  [
    ["drooping_stinger", "drooping_stinger_tip"],
    S("Drooping stinger"),
    S(
      "It hangs from cave roofs and lights a lure at its tip. The sting passes through a suit.\n\nSwim under it, not through it.",
    ),
  ],
]);

file(S("Corals"), undefined, [
  [
    ["brain_coral"],
    S("Brain coral"),
    S(
      "The algae in its folds make more oxygen than the colony can use, and it vents the rest.\n\nHold your head in the bubbles to fill your tank.",
    ),
  ],
  [
    ["table_coral"],
    S("Table coral"),
    S(
      "It grows in shelves on steep rock, and lays down traces of metal in very even layers.\n\nCut with a knife, it serves as the base of a computer chip.",
    ),
  ],
  [
    ["coral_tube"],
    S("Giant coral tube"),
    S(
      "The current is drawn through the tube and strained by the wall, which is centuries old.\n\nA piece of that wall, cleaned with mushroom acid, will filter sea water.",
    ),
  ],
  [
    ["coral_rose", "coral_azure", "coral_amber", "rose_whorl", "maze_dome", "honeycomb_knoll"],
    S("Boulder corals"),
    S(
      "Three rival colonies that fight for every patch of rock, a finger's width a year. The rest of the reef is built on their dead.",
    ),
  ],
  [
    ["sea_fan", "sea_whip", "staghorn", "plate_coral"],
    S("Branching corals"),
    S(
      "Fans, whips, horns and plates are one animal. The current in which a larva settles decides its shape.",
    ),
  ],
  [
    ["tube_sponge", "barrel_sponge"],
    S("Sponges"),
    S("A large one strains a lifepod's volume of water in a day. The shallows owe their clearness to them."),
  ],
  [
    ["anemone", "bubble_coral"],
    S("Soft corals"),
    S("Having no skeleton, they hold their shape with water, and glow to warn that they sting."),
  ],
]);

file(S("Geology"), undefined, [
  [
    ["limestone_outcrop"],
    S("Limestone outcrop"),
    S(
      "A crust that forms round a lump of metal. Common on the floor and walls of the shallows.\n\nHolds titanium or copper.",
    ),
  ],
  [
    ["sandstone_outcrop"],
    S("Sandstone outcrop"),
    S(
      "Layered sediment that has trapped heavier metals. Look in the Kelp Forest, on the plateaus and in caves.\n\nHolds silver, gold or lead.",
    ),
  ],
  [
    ["quartz_outcrop"],
    S("Quartz"),
    S(
      "It grows where warm water seeps from the rock, so caves are rich in it.\n\nThe fabricator fuses it into glass.",
    ),
  ],
  [
    ["salt_outcrop"],
    S("Salt deposit"),
    S(
      "Brine seeps up through the floor, and sets hard where it meets colder water.\n\nA fish cured in it makes a larger meal, and a thirstier one.",
    ),
  ],
  [
    ["salvage1"],
    S("Metal salvage"),
    S(
      "Hull plate from the ship. The edges were torn, and not melted: it broke up before it met the air.\n\nEach piece yields four units of titanium.",
    ),
  ],
]);
