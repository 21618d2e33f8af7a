import { publish } from "../sub_core/index";
import { is_larger } from "./combat/bodies";
import { hq_water_chase } from "./combat/chasing";
import { explode } from "./combat/harm";
import { actfunc, deathfunc, punchfunc } from "./combat/wounds";
import { register_creature, registered_creatures } from "./creatures/register";
import * as instincts from "./instincts/index";
import { hq_big_roam, hq_fish_flee, hq_fish_roam, hq_herd_roam } from "./motion/roaming";
import { turned } from "./motion/turning";
import { check_in_water, in_water } from "./motion/water";
import { register_spawn, registered_spawns } from "./spawning/registry";

export const sub_mobs = publish("sub_mobs", {
  actfunc,
  punchfunc,
  deathfunc,
  registered_spawns,
  register_spawn,
  hq_fish_roam,
  hq_fish_flee,
  hq_herd_roam,
  hq_big_roam,
  hq_water_chase,
  containsi: (list: unknown[], value: unknown): boolean => list.includes(value),
  is_larger,
  in_water,
  check_in_water,
  turn_to: (from: Position, to: Position, limit: number): Vector => vector.copy(turned(from, to, limit)),
  explode,
  registered_creatures,
  register_creature,
  instincts,
});
