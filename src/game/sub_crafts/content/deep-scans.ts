import { S } from "../text";
import { file } from "./scans";

file(S("Plants"), S("Glowing Caverns"), [
  [
    ["lampcap_skin", "lampcap_stalk", "lampcap_gills", "lampcap_rim", "young_lampcap"],
    S("Lampcap"),
    S(
      "A fungus that feeds on iron in the rock, and sheds what it cannot use as light. The tallest have been growing for nine centuries.\n\nEvery other living thing in these halls depends on that waste.",
    ),
  ],
  [
    ["mycelium", "spark_moss"],
    S("Spark moss"),
    S(
      "The fruiting tips of one mat that covers the whole floor. A touch here shows as a faint flicker in the next hall.\n\nAssume that whatever hunts here has learned to read it.",
    ),
  ],
  [
    ["fairy_bells"],
    S("Fairy bells"),
    S(
      "They shine blue in a violet place, so the few grazers notice them first, and leave dusted with spores. The flesh has no food value at all.",
    ),
  ],
  [
    ["crozier"],
    S("Violet crozier"),
    S(
      "Its ancestors unrolled their fronds toward the sun. This one has stopped waiting: the coil stays shut, and strains its meals from the current.",
    ),
  ],
  [
    ["glow_thread", "glow_thread_tip"],
    S("Glow thread"),
    S(
      "A fishing line, let down by a grub that never leaves the roof. Each bead is both bait and glue.\n\nIt cannot hold anything larger than a fingernail.",
    ),
  ],
  [
    ["puffball"],
    S("Puffball"),
    S(
      "A bag of spores under pressure. The bright pores are where the skin is thinnest; once in its life, they all give way together.",
    ),
  ],
]);

file(S("Plants"), S("Grand Reef"), [
  [
    ["moonbulb", "great_moonbulb", "moonbulb_flesh", "moonbulb_tether", "bulb_sprout"],
    S("Moonbulb"),
    S(
      "A float of light oil, moored to the floor by its own root. It farms algae on its skin, and lights them from inside with food drawn up from the warm rock.\n\nWhen the tether rots, it rises for a day and bursts at the surface.",
    ),
  ],
  [
    ["dusk_grass"],
    S("Dusk grass"),
    S(
      "A relative of the grass in the shallows that has lost its green. It lives on what sinks from above, and its lit tips draw down a little more.",
    ),
  ],
  [
    ["sea_pen"],
    S("Sea pen"),
    S(
      "A colony of animals. The first to settle gives up its mouth and becomes the shaft; all the others feed it for the rest of their lives.",
    ),
  ],
  [
    ["feather_star"],
    S("Feather star"),
    S(
      "It looks rooted, but can let go and walk on its arms. Rows of them mark the paths of the warm currents.",
    ),
  ],
  [
    ["glass_sponge"],
    S("Glass sponge"),
    S(
      "It spins a lattice of pure silica in near-freezing water, and pipes light along every strand.\n\nThe weave bears pressure better than your hull does.",
    ),
  ],
  [
    ["tube_worms"],
    S("Tube worms"),
    S(
      "No mouth and no gut. The red plume gathers sulfur from the vent for bacteria inside, which pay their rent in sugar.\n\nWhere they crowd, the water above is hot enough to burn.",
    ),
  ],
]);

file(S("Plants"), S("Deep Cavern"), [
  [
    ["ghost_weed"],
    S("Ghost weed"),
    S(
      "It makes no pigment, as nothing here would be worth the cost of hiding from. The roots follow buried bone, so a patch often has the shape of an animal.",
    ),
  ],
  [
    ["wraith_bush"],
    S("Wraith bush"),
    S(
      "Only the green buds are alive. The branches are lime, taken from skeletons and laid down again at a hair's breadth a year.",
    ),
  ],
  [
    ["brine_lily"],
    S("Brine lily"),
    S(
      "It drinks from the pools and pumps the salt out through its petals, which glow with the effort.\n\nA ring of lilies is a warning: the brine is close.",
    ),
  ],
  [
    ["shroud_moss", "shroud_moss_tip"],
    S("Shroud moss"),
    S(
      "It hangs from stone and bone alike, and slowly dissolves both. The drop at the end of each ribbon is what it has not yet digested.",
    ),
  ],
  [
    ["glimmer"],
    S("Glimmer"),
    S(
      "Specks of living jelly that graze on old bone and never drift far from it. Long after a skeleton has crumbled, a swarm may keep its outline.",
    ),
  ],
  [
    ["corpse_candle"],
    S("Corpse candle"),
    S(
      "It sprouts only where fat has soaked into the silt, and burns it without heat. Some of these have been living off one carcass for a thousand years.",
    ),
  ],
]);

file(S("Geology"), S("The deep"), [
  [
    ["magnetite_outcrop"],
    S("Magnetite"),
    S(
      "Iron that the lampcaps have refined and left behind, in crystals that all point the same way. Found only on the floors of the Glowing Caverns.\n\nStrongly magnetic. Take it by hand.",
    ),
  ],
  [
    ["crystal_outcrop"],
    S("Ember crystal"),
    S(
      "Corundum, grown where vent water meets the cold. Look near the chimneys of the Grand Reef.\n\nIt keeps its shape under any heat or pressure that this ocean can offer.",
    ),
  ],
  [
    ["nickel_outcrop"],
    S("Nickel"),
    S(
      "The brine strips metal from the rock, and plates it on to pebbles along the shore. Found only in the Deep Cavern.\n\nIt makes alloys that neither corrode nor creep.",
    ),
  ],
  [
    ["vent", "chimney", "hot_chimney"],
    S("Hot vent"),
    S(
      "Sea water that has been down to the magma and back. It leaves at 340 degrees, and only the pressure keeps it from boiling.\n\nStay out of the plume. The heat is steady enough to draw power from.",
    ),
  ],
  [
    ["brine", "salt_crust"],
    S("Brine pool"),
    S(
      "Water so salty that it lies under the sea as a lake does under air. The light comes from the only microbe that can live in it.\n\nIt burns through a suit's seals. Swim over, never in.",
    ),
  ],
  [
    ["bone"],
    S("Ancient bone"),
    S(
      "The animal was too large for any tunnel that leads here. Either it came in young, or the cavern closed round it.\n\nThe marks on the ribs were made by bigger teeth than its own.",
    ),
  ],
  [
    ["remains"],
    S("Remains"),
    S(
      "A hunter from the reef above, which followed its prey down and strayed into the brine. Salt has kept the bones; nothing came to scatter them.",
    ),
  ],
]);
