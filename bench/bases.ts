import { TestServer } from "../tests/support/test-server";
import { type BenchContext, type Figure, median } from "./context";

const CENTRE = { x: 3040, y: -16, z: 0 };
/** The engine's default. */
const STEP_MILLISECONDS = 90;
const IDLE_STEPS = 100;

/** Times all global steps together. It loads last. */
const STOPWATCH = `
  stopwatch = { microseconds = 0 }
  core.after(0, function()
    for index, step in ipairs(core.registered_globalsteps) do
      core.registered_globalsteps[index] = function(seconds)
        local start = core.get_us_time()
        step(seconds)
        stopwatch.microseconds = stopwatch.microseconds + core.get_us_time() - start
      end
    end
  end)`;

/** Milliseconds a step, for each of several stretches. */
const IDLE = `
  local times = {}
  probe.step(...)
  for stretch = 1, 5 do
    stopwatch.microseconds = 0
    probe.step(...)
    times[stretch] = stopwatch.microseconds / 1000 / (...)
  end
  return times`;

/** Two storeys of ten by ten, with a solar panel on every tenth piece and enough reinforcement. */
const BUILD = `
  local function build(name, pos, turn) assert(not sub_bases.build("sub_bases:" .. name, pos, turn)) end
  for cell = 0, 199 do
    local pos = (...):offset(cell % 10 * 5, math.floor(cell / 100) * 6, math.floor(cell / 10) % 10 * 5)
    build(cell % 100 == 0 and "shaft" or "x_compartment", pos)
    if cell > 100 and cell % 5 == 3 then build("solar_panel", pos:offset(0, 3, 0)) end
    if cell % 10 == 0 then build("reinforcement", pos, 3) end
    if cell % 100 < 10 then build("reinforcement", pos, 2) end
    probe.step()
  end
  assert(#sub_bases.get_base_at(...).pieces == 200)`;

/** Milliseconds to add a piece, and to take it away again, several times over. */
const ADD = `
  local name, pos = ...
  local added, removed = {}, {}
  for turn = 1, 9 do
    local start = core.get_us_time()
    assert(not sub_bases.build(name, pos, 1))
    added[turn] = (core.get_us_time() - start) / 1000
    assert(#sub_bases.get_base_at(pos).pieces == 201)
    probe.step(3)
    start = core.get_us_time()
    assert(not sub_bases.remove(pos))
    removed[turn] = (core.get_us_time() - start) / 1000
    probe.step(3)
  end
  return { added, removed }`;

export async function bases(context: BenchContext): Promise<Figure[]> {
  const server = new TestServer(context, {
    mods: { stopwatch: STOPWATCH },
    settings: { enable_damage: false },
  });
  const at = (x: number, y: number, z: number): typeof CENTRE => ({
    x: CENTRE.x + x,
    y: CENTRE.y + y,
    z: CENTRE.z + z,
  });
  await server.start();
  try {
    const diver = await server.join();
    const idleAt = async (pos: typeof CENTRE): Promise<number> => {
      await server.lua("(...):set_pos(select(2, ...))", diver, pos);
      return median(await server.lua<number[]>(IDLE, IDLE_STEPS));
    };
    await server.lua("probe.emerge(...)", at(-8, -8, -8), at(70, 14, 55));
    const without = await idleAt(at(25, -8, 25));
    await server.lua(`probe.emerge(...)`, at(-8, -8, -8), at(70, 14, 55));
    await server.lua(BUILD, CENTRE);
    const inside = await idleAt(at(25, -1.5, 25));
    await server.lua("probe.emerge(...)", at(-8, -8, -8), at(70, 14, 55));
    const figures: Figure[] = [
      { name: "All global steps, with no base", value: without, unit: "ms a step" },
      { name: "The same, inside a base of 200 pieces", value: inside, unit: "ms a step" },
      {
        name: "The idle base's share of a step",
        value: (100 * (inside - without)) / STEP_MILLISECONDS,
        unit: "%",
        atMost: 0.5,
      },
    ];
    for (const [what, name, x] of [
      ["corridor", "sub_bases:i_compartment", 50],
      ["room", "sub_bases:room", 55],
    ] as const) {
      const [added, removed] = await server.lua<[number[], number[]]>(ADD, name, at(x, 0, 20));
      figures.push(
        { name: `Adding a ${what} to it`, value: median(added), unit: "ms", atMost: STEP_MILLISECONDS },
        { name: `Taking the ${what} apart`, value: median(removed), unit: "ms" },
      );
    }
    return figures;
  } finally {
    await server.dispose();
  }
}
