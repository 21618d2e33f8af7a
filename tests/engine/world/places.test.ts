import { describe, expect, test } from "vitest";
import { planLayout } from "../../../src/game/sub_core/world/shape/layout";
import { loadFailure, useServer } from "../../support/index";
import { surveyOf } from "./survey";

describe("the game's own ocean", () => {
  const server = useServer({ settings: { name: "admin" } });

  test("is planned alike in the engine and outside it", async () => {
    const { seed, climates, carvers, structures, places } = await surveyOf(server);
    expect(planLayout(seed, climates, carvers, structures).places).toEqual(places);
  });

  test("has an island with air above its ground", async () => {
    const column = await server.lua(`
      local summit = sub_loader.require("sub_core/world/survey").currentSurvey().terrain.landform.summit
      local pos = vector.new(summit.x, sub_core.get_floor_height(summit.x, summit.z), summit.z)
      probe.emerge(pos:subtract(8), pos:add(8))
      return { y = pos.y, solid = core.registered_nodes[core.get_node(pos).name].walkable,
        wet = #core.find_nodes_in_area(pos:subtract(8), pos:add(8), { "group:water", "group:waterlogged" }) }`);
    expect(column).toMatchObject({ solid: true, wet: 0 });
    expect(column.y).toBeGreaterThan(20);
  });

  test("/locate and /biome serve admins, however the name is typed", async () => {
    const [admin, visitor] = [await server.join("admin"), await server.join()];
    const answer = async (diver, command) => {
      const before = diver.messages.length;
      await diver.chat(command);
      return diver.until(
        () => diver.messages.slice(before).find((message) => !message.startsWith("***")),
        `an answer to ${command}`,
      );
    };
    const [, position] = /sub_core:glowing_caverns is at \((.*)\), \d+ m away/.exec(
      await answer(admin, "/locate  Glowing Caverns "),
    );
    expect(await answer(admin, `/biome ${position}`)).toBe("Glowing Caverns (sub_core:glowing_caverns)");
    expect(await answer(admin, "/biome")).toBe("Safe Shallows (sub_core:shallows)");
    expect(await answer(admin, "/locate atlantis")).toMatch(/Name one of: .*sub_core:grand_reef/);
    expect(await answer(admin, "/biome 1e999,0,0")).toMatch(/Give a position/);
    expect(await answer(visitor, "/locate void")).toMatch(/missing privileges: server/);
  });
});

describe("a Lua mod's carver and structures", () => {
  const server = useServer({
    mods: {
      grotto: `
        core.register_node("grotto:moss", {})
        core.register_node("grotto:idol", {})
        sub_core.register_biome("grotto:inside", { zone = "carved", node_top = "grotto:moss", node_water = "sub_core:void_water" })
        sub_core.register_carver("grotto:cave", { biomes = { "sub_core:shallows" }, hall_y_min = -110, hall_y_max = -100, halls = 1, biome = "grotto:inside" })
        local function tower(site)
          local data = {}
          for y = 1, site.index + 1 do data[y] = { name = y == 1 and "sub_core:local_water" or "grotto:idol" } end
          return { size = { x = 1, y = #data, z = 1 }, data = data }
        end
        sub_core.register_structure("grotto:shrine", { in_carver = "grotto:cave", schem = tower })
        sub_core.register_structure("grotto:tower", { count = 3, biomes = { "sub_core:forest" }, apart = 200, schem = tower, offset_y = -1 })`,
    },
  });

  const towers = (name) =>
    server.lua(
      `local found = {}
       for _, pos in ipairs(sub_core.get_places(...)) do
         probe.emerge(pos:subtract(5), pos:add(5))
         table.insert(found, {
           biome = sub_core.get_biome_at(pos):gsub("deep_", ""),
           foot = core.get_node(pos).name,
           height = #core.find_nodes_in_area(pos, pos:offset(0, 5, 0), "grotto:idol"),
           level = core.registered_nodes[core.get_node(pos:offset(4, 0, 0)).name].walkable,
         })
       end
       return found`,
      name,
    );

  test("each copy of a structure is built for its site, on level ground in its biome", async () => {
    const foot = "sub_core:forest_water";
    expect(await towers("grotto:tower")).toEqual(
      [1, 2, 3].map((height) => ({ biome: "sub_core:forest", foot, height, level: true })),
    );
  });

  test("a cavern has its own biome under the sea floor's, and holds its structure", async () => {
    expect(await towers("grotto:shrine")).toEqual([
      { biome: "grotto:inside", foot: "grotto:moss", height: 1, level: true },
    ]);
    expect(
      await server.lua(
        `local pos = sub_core.locate("grotto:inside") return sub_core.get_biome_at(pos:offset(0, 100, 0))`,
      ),
    ).toMatch(/^sub_core:/);
  });
});

test.each([
  [`sub_core.register_structure("bad:hut", { schem = function() end })`, /"bad:hut".*field "schem" must be/],
  [
    `sub_core.register_carver("bad:cave", { hall_y_min = -90, hall_y_max = -80, biomes = { "bad:none" } })`,
    /field "biomes" names "bad:none"/,
  ],
])("a wrong definition fails at load, by name: %s", async (code, problem) => {
  const error = await loadFailure({ mods: { bad: code } });
  expect(error).toContain('Mod "bad"');
  expect(error).toMatch(problem);
});
