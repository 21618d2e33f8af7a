import { expect, test } from "vitest";
import { useServer } from "../../support/index";
import { dive, PROMPT_MAP, MODS } from "./tank";

const spawns = `
  sub_mobs.register_spawn({
    name = "minnow:minnow", biomes = { "sub_core:void" }, chance = 1, reduction = 1,
    count = 2, count_max = 3, height_min = -20, height_max = -10, dist = 15,
  })
  sub_mobs.register_spawn({ name = "minnow:pike", nodes = { "sub_core:void_water" }, chance = 0, gen_chance = 1, count = 2, height_max = -300 })
  sub_mobs.register_creature("spawns:sprat", {
    title = "Sprat", scan = "Small.", model = "sub_mobs_peeper", size = vector.new(0.3, 0.3, 0.6), hp = 2, speed = 1,
    instincts = { sub_mobs.instincts.flee(2), sub_mobs.instincts.roam(4) },
    habitats = { { biomes = { "sub_core:shallows" }, stock = 4, dist = 20 } },
  })`;

const server = useServer({
  mods: { ...MODS, spawns },
  settings: { ...PROMPT_MAP, subnodeica_creature_density: 1 },
});

const CENSUS = `
  local function census()
    local counts = { all = 0 }
    for _, entity in pairs(core.luaentities) do
      if entity.species and entity.object:is_valid() then
        counts.all, counts[entity.name] = counts.all + 1, (counts[entity.name] or 0) + 1
      end
    end
    return counts
  end`;

test("the reef is busy at once, stays level, keeps out of the lifepod, and empties behind a traveller", async () => {
  await server.lua("probe.emerge(vector.new(-48, -32, -48), vector.new(47, 30, 47))");
  const diver = await server.join();
  const { first, most, inside } = await server.lua(`${CENSUS}
    probe.wait_until(function() return census().all > 70 end, "a busy reef")
    local most, inside, stop = 0, 0, core.get_gametime() + 4
    probe.wait_until(function()
      most = math.max(most, census().all)
      for _, object in ipairs(core.get_objects_in_area(vector.new(-2.5, 1.5, -2.5), vector.new(2.5, 4.5, 2.5))) do
        inside = inside + (object:is_player() and 0 or 1)
      end
      return core.get_gametime() >= stop
    end)
    return { first = census(), most = most, inside = inside }`);
  expect(Object.keys(first)).toEqual(
    expect.arrayContaining(["sub_mobs:peeper", "sub_mobs:boomerang", "sub_mobs:skyray", "spawns:sprat"]),
  );
  expect(first["spawns:sprat"]).toBeLessThanOrEqual(4);
  expect(most).toBeLessThan(140);
  expect(inside).toBe(0);
  await diver.moveTo({ x: 0, y: 400, z: 0 });
  await server.lua(`${CENSUS} probe.wait_until(function() return census().all == 0 end, "an empty reef")`);
});

test("gen_chance spawns with the map, within the spawn's heights", async () => {
  const heights = await server.lua(`
    probe.emerge(vector.new(5000, -400, 0))
    probe.emerge(vector.new(5000, -100, 0))
    local heights = {}
    for i, pike in ipairs(tank.all("minnow:pike")) do heights[i] = pike.object:get_pos().y end
    return heights`);
  expect(heights).toHaveLength(2);
  expect(Math.max(...heights)).toBeLessThan(-350);
});

test("ghosts guard the Void", async () => {
  await server.lua("probe.emerge(tank.at(-100, -17, -100), tank.at(100, 0, 100))");
  const diver = await dive(server);
  const distance = await server.until(
    `tank.all("sub_mobs:ghost")[1] and tank.all("sub_mobs:ghost")[1].home:distance((...):get_pos())`,
    diver,
  );
  expect(distance).toBeGreaterThan(70);
});

test("a Lua species spawns by its fields, crowds itself out, and is not saved even by a crash", async () => {
  await server.restart({ settings: { ...PROMPT_MAP, server_map_save_interval: 0.2 } });
  const diver = await server.join();
  const result = await server.lua(
    `tank.clean()
     ;(...):set_pos(tank.at(0, 0, 0))
     local group = probe.wait_until(function() return tank.all("minnow:minnow")[1] and tank.all("minnow:minnow") end)
     local pos = group[1].object:get_pos()
     for _, minnow in ipairs(group) do minnow._held_until = math.huge end
     tank.add("minnow:pike", 0, 0, 3)
     tank.watch(group[1], 1.5)
     return {
       born = #group, later = #tank.all("minnow:minnow"), y = pos.y, distance = pos:distance((...):get_pos()),
       abr = mobkit.get_spawn_pos_abr(1, 1, 30, 1, 0):distance((...):get_pos()), crowded = mobkit.get_spawn_pos_abr(1, 1, 30, 1, 1) == nil,
     }`,
    diver,
  );
  expect([2, 3]).toContain(result.born);
  expect(result).toMatchObject({ later: result.born, abr: expect.closeTo(30), crowded: true });
  expect(Math.abs(result.y + 15)).toBeLessThanOrEqual(5);
  expect(Math.abs(result.distance - 15)).toBeLessThan(2.5);
  await server.crash();
  const minnows = await server.lua(`
    tank.load()
    probe.wait_until(function() return tank.all("minnow:pike")[1] end, "the pike that was placed by hand")
    probe.step(3)
    return #tank.all("minnow:minnow")`);
  expect(minnows).toBe(0);
});
