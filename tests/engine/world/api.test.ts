import { fileURLToPath } from "node:url";
import { beforeEach, describe, expect, test } from "vitest";
import { loadFailure, useServer } from "../../support/index";

describe("a plain Lua mod", () => {
  const server = useServer({
    mods: { brine: fileURLToPath(new URL("../../fixtures/mods/brine", import.meta.url)) },
  });

  /** For each node of a kind near the start, what a Lua expression of `pos` and `name(dx, dy, dz)` gives. */
  const each = (node, expression) =>
    server.lua<unknown[]>(
      `local results = {}
       for _, pos in ipairs(core.find_nodes_in_area(vector.new(-60, -70, -60), vector.new(20, 40, 20), ...)) do
         local function name(x, y, z) return core.get_node(pos:offset(x, y, z)).name end
         if sub_core.get_biome_at(pos) == "brine:start" then table.insert(results, ${expression}) end
       end
       return results`,
      node,
    );

  beforeEach(() => server.lua("probe.emerge(vector.new(-90, -80, -90), vector.new(45, 45, 45))"));

  test("makes its biome generate with one call, and a sub-biome inherits fields and defaults", async () => {
    expect(await server.lua(`return sub_core.registered_biomes["brine:start"]`)).toMatchObject({
      not_generated: false,
      node_top: "brine:crust",
      node_water_surface: "brine:soup_surface",
      cave_level: -4,
      heat_point: 58,
    });
    expect(await server.lua(`return sub_core.registered_biomes["brine:flats"]`)).toMatchObject({
      heat_point: 50,
      height_point: 0,
    });
    expect(await server.lua("return core.get_node({ x = 9, y = 0, z = 0 }).name")).toBe("brine:soup_surface");
    expect(new Set(await each("brine:crust", `name(0, 1, 0) == "brine:rock"`))).toEqual(new Set([false]));
  });

  test("gets list positions back", async () => {
    const [decor, schem] = await server.lua(
      "return { sub_core.registered_decors[brine.first_decor], sub_core.registered_schems[brine.first_schem] }",
    );
    expect(decor).toMatchObject({ decor: "brine:weed", type: "top", in_cave: false, not_surface: false });
    expect(schem).toMatchObject({ type: "top", fill_ratio: 0.01 });
  });

  test("top decors stand on the ground, waterlogged, at their fill ratio and within their param2", async () => {
    const weeds = await each(
      "brine:brine_soup_weed",
      "{ core.get_node(pos).param2, core.registered_nodes[name(0, -1, 0)].walkable }",
    );
    expect(new Set(weeds.map(String))).toEqual(new Set(["3,true", "4,true", "5,true"]));
    const columns = await each("brine:soup_surface", "1");
    expect(weeds.length / columns.length).toBeCloseTo(0.25, 1);
  });

  test("cave decors keep to caves, and bottom decors hang from rock", async () => {
    expect(
      new Set(await each("brine:brine_soup_mould", "pos.y < sub_core.get_floor_height(pos.x, pos.z) - 4")),
    ).toEqual(new Set([true]));
    expect(
      new Set(await each("brine:brine_soup_drip", "core.registered_nodes[name(0, 1, 0)].walkable")),
    ).toEqual(new Set([true]));
  });

  test("surface decors replace the top layer, and underground ones the rock at any depth", async () => {
    expect(new Set(await each("brine:tile", `name(0, 1, 0) == "brine:rock"`))).toEqual(new Set([false]));
    const veins = await each("brine:vein", "pos.y < -62");
    const rocks = await each("brine:rock", "pos.y < -62");
    const deep = (found) => found.filter(Boolean).length;
    expect(deep(veins) / (deep(veins) + deep(rocks))).toBeCloseTo(0.1, 1);
  });

  test("a decor's noise allows it only where the engine's noise is above 0", async () => {
    expect(await each("brine:brine_soup_never", "1")).toEqual([]);
    const above = "(core.get_value_noise or core.get_perlin)(brine.patch_noise):get_3d(pos) > 0";
    expect(new Set(await each("brine:patch", above))).toEqual(new Set([true]));
  });

  test("spawners grow their node where exposed, standing on them, and otherwise hide", async () => {
    expect(await each("brine:knob_spawner", "1")).toEqual([]);
    const foot = `(function()
      local up = ({ [0] = { 0, 1, 0 }, { 0, 0, 1 }, { 0, 0, -1 }, { 1, 0, 0 }, { -1, 0, 0 }, { 0, -1, 0 } })[core.get_node(pos).param2 / 4]
      return name(-up[1], -up[2], -up[3])
    end)()`;
    expect(new Set(await each("brine:brine_soup_knob", foot))).toEqual(new Set(["brine:socket"]));
  });

  test("a spawner that is placed by hand grows too", async () => {
    const placed = await server.lua(`
      local pos = vector.new(40, -2, 40)
      probe.fill(pos:subtract(1), pos:add(1), "brine:soup")
      core.set_node(pos, { name = "brine:knob_spawner" })
      return { core.get_node(pos).name, #core.find_nodes_in_area(pos:subtract(1), pos:add(1), "brine:brine_soup_knob") }`);
    expect(placed).toEqual(["brine:socket", 1]);
  });

  test("no schematic is cut, though many cross the chunk edge at x = -32", async () => {
    const beams = await each(
      "brine:post",
      `(function()
        local west, east = 0, 0
        while name(west - 1, 0, 0) == "brine:post" do west = west - 1 end
        while name(east + 1, 0, 0) == "brine:post" do east = east + 1 end
        return { length = east - west + 1, on_edge = pos.x == -32 and west < 0 }
      end)()`,
    );
    expect(beams.filter((beam) => beam.on_edge).length).toBeGreaterThan(3);
    expect(Math.min(...beams.map((beam) => beam.length))).toBe(21);
  });

  test("its water has every waterloggable, ours has its, and like names do not collide", async () => {
    const water = (node, name) =>
      server.lua(
        `local node = sub_core.get_waterlogged(...) return { node, core.registered_nodes[node]._water_equivalent }`,
        node,
        name,
      );
    expect(await water("sub_core:table_coral", "brine:soup")).toEqual([
      "sub_core:brine_soup_table_coral",
      "brine:soup",
    ]);
    expect(await water("brine:weed", "sub_core:forest_water")).toEqual([
      "brine:forest_weed",
      "sub_core:forest_water",
    ]);
    expect(await water("brine:weed", "brine:forest_water")).toEqual([
      "brine:brine_forest_water_weed",
      "brine:forest_water",
    ]);
    expect(await server.lua(`return sub_core.get_waterlogged("no:such", "other:lime_water")`)).toBe(
      "no:lime_such",
    );
    expect(await server.lua(`return core.registered_nodes["brine:weed"]`)).toBeUndefined();
  });

  test("water nodes carry their groups and tint, and add_water_physics copies them", async () => {
    expect(await server.lua(`return core.registered_nodes["brine:soup"]`)).toMatchObject({
      drawtype: "airlike",
      groups: { water: 1, pathfind_water: 1, salty: 2 },
      post_effect_color: { r: 200, a: 90 },
      _water_equivalent: "brine:soup",
    });
    const [original, copy] = await server.lua(`
      local original = { description = "Fan", groups = { soft = 1 } }
      return { original, sub_core.add_water_physics(original, "brine:soup") }`);
    expect(original).toEqual({ description: "Fan", groups: { soft: 1 } });
    expect(copy).toMatchObject({
      description: "Fan",
      liquid_move_physics: true,
      drowning: 1,
      post_effect_color: { r: 200 },
      groups: { soft: 1 },
    });
  });

  test("a diver in its water sees its fog", async () => {
    const diver = await server.join();
    await diver.moveTo({ x: 0, y: -5, z: 8 });
    await diver.until(() => diver.sky?.fog.fog_distance === 20, "the mod's fog");
  });
});

test.each([
  [
    `sub_core.register_biome("bad:a", { heat_point = "warm" })`,
    /register_biome\("bad:a"\): field "heat_point" must be a number, not "warm"/,
  ],
  [
    `sub_core.register_biome("bad:a", { node_top = "bad:sand" })`,
    /"bad:a".*field "node_top" names "bad:sand"/,
  ],
  [`sub_core.register_sub_biome("bad:a", "bad:none", {})`, /the parent "bad:none" is not registered/],
  [
    `sub_core.register_decor({ biome = "bad:none", decor = "sub_core:sand" })`,
    /field "biome" names "bad:none"/,
  ],
  [
    `sub_core.register_decor({ biome = "sub_core:void", decor = "air", fill_ratio = 50 })`,
    /field "fill_ratio" must be a number from 0 to 1/,
  ],
  [
    `sub_core.register_decor({ biome = "sub_core:void", decor = "air", noise = {} })`,
    /field "noise.spread" must be a table/,
  ],
  [
    `sub_core.register_schem({ biome = "sub_core:void", schem = core.get_modpath("bad") .. "/init.lua" })`,
    /field "schem".*not a schematic/,
  ],
  [`sub_core.register_water("bad:water", { tint = "sea" })`, /field "tint" must be a colour/],
  [
    `sub_core.register_spawner("bad:knob", "air", "air", {})`,
    /"bad:knob", which is neither a node nor a waterloggable/,
  ],
])("a wrong definition fails at load, by name: %s", async (code, problem) => {
  const error = await loadFailure({ mods: { bad: code } });
  expect(error).toContain('Mod "bad"');
  expect(error).toMatch(problem);
});
