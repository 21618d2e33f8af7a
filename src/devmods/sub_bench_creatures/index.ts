import { get_floor_height, isWaterAt } from "../../game/sub_core/index";
import { registered_creatures } from "../../game/sub_mobs/index";

const DIVERS = 4;
const RADIUS = 26;
/** Twenty creatures in about the proportions of a reef, with hunters added. */
const MIX = [
  "peeper",
  "boomerang",
  "peeper",
  "boomerang",
  "hoopfish",
  "bladderfish",
  "garryfish",
  "boomerang_shoal",
  "hoverfish",
  "stalker",
  "peeper",
  "boomerang",
  "hoopfish",
  "reginald",
  "eyeye",
  "hoopfish_shoal",
  "rabbitray",
  "gasopod",
  "biter",
  "spadefish",
];
const WINDOW_STEPS = 11;
const WARM_UP_WINDOWS = 2;
const WINDOWS = 5;

/** Microseconds of Lua a step, over about a second. */
interface Sample {
  readonly creatures: number;
  readonly inCreatures: number;
  readonly inGlobalsteps: number;
}

const populations = core.parse_json(core.settings.get("bench_populations") ?? "[]") as number[];
const samples: Sample[] = [];
const spent = { creatures: 0, globalsteps: 0 };
let creatures: ObjectRef[] = [];
let mapReady = false;
let steps = 0;

/**
 * In microseconds. The wall clock also counts other programs' turns, and the processor's clock the server's
 * other threads, so the lesser of the two is the nearer.
 */
function timed<Args extends unknown[]>(run: (this: void, ...args: Args) => void, ...args: Args): number {
  const processorStart = os.clock();
  const start = core.get_us_time();
  run(...args);
  const wall = core.get_us_time() - start;
  return Math.min(wall, (os.clock() - processorStart) * 1e6);
}

function stationOf(diver: number): Vector {
  const [x, z] = [diver % 2 === 0 ? -30 : 30, diver < 2 ? -30 : 30];
  return vector.new(x, Math.min(-3, get_floor_height(x, z)! + 5), z);
}

function stock(population: number): void {
  for (let place = 0; place < population; place++) {
    while (!creatures[place]?.is_valid()) {
      const way = vector.multiply(vector.random_direction(), 3 + (RADIUS - 3) * math.random());
      const pos = vector.add(stationOf(place % DIVERS), way);
      const species = MIX[(place + Math.floor(place / MIX.length)) % MIX.length]!;
      if (isWaterAt(pos) && pos.y < -1) creatures[place] = core.add_entity(pos, `sub_mobs:${species}`)!;
    }
  }
}

function endWindow(window: number): void {
  const inRun = window % (WARM_UP_WINDOWS + WINDOWS);
  const run = Math.floor(window / (WARM_UP_WINDOWS + WINDOWS));
  // The window that ends here was stocked at the call before.
  if (window > 0 && (inRun === 0 || inRun > WARM_UP_WINDOWS)) {
    samples.push({
      creatures: creatures.length,
      inCreatures: spent.creatures / WINDOW_STEPS,
      inGlobalsteps: spent.globalsteps / WINDOW_STEPS,
    });
  }
  spent.creatures = spent.globalsteps = 0;
  if (inRun === 0) {
    creatures.forEach((creature) => creature.remove());
    creatures = [];
  }
  const population = populations[run];
  if (population !== undefined) stock(population);
  else if (inRun === 0) core.log("action", `bench result ${core.write_json(samples)[0]}`);
}

core.register_on_mods_loaded(() => {
  for (const name of Object.keys(registered_creatures)) {
    const definition = core.registered_entities[name]!;
    const step = definition.on_step as unknown as (this: void, ...args: unknown[]) => void;
    definition.on_step = function (this: LuaEntity, dtime: number, move: MoveResult | undefined): void {
      spent.creatures += timed(step, this, dtime, move);
    };
  }
  const globalsteps = core.registered_globalsteps.splice(0);
  core.register_globalstep((dtime) => {
    for (const globalstep of globalsteps) spent.globalsteps += timed(globalstep, dtime);
    if (!mapReady || core.get_connected_players().length < DIVERS) return;
    if (steps % WINDOW_STEPS === 0) endWindow(steps / WINDOW_STEPS);
    steps++;
  });
});

core.register_on_joinplayer((player) => {
  player.set_armor_groups({ immortal: 1 });
  player.set_pos(stationOf(core.get_connected_players().length - 1));
});

core.after(0, () =>
  core.emerge_area(vector.new(-112, -112, -112), vector.new(112, 47, 112), (_block, _action, remaining) => {
    mapReady = remaining === 0;
  }),
);
