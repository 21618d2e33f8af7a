import { become_corpse } from "./corpses/corpse";
import { drop_if_slash, give_item } from "./items/harvest";
import { gameMode } from "./modes/mode";
import { publish } from "./runtime/publish";
import { play_sound } from "./runtime/sounds";
import { register_subtitle, registered_subtitles } from "./sound/subtitles";
import { do_item_eat, item_eat } from "./vitals/appetite";
import { limits } from "./vitals/meters";
import * as water from "./water/registry";
import { get_biome_at, get_floor_height, get_places, locate } from "./world/queries";
import { register_biome, register_sub_biome, registered_biomes } from "./world/registry/biomes";
import * as decorations from "./world/registry/decorations";
import * as places from "./world/registry/places";
import { register_spawner, registered_spawners } from "./world/registry/spawners";

export const sub_core = publish(
  "sub_core",
  Object.assign(limits, {
    registered_biomes,
    register_biome,
    register_sub_biome,
    get_biome_at,
    get_floor_height,
    get_places,
    locate,
    registered_structures: places.registered_structures,
    register_structure: places.register_structure,
    registered_carvers: places.registered_carvers,
    register_carver: places.register_carver,
    registered_decors: decorations.registered_decors,
    register_decor: decorations.register_decor,
    registered_schems: decorations.registered_schems,
    register_schem: decorations.register_schem,
    register_landmark: decorations.register_landmark,
    registered_spawners,
    register_spawner,
    registered_waters: water.registered_waters,
    register_water: water.register_water,
    registered_waterloggables: water.registered_waterloggables,
    register_waterloggable: water.register_waterloggable,
    get_waterlogged: water.get_waterlogged,
    add_water_physics: water.add_water_physics,
    give_item,
    drop_if_slash,
    item_eat,
    do_item_eat,
    become_corpse,
    play_sound,
    registered_subtitles,
    register_subtitle,
    get_mode: gameMode,
  }),
);
