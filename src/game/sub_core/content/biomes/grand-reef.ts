import { S } from "../../text";
import { register_water } from "../../water/registry";
import { register_biome } from "../../world/registry/biomes";
import { register_schem } from "../../world/registry/decorations";
import { MODEL_TURNS, SPRITE_TURNS } from "../nodes/kinds";
import { MOONBULBS, registerReefNodes } from "../nodes/grand-reef";
import { chimneys, moonbulb } from "../structures/grand-reef";
import { FOOTING } from "../structures/reef";
import { SEA } from "../waters";
import { patches, plant, variants } from "./planting";

const biome = "sub_core:grand_reef";
const water = "sub_core:grand_reef_water";

register_water(water, {
  ...SEA,
  description: S("Grand Reef water"),
  glow: 1,
  sound: "sub_core_bed_grand_reef",
  fog: { fog_color: "#081c50", fog_distance: 100, fog_start: 0.3 },
});
registerReefNodes(water);

register_biome(biome, {
  name: S("Grand Reef"),
  map_color: "#48b8ff",

  node_top: "sub_core:ooze",
  node_stone: "sub_core:basalt",
  node_water: water,
  height_point: -345,
  cave_level: -4,
});

plant(biome, MODEL_TURNS, ["crystal_outcrop", 0.002], ["bulb_sprout", 0.008], ["glass_sponge", 0.006]);
plant(biome, { ...SPRITE_TURNS, noise: patches(71, 10, -0.45) }, ["sea_pen", 0.12]);
plant(biome, SPRITE_TURNS, ["feather_star", 0.012], ["dusk_grass", 0.07]);

for (const [bulb, radius] of MOONBULBS) {
  register_schem({
    biome,
    schem: variants(8, (seed) => moonbulb(seed, `sub_core:${bulb}`, radius)),
    fill_ratio: 0.004 / radius,
    keep_terrain: true,
  });
}

const ventLife = {
  share: 0.4,
  sprites: ["sub_core:tube_worms", "sub_core:tube_worms", "sub_core:tube_worms", "sub_core:tube_worms"],
  models: ["sub_core:crystal_outcrop"],
};
register_schem({
  biome,
  schem: variants(6, (seed) => chimneys(seed, ventLife)),
  fill_ratio: 0.0003,
  offset_y: -FOOTING,
  keep_terrain: true,
});
