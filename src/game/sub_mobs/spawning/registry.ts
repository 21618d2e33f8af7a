import { Call, must, optional, registered_biomes, type Rules, waterOf } from "../../sub_core/index";

export interface SpawnDefinition {
  name: string;
  biomes?: readonly string[];
  nodes?: readonly string[];
  chance?: number;
  reduction?: number;
  gen_chance?: number;
  count?: number;
  count_max?: number;
  height_min?: number;
  height_max?: number;
  dist?: number;
  /** How many the sea keeps within `dist` of a diver. `chance` is then that of making up a loss in a second. */
  stock?: number;
  /** The least and greatest height above the ground. */
  above_floor?: readonly [low: number, high: number];
  /** No nearer to a diver than this, even when the sea is first stocked. */
  dist_min?: number;
}

type Optional = "stock" | "above_floor";
export type Spawn = Required<Omit<SpawnDefinition, Optional>> & Pick<SpawnDefinition, Optional>;

export const registered_spawns: Spawn[] = [];

const SHARE = optional(must.between(0, 1));
const RULES: Rules = {
  name: must.name,
  biomes: optional(must.listOf(must.name)),
  nodes: optional(must.listOf(must.name)),
  chance: SHARE,
  reduction: SHARE,
  gen_chance: SHARE,
  count: optional(must.whole(1, 100)),
  count_max: optional(must.whole(1, 100)),
  height_min: optional(must.number),
  height_max: optional(must.number),
  dist: optional(must.between(1, 500)),
  dist_min: optional(must.between(0, 500)),
  stock: optional(must.between(0, 200)),
  above_floor: optional(
    must.be(
      "a list of two heights",
      (value) => must.listOf(must.between(0, 100)).accepts(value) && (value as number[]).length === 2,
    ),
  ),
};

/** Names may be registered later than the spawn, so they are checked once all mods have loaded. */
let pendingChecks: (() => void)[] | undefined = [];

core.register_on_mods_loaded(() => {
  pendingChecks?.forEach((check) => check());
  pendingChecks = undefined;
});

function checkNames(call: Call, { name, biomes, nodes }: Spawn): void {
  const expectKnown = (
    field: string,
    what: string,
    names: readonly string[],
    known: Registry<unknown>,
  ): void => {
    const unknown = names.find((entry) => known[core.registered_aliases[entry] ?? entry] === undefined);
    if (unknown !== undefined)
      call.fail(`field "${field}" names "${unknown}", which is not a registered ${what}`);
  };
  expectKnown("name", "entity", [name], core.registered_entities);
  expectKnown("biomes", "biome", biomes, registered_biomes);
  expectKnown("nodes", "node", nodes, core.registered_nodes);
}

export function register_spawn(definition: SpawnDefinition): void {
  const call = new Call(
    "sub_mobs.register_spawn",
    must.table.accepts(definition) ? definition.name : undefined,
  );
  call.expectFields(definition, RULES);
  const spawn: Spawn = {
    biomes: [],
    nodes: [],
    chance: definition.stock === undefined ? 0.01 : 1,
    reduction: 0.1,
    gen_chance: 0,
    count: 1,
    count_max: definition.count ?? 1,
    height_min: -31000,
    height_max: 0,
    dist: 50,
    dist_min: 3,
    ...table.copy(definition),
  };
  if (spawn.biomes.length + spawn.nodes.length === 0)
    call.fail('field "biomes" or "nodes" must name somewhere to spawn');
  if (spawn.count_max < spawn.count)
    call.fail(`field "count_max" must be at least count, ${spawn.count}, not ${spawn.count_max}`);
  if (spawn.height_max < spawn.height_min)
    call.fail(`field "height_max" must be at least height_min, ${spawn.height_min}, not ${spawn.height_max}`);
  if (pendingChecks === undefined) checkNames(call, spawn);
  else pendingChecks.push(() => checkNames(call, spawn));
  registered_spawns.push(spawn);
}

export function livesInWater(spawn: Spawn, water: string | undefined): boolean {
  for (const biome of spawn.biomes) if (registered_biomes[biome]!.node_water === water) return true;
  return false;
}

export function isHabitat(spawn: Spawn, pos: Position): boolean {
  if (pos.y < spawn.height_min || pos.y > spawn.height_max) return false;
  const { name } = core.get_node(pos);
  if (spawn.nodes.some((node) => (core.registered_aliases[node] ?? node) === name)) {
    // Air under a roof is someone's home.
    return name !== "air" || core.get_natural_light(pos, 0.5) === 15;
  }
  return livesInWater(spawn, waterOf(name)) && core.get_item_group(name, "pathfind_water") > 0;
}
