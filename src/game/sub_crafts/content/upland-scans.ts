import { S } from "../text";
import { file } from "./scans";

file(S("Plants"), S("Useful"), [
  [
    ["ripe_lantern", "lantern_bud", "lantern_bark", "lantern_leaves"],
    S("Lantern tree"),
    S(
      "The fruit shines all night for a flier that no longer comes. Its flesh is sweet, safe and mostly fresh water, and a picked stalk bears again in about ten minutes.\n\nPick one to eat it, or cut it with a knife for the seeds.",
    ),
  ],
]);

file(S("Plants"), S("Crash zone"), [
  [
    ["cinder_grass"],
    S("Cinder grass"),
    S(
      "It pumps the poisons of the sand up into its tips, lets them die and sheds them. The black ends are not burns.",
    ),
  ],
  [
    ["blister_weed"],
    S("Blister weed"),
    S(
      "Each blister walls in a grain of reactor fuel, and glows as it decays. Specimens from before the crash have none.",
    ),
  ],
  [
    ["rust_thistle"],
    S("Rust thistle"),
    S(
      "Its roots dissolve iron and its bristles are plated with it. Once rare, it has never been so well fed.",
    ),
  ],
  [
    ["bone_coral"],
    S("Bone coral"),
    S(
      "The skeleton of a colony that boiled when the ship came down. A few polyps survive in the stained band at its foot.",
    ),
  ],
  [
    ["tatter_kelp"],
    S("Tatter kelp"),
    S(
      "A dwarf cousin of the creepvine. Grit wears holes in the blades about as fast as they grow from below.",
    ),
  ],
  [
    ["tar_pod"],
    S("Tar pod"),
    S(
      "These lie sealed under the sand for centuries, until great heat cracks the rind. Every pod in the region opened on the same day.",
    ),
  ],
]);

file(S("Plants"), S("Mountains"), [
  [
    ["silver_sedge"],
    S("Silver sedge"),
    S(
      "Mirrors in each blade pass the light down from cell to cell, so that little of it is wasted. It roots in a spoonful of grit.",
    ),
  ],
  [
    ["frost_plume"],
    S("Frost plume"),
    S(
      "A colony shaped like a quill. It turns broadside to the cold water that wells up the slope, and shines to draw plankton into its barbs.",
    ),
  ],
  [
    ["star_lily"],
    S("Star lily"),
    S(
      "An animal on a stalk. Red is invisible to most eyes at this depth, so it lights its own fishing ground without being seen.",
    ),
  ],
  [
    ["pearl_whip"],
    S("Pearl whip"),
    S(
      "It adds one bead each year, and farms glowing bacteria inside. The oldest, at the tip, is the brightest.",
    ),
  ],
  [
    ["glass_vase"],
    S("Glass vase"),
    S(
      "A sponge that weaves its skeleton from threads of glass, which carry light from the foot to the rim. In a strong current it rings.",
    ),
  ],
  [
    ["rime_crust"],
    S("Rime crust"),
    S(
      "Not ice, but a chalky alga that feeds on minerals seeping from the cracks. A patch as wide as a hand is a century old.",
    ),
  ],
]);

file(S("Plants"), S("Island"), [
  [
    ["tuft_grass", "island_turf"],
    S("Tuft grass"),
    S(
      "A close relative of sea grass that has learned to breathe air. Its roots are all that holds the island's soil on the rock.",
    ),
  ],
  [
    ["coil_fern"],
    S("Coil fern"),
    S(
      "The violet shoots wind tighter as they dry, and then let go, flinging spores clear across the island.",
    ),
  ],
  [
    ["torch_flower"],
    S("Torch flower"),
    S(
      "It burns sugar after dark to make light and a little heat. Small creatures spend the night inside, and leave dusted with pollen.",
    ),
  ],
  [
    ["dune_spike"],
    S("Dune spike"),
    S("It drinks sea water and sweats out the salt at its red points. The sap is too bitter to be of use."),
  ],
  [
    ["palm_trunk", "palm_crown"],
    S("Parasol palm"),
    S(
      "The fronds comb fog from the wind and drip it into the collars of the trunk. Its nuts can float for years, and have found no other land.",
    ),
  ],
]);

file(S("Plants"), S("Others"), [
  [
    ["ember_rush"],
    S("Ember rush"),
    S(
      "Below the reach of the sun, this kin of the blood reed makes its own light. The grass around it lives on the spill.",
    ),
  ],
  [
    ["moon_bell"],
    S("Moon bell"),
    S("Whatever swims up to the three bright lures finds that the bell above them can close."),
  ],
]);

file(S("Geology"), undefined, [
  [
    ["hull_alloy_scrap"],
    S("Hull alloy"),
    S(
      "Armour from around the ship's drive: a honeycomb of metals that came through the fire without a mark. It lies in the crash zone, most thickly on blast glass.\n\nNo fabricator can make it, but one can reshape it.",
    ),
  ],
  [
    ["blast_glass", "glass_splash"],
    S("Blast glass"),
    S(
      "Sand that melted under the drive's exhaust and set again within a second, some of it in mid-splash. Too flawed to be worked.",
    ),
  ],
  [
    ["scorched_plating", "rusted_girder", "hull_shard", "hull_frames", "bent_truss"],
    S("Hull debris"),
    S("Skin and frames of the outer hull. The heat has ruined their temper, and the sea is doing the rest."),
  ],
  [
    ["lithium_outcrop"],
    S("Lithium crystals"),
    S(
      "Hot brine left these in the joints of the basalt. Look on the walls and ledges of the mountains.\n\nLithium makes alloys that are light and bear great pressure.",
    ),
  ],
  [
    ["columnar_basalt"],
    S("Basalt columns"),
    S(
      "A lake of lava cooled so slowly that it cracked into prisms. The mountains are the hard core of a volcano whose flanks have washed away.",
    ),
  ],
]);
