import { setTimeout as pause } from "node:timers/promises";
import { Random } from "../src/art/kit/paint/random";
import type { Diver } from "../src/diver/index";
import { Camp, LEDGER_MOD } from "../tests/soak/camp";
import { KIT, toil } from "../tests/soak/chores";
import { TestServer } from "../tests/support/test-server";
import { type BenchContext, type Figure, median } from "./context";
import { mean, meterMods, percentile99, type Reading, readMeter, REAL_SETTINGS, STEP_MS } from "./meter";

const [FEW, MANY] = [2, 16];
const CHORES = ["swim", "craft", "drive", "stow", "build"];
const MINUTE_MS = 60_000;

interface Minute extends Reading {
  readonly heapMb: number;
  readonly objects: number;
  readonly states: number;
  readonly bytesEach: number;
}

const LEVELS = `
  collectgarbage()
  local objects = 0
  for _ in pairs(core.object_refs) do objects = objects + 1 end
  local states = sub_loader.require("sub_core/runtime/scheduler").countPlayerStates()
  return { heapMb = collectgarbage("count") / 1024, objects = objects, states = states }`;

/** A plant in the builder's line of sight would draw the piece away from its site. */
const CLEAR_LANE = `
  for x = 0, 14 do
    local pos = (...):offset(x, 0, 0)
    local water = core.registered_nodes[core.get_node(pos).name]._water_equivalent
    if water and not sub_bases.get_base_at(pos) then core.swap_node(pos, { name = water }) end
  end`;

/** Divers at work, each at a camp of their own. */
class Crew {
  readonly done: Record<string, number> = {};
  private readonly camps: Camp[] = [];
  private readonly divers: Diver[] = [];
  private readonly random = new Random(1);
  private minutes = 0;

  constructor(private readonly server: TestServer) {}

  /** The camps wind outward from 100 to 1,150 m. The first two are one near and one far. */
  async growTo(size: number): Promise<void> {
    for (let seat = this.camps.length; seat < size; seat++) {
      this.camps.push(await Camp.find(this.server, seat * 2.4, 100 + 70 * ((seat * 9) % MANY)));
      await this.hire(seat);
    }
  }

  /** Measures a minute. One diver then leaves, and a stranger takes their place. */
  async work(): Promise<Minute> {
    const { server, divers } = this;
    for (const diver of divers) diver.traffic.reset();
    await readMeter(server);
    await pause(MINUTE_MS);
    const reading = await readMeter(server);
    const bytesEach = mean(divers.map(({ traffic }) => traffic.wire.received)) / (MINUTE_MS / 1000);
    const levels = await server.lua<Pick<Minute, "heapMb" | "objects" | "states">>(LEVELS);
    const seat = this.minutes++ % divers.length;
    await server.leave(divers[seat]!);
    await this.hire(seat);
    return { ...reading, ...levels, bytesEach };
  }

  private async hire(seat: number): Promise<void> {
    const camp = this.camps[seat]!;
    const diver = await this.server.join();
    this.divers[seat] = diver;
    await camp.admit(diver, KIT);
    await camp.pitch();
    await this.server.lua(CLEAR_LANE, camp.centre);
    const first = seat % CHORES.length;
    const chores = [...CHORES.slice(first), ...CHORES.slice(0, first)];
    let outfittedAt = this.minutes;
    // Between chores, which count what the diver carries.
    void toil(diver, camp, chores, this.random, this.done, async () => {
      if (outfittedAt === this.minutes) return;
      outfittedAt = this.minutes;
      await this.server.lua("ledger.outfit(...)", diver, KIT);
    });
  }
}

/** The last third of the run against the first. */
function growth(minutes: readonly Minute[], level: (minute: Minute) => number): number {
  const third = Math.ceil(minutes.length / 3);
  return median(minutes.slice(-third).map(level)) / median(minutes.slice(0, third).map(level));
}

export async function load(context: BenchContext): Promise<Figure[]> {
  const mods = { ledger: LEDGER_MOD, ...meterMods(context) };
  const server = new TestServer(context, { seed: 42, mods, settings: REAL_SETTINGS });
  await server.start();
  const crew = new Crew(server);
  const minutes: Minute[] = [];
  let few: Minute;
  try {
    await crew.growTo(FEW);
    few = await crew.work();
    await crew.growTo(MANY);
    while (minutes.length < context.minutes) minutes.push(await crew.work());
  } finally {
    await server.dispose();
  }
  const steps = minutes.flatMap(({ lua }) => lua);
  const work = minutes.flatMap((minute) => minute.work);
  const share = (milliseconds: number): number => (100 * milliseconds) / STEP_MS;
  const ofStep = "% of the step";
  const last = minutes.at(-1)!;
  return [
    { name: `Lua, ${FEW} divers`, value: share(mean(few.lua)), unit: ofStep },
    { name: `Lua, ${MANY} divers`, value: share(mean(steps)), unit: ofStep, atMost: 25 },
    ...Object.keys(last.kinds)
      .sort()
      .map((kind) => ({
        name: `  ${kind}`,
        value: share(mean(minutes.map(({ kinds, lua }) => (kinds[kind] ?? 0) / lua.length))),
        unit: ofStep,
      })),
    { name: "Lua, 99th percentile", value: share(percentile99(steps)), unit: ofStep, atMost: 100 },
    { name: "Lua and the engine", value: share(mean(work)), unit: ofStep },
    { name: "Lua and the engine, 99th percentile", value: share(percentile99(work)), unit: ofStep },
    {
      name: "From step to step, 99th percentile",
      value: share(percentile99(minutes.flatMap(({ whole }) => whole))),
      unit: ofStep,
    },
    { name: `${MANY} divers against ${FEW}`, value: mean(steps) / mean(few.lua), unit: "×", atMost: 10 },
    {
      name: "Sent to each diver",
      value: mean(minutes.map(({ bytesEach }) => bytesEach)) / 1000,
      unit: "kB a second",
    },
    { name: "Lua heap at the end", value: last.heapMb, unit: "MB" },
    {
      name: "Lua heap, last third against first",
      value: growth(minutes, ({ heapMb }) => heapMb),
      unit: "×",
      atMost: 1.1,
    },
    { name: "Objects at the end", value: last.objects, unit: "" },
    {
      name: "Objects, last third against first",
      value: growth(minutes, ({ objects }) => objects),
      unit: "×",
      atMost: 1.1,
    },
    {
      name: "Per-player tables, last third against first",
      value: growth(minutes, ({ states }) => states),
      unit: "×",
      atMost: 1.1,
    },
    ...Object.entries(crew.done).map(([chore, value]) => ({ name: `Chores: ${chore}`, value, unit: "" })),
  ];
}
