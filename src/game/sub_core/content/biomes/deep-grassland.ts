import { S } from "../../text";
import { register_sub_biome } from "../../world/registry/biomes";
import "../nodes/deep-plateaus";
import { SPRITE_TURNS } from "../nodes/kinds";
import { plant, plantGiants } from "./planting";

const biome = "sub_core:deep_grassland";

register_sub_biome(biome, "sub_core:grassland", {
  name: S("Deep Plateaus"),
  map_color: "#e070b8",
  height_point: -230,
});

plant(biome, { ...SPRITE_TURNS, place_on: ["sub_core:red_turf"] }, ["ember_rush", 0.012]);
plant(biome, SPRITE_TURNS, ["moon_bell", 0.006]);
plantGiants(biome, {}, ["lamp_lily", 0.001, 5]);
