import { S } from "../../text";
import { register_biome } from "../../world/registry/biomes";
import { VOID_WATER } from "../waters";

register_biome("sub_core:void", {
  name: S("The Void"),
  map_color: "#16408a",
  node_top: "sub_core:stone",
  node_stone: "sub_core:stone",
  node_water: VOID_WATER,
  heat_point: 50,
  height_point: -1000,
});
