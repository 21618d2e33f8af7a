import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { distance } from "../../../src/diver/index";
import { BARE_DEPTH, THIN_AIR_DEPTH } from "../../../src/game/sub_story/hazards/rules";
import { useServer } from "../../support/index";

const SOURCES = readFileSync(new URL("sources.lua", import.meta.url), "utf8");
/** What a diver must have to use the recipes of each type. */
const STATIONS = new Map([
  ["fabricator", undefined],
  ["constructor", "sub_vehicles:item_constructor"],
  ["builder", "sub_bases:builder"],
  ["modification", "sub_bases:modification_station"],
  ["rocket", "sub_story:launch_platform"],
]);

const server = useServer();
const nameOf = (item) => item.split(" ")[0];

/** Gathers and makes all that it can, over and over, never going deeper than both its suit and its best hull allow. */
function playOut({ sources, crafts, suits, hulls, modules }, banned = []) {
  const have = new Set();
  const best = (table, least, rating = (value) => value) =>
    Math.max(
      least,
      ...Object.entries(table).map(([name, value]) => (have.has(name) ? (rating(value) ?? 0) : 0)),
    );
  const limit = () =>
    Math.min(
      best(suits, BARE_DEPTH),
      Math.max(THIN_AIR_DEPTH, best(hulls, 0) * best(modules, 1, ({ depth }) => depth)),
    );
  const canMake = ({ type, blueprint, recipe }) =>
    STATIONS.has(type) &&
    [STATIONS.get(type), blueprint && `blueprint ${blueprint}`, ...recipe.map(nameOf)].every(
      (need) => need === undefined || have.has(need),
    );
  for (let before = -1; have.size > before;) {
    before = have.size;
    const deepest = limit();
    const found = sources.filter(
      ({ depth, needs }) => depth <= deepest && needs.every((need) => have.has(need)),
    );
    const made = crafts.filter(canMake).flatMap(({ output }) => output.map(nameOf));
    for (const name of [...found.map(({ gives }) => gives), ...made])
      if (!banned.includes(name)) have.add(name);
  }
  return { have, depth: limit(), unmade: crafts.filter((craft) => !canMake(craft)) };
}

test("every recipe and log can be reached from the generated world, and each depth limit from above it", async () => {
  const world = await server.lua(SOURCES, await server.join());
  const { have, depth, unmade } = playOut(world);
  expect(
    unmade.map(({ output, recipe }) => [output[0], recipe.filter((item) => !have.has(nameOf(item)))]),
  ).toEqual([]);
  expect(world.gates).toHaveLength(2);
  for (const { y } of world.gates) expect(depth).toBeGreaterThan(-y);

  const unplaced = Object.keys(world.logs).filter((name) => !have.has(`log ${name}`));
  const inWrecks = unplaced.filter((name) => /Wrecks/.test(world.logs[name].place));
  expect(world.wreckBoxes).toBeGreaterThanOrEqual(inWrecks.length);
  // The gates give these three.
  expect(unplaced.filter((name) => !inWrecks.includes(name)).sort()).toEqual(
    [40, 41, 42].map((n) => `sub_story:log_${n}`),
  );
  expect(Object.keys(world.logs).length - 3).toBeGreaterThanOrEqual(25);

  for (const needed of [...Object.keys(world.suits), "sub_vehicles:angler", "sub_story:cutter"])
    expect(playOut(world, [needed]).have, `the engine without ${needed}`).not.toContain(
      "sub_story:rocket_engine",
    );
});

test("data boxes give every blueprint that can be scanned for, but for the story's own", async () => {
  const { withheld, steps } = await server.lua(
    `local player, pos, found = ..., vector.new(0, 40, 0), { withheld = {}, steps = {} }
     local box = { name = "sub_story:shallows_data_box", param2 = 0 }
     probe.emerge(pos)
     for _ in pairs(sub_crafts.registered_blueprints) do core.registered_nodes[box.name].on_punch(pos, box, player) end
     for _, scan in pairs(sub_crafts.registered_scannables) do
       if scan.blueprint and not sub_crafts.has_blueprint(scan.blueprint) then found.withheld[scan.blueprint] = true end
     end
     for _, objective in pairs(sub_story.registered_objectives) do
       if objective.blueprint then found.steps[objective.blueprint] = true end
     end
     return found`,
    await server.join(),
  );
  expect(withheld).toEqual(steps);
  expect(steps).toHaveProperty(["sub_vehicles:angler"]);
});

test("the trail of fragments goes on over their biome, in short steps, once its wrecks are searched", async () => {
  const trail = await server.lua(
    `local hunt = setmetatable({}, sub_loader.require("sub_story/plot/fragment-hunt").FragmentHunt.prototype)
     hunt:____constructor("sub_vehicles:angler")
     local trail = {}
     for index = 1, 15 do
       trail[index] = { pos = hunt:place(), biome = sub_core.get_biome_at(hunt:place()) }
       sub_loader.require("sub_story/storage").storage:set_int(hunt:keyOf(trail[index].pos), 1)
     end
     return trail`,
    await server.join(),
  );
  expect(new Set(trail.map(({ pos }) => `${pos.x} ${pos.z}`)).size).toBe(trail.length);
  for (const { pos, biome } of trail)
    expect([biome, pos.y > -300]).toEqual(["sub_core:deep_grassland", true]);
  for (const step of [1, 2, 3]) expect(distance(trail[step].pos, trail[step - 1].pos)).toBeLessThan(250);
});
