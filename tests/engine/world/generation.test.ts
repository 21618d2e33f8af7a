import { describe, expect, test } from "vitest";
import { writeMapMeta } from "../../../src/cli/world/create";
import { startTestServer, useServer } from "../../support/index";

/** Eight chunks that meet in the reef, south-west of the lifepod. */
const AREA = [
  { x: -112, y: -112, z: -112 },
  { x: 47, y: 47, z: 47 },
];
const CHUNKS = [-112, -32].flatMap((x) => [-112, -32].flatMap((y) => [-112, -32].map((z) => ({ x, y, z }))));

/** A digest of each buffer of an area. Nodes go by name, as their ids may differ. */
const DIGEST = `
  -- The lifepod is in the area, and gets its radio a moment after it generates.
  probe.wait_until(function() return core.find_node_near(vector.new(0, 3, 0), 6, "sub_story:broken_radio") end, "the radio")
  local vm = VoxelManip(...)
  local function digest(buffer, value_of)
    local hash = 0
    for i = 1, #buffer do hash = (hash * 31 + value_of(buffer[i])) % 2147483647 end
    return hash
  end
  local by_id = setmetatable({}, { __index = function(known, id)
    known[id] = tonumber(core.sha1(core.get_name_from_content_id(id)):sub(1, 6), 16)
    return known[id]
  end })
  return {
    nodes = digest(vm:get_data(), function(id) return by_id[id] end),
    light = digest(vm:get_light_data(), function(value) return value end),
    param2 = digest(vm:get_param2_data(), function(value) return value end),
  }`;

test("nodes and light are the same in any chunk order and on any number of threads", async () => {
  const digests = [];
  for (const order of [CHUNKS, [5, 2, 7, 0, 3, 6, 1, 4].map((index) => CHUNKS[index])]) {
    const server = await startTestServer({ settings: { num_emerge_threads: 1 } });
    for (const chunk of order) await server.lua("probe.emerge(...)", chunk);
    digests.push(await server.lua(DIGEST, ...AREA));
    await server.stop();
  }
  const threaded = await startTestServer({ settings: { num_emerge_threads: 4 } });
  await threaded.lua(
    `local done = 0
     for _, pos in ipairs(...) do core.emerge_area(pos, pos, function() done = done + 1 end) end
     probe.wait_until(function() return done == 8 end)`,
    CHUNKS,
  );
  digests.push(await threaded.lua(DIGEST, ...AREA));
  expect(digests).toEqual([digests[0], digests[0], digests[0]]);
});

test.each(["", "coral reef"])(
  "the hand-written seed %j gives one ocean, before and after the first save",
  async (seed) => {
    const floors =
      "local floors = {} for x = 0, 900, 100 do table.insert(floors, sub_core.get_floor_height(x, 0)) end return floors";
    const server = await startTestServer({
      prepareWorld: (dir) => writeMapMeta(dir, { mapSettings: { seed } }),
    });
    const before = await server.lua(floors);
    await server.restart();
    expect(await server.lua(floors)).toEqual(before);
  },
);

describe("a generated reef", () => {
  const server = useServer();

  test("has the light that the engine itself would give it, across chunk borders too", async () => {
    const result = await server.lua(
      `local min, max = vector.new(-64, -64, -64), vector.new(15, 15, 15)
       probe.emerge(...)
       local before = VoxelManip(min, max):get_light_data()
       core.fix_light(min, max)
       local vm = VoxelManip(min, max)
       local after, nodes = vm:get_light_data(), vm:get_data()
       local water = core.get_content_id("sub_core:shallows_water")
       local result = { changed = 0, dark = 0, glowing = 0 }
       for i = 1, #after do
         if before[i] ~= after[i] then result.changed = result.changed + 1 end
         if nodes[i] == water and before[i] == 0 then result.dark = result.dark + 1 end
         if before[i] > 15 then result.glowing = result.glowing + 1 end
       end
       return result`,
      ...AREA,
    );
    expect(result.changed).toBe(0);
    expect(result.dark).toBeGreaterThan(100);
    expect(result.glowing).toBeGreaterThan(1000);
  });

  test("has water up to y = 0, no air below, and its resources but no spawners", async () => {
    const counts = await server.lua(
      `probe.emerge(...)
       local counts = {}
       for _, id in ipairs(VoxelManip(vector.new(-112, -112, -112), vector.new(47, -1, 47)):get_data()) do
         counts[id] = (counts[id] or 0) + 1
       end
       local named = { surface = core.get_node({ x = 20, y = 0, z = 0 }).name, above = core.get_node({ x = 20, y = 1, z = 0 }).name }
       for id, count in pairs(counts) do named[core.get_name_from_content_id(id)] = count end
       return named`,
      ...AREA,
    );
    expect(counts).toMatchObject({ surface: "sub_core:shallows_water_surface", above: "air" });
    expect(Object.keys(counts).filter((name) => /^air$|^ignore$|_spawner$/.test(name))).toEqual([]);
    for (const name of ["limestone_outcrop", "quartz_outcrop", "table_coral", "acidshroom1", "salvage1"]) {
      expect(counts[`sub_core:shallows_${name}`], name).toBeGreaterThan(5);
    }
  });

  test("is what locate, get_biome_at and get_floor_height foretell, in every biome", async () => {
    const found = await server.lua(`
      local found = {}
      for name, biome in pairs(sub_core.registered_biomes) do
        local pos = name == "sub_core:void" and vector.new(3000, -3000, 0) or sub_core.locate(name)
        -- A structure may stand in the middle of a hall.
        local min, max = pos:offset(-2, -4, -2), pos:offset(2, 24, 2)
        probe.emerge(min, max)
        found[name] = {
          biome = sub_core.get_biome_at(pos),
          water = #core.find_nodes_in_area(min, max, biome.node_water) > 0,
          ground = core.registered_nodes[core.get_node(biome.zone == "carved" and pos:offset(0, -4, 0) or pos).name].walkable,
        }
      end
      return found`);
    expect(Object.keys(found)).toHaveLength(11);
    for (const [biome, there] of Object.entries(found)) {
      expect(there).toEqual({ biome, water: true, ground: biome !== "sub_core:void" });
    }
  });
});
