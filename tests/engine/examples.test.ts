import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { readyMods } from "../../src/cli/mod/build";
import { createMod } from "../../src/cli/mod/create";
import { publishedTables } from "../../src/cli/mod/published";
import { writeFiles } from "../../src/cli/system/files";
import { useServer } from "../support/index";

const EXAMPLES = join(import.meta.dirname, "../../examples");
const UNDER_THE_POD = { x: 0, y: -4, z: 0 };
const quiet = () => undefined;

const dir = mkdtempSync(join(tmpdir(), "subnodeica-examples-"));
afterAll(() => rmSync(dir, { recursive: true }));
cpSync(EXAMPLES, dir, { recursive: true });
cpSync(join(import.meta.dirname, "../fixtures/mods/faulty"), join(dir, "faulty"), { recursive: true });
await createMod(join(dir, "typed"), {}, quiet);
await createMod(join(dir, 'Plain "Jane" @ sea'), { lua: true }, quiet);
const tutorial = readFileSync(join(import.meta.dirname, "../../docs/modding.md"), "utf8");
writeFiles(join(dir, "glowfish"), [
  ["mod.conf", "depends = sub_crafts, sub_mobs"],
  ["src/index.ts", /```ts\n([^`]+)```/.exec(tutorial)![1]],
]);
const modDirs = await readyMods(
  readdirSync(dir).map((name) => join(dir, name)),
  quiet,
);

const server = useServer({
  mods: Object.fromEntries(modDirs.map((folder) => [basename(folder), folder])),
  settings: { "secure.http_mods": "faulty", subnodeica_creature_density: 1 },
});

describe("a new mod", () => {
  test.for(["typed", "plain_jane_sea"])("%s has a fish that swims under the lifepod", async (name) => {
    const diver = await server.join();
    await server.lua("probe.emerge(vector.new(-24, -32, -24), vector.new(24, 0, 24))");
    await diver.moveTo(UNDER_THE_POD);
    await diver.until(() => diver.objects.some((object) => object.name === `${name}:fish`), "the fish");
    const { mesh, textures } = await server.until<{ mesh: string; textures: string[] }>(
      `(function(name)
         for _, fish in pairs(core.luaentities) do
           if fish.name == name and fish.object:get_velocity():length() > 0.5 then return fish.object:get_properties() end
         end
       end)(...)`,
      `${name}:fish`,
    );
    expect(readFileSync(join(dir, name, "models", mesh)).toString("latin1", 0, 4)).toBe("glTF");
    expect(readFileSync(join(dir, name, "textures", textures[0])).toString("latin1", 1, 4)).toBe("PNG");
  });

  test("keeps its title as it was typed", async () => {
    const title = `return core.get_translated_string("en", sub_mobs.registered_creatures["plain_jane_sea:fish"].title)`;
    expect(await server.lua(title)).toBe('Plain "Jane" @ sea');
  });

  test("has types for every table of the game, with just the members that they have", async () => {
    const types = readFileSync(join(dir, "plain_jane_sea/.subnodeica/api.lua"), "utf8");
    const live = await server.lua<Record<string, string[]>>(`
      local tables = {}
      for _, mod in ipairs(core.get_dir_list(core.get_game_info().path .. "/mods", true)) do
        if rawget(_G, mod) and mod ~= "sub_loader" then
          tables[mod] = {}
          for member in pairs(_G[mod]) do table.insert(tables[mod], member) end
        end
      end
      return tables`);
    expect(
      publishedTables()
        .map(({ name }) => name)
        .sort(),
    ).toEqual(Object.keys(live).sort());
    for (const [name, members] of Object.entries(live)) {
      const type = new RegExp(`^---@type (.+)\\n${name} = `, "m").exec(types)![1];
      const declaration = types.split("\n\n").find((block) => block.startsWith(`---@class ${type}\n`))!;
      const fields = [...declaration.matchAll(/^---@field (\w+)/gm)].map((field) => field[1]);
      expect(fields.sort(), name).toEqual(members.sort());
    }
    expect(types).toContain("---@field get_player_name fun(self: any): string\n");
    expect(types).toContain("---@field get_floor_height fun(x: number, z: number): nil|number\n");
    expect(await server.lua("return type(assert(loadstring(...)))", types)).toBe("function");
  });
});

describe("the examples", () => {
  test("the tutorial's code registers its fish and its recipe", async () => {
    const found = `return { core.registered_entities["glowfish:fish"].initial_properties.glow, sub_crafts.get_recipe("fabricator", "sub_core--gold").recipe }`;
    expect(await server.lua(found)).toEqual([14, ["sub_core:copper 3"]]);
  });

  test("sun_lounge has a piece that can be built, and a fitting that works in it", async () => {
    const built = await server.lua(`
      local cell = sub_bases.get_cell(vector.new(30, -10, 30))
      probe.fill(cell:subtract(7), cell:add(7), "sub_core:shallows_water")
      assert(not sub_bases.build("sub_bases:shaft", cell))
      assert(not sub_bases.build("sun_lounge:lounge", cell:offset(0, 0, 5)))
      assert(not sub_bases.build("sun_lounge:dispenser", cell:offset(1, 0, 0), 1))
      local dispenser = sub_bases.get_fitting_at(cell:offset(1, 0, 0))
      sub_bases.registered_fittings[dispenser.name].work(dispenser, 500, 500)
      return { sub_bases.is_indoors(cell:offset(0, 0, 5)), dispenser.data.items[1] }`);
    expect(built).toEqual([true, "sub_crafts:medkit 2"]);
  });

  test("ember_garden generates, with its water, plants and chimneys", async () => {
    const counts = await server.lua<Record<string, number>>(`
      local function inside(x, z)
        for _, corner in ipairs({ { 0, 0 }, { 31, 0 }, { 0, 31 }, { 31, 31 }, { 16, 16 } }) do
          if sub_core.get_biome_at(vector.new(x + corner[1], 0, z + corner[2])) ~= "ember_garden:garden" then return false end
        end
        return true
      end
      for x = -640, 640, 16 do for z = -640, 640, 16 do
        if inside(x, z) then
          local floor = sub_core.get_floor_height(x + 16, z + 16)
          local min, max = vector.new(x, floor - 20, z), vector.new(x + 31, floor + 20, z + 31)
          probe.emerge(min, max)
          local frond = sub_core.get_waterlogged("ember_garden:frond", "ember_garden:warm_water")
          local _, counts = core.find_nodes_in_area(min, max, { "ember_garden:ash", "ember_garden:vent", "ember_garden:warm_water", frond })
          return counts
        end
      end end`);
    expect(Object.values(counts).map((count) => count > 0)).toEqual([true, true, true, true]);
  });

  test("pilot_ray follows a diver", async () => {
    const diver = await server.join();
    await server.lua(`probe.fill(vector.new(-12, -9, -6), vector.new(12, -2, 6), "sub_core:shallows_water")`);
    await diver.moveTo({ x: 0, y: -6, z: 0 });
    const followed = await server.lua(
      `local diver = ...
       local ray = core.add_entity(vector.new(10, -5, 0), "pilot_ray:ray")
       return probe.wait_until(function()
         return mobkit.get_queue_priority(ray:get_luaentity()) == 15 and ray:get_pos():distance(diver:get_pos()) < 4
       end, "the ray to come near")`,
      diver,
    );
    expect(followed).toBe(true);
  });

  test("sounder can be made, and lists its readings in the PDA", async () => {
    const diver = await server.join();
    const canCraft = await server.lua(
      `local inventory = (...):get_inventory()
       for _, item in ipairs({ "sounder:sounder", "sub_core:titanium", "sub_core:quartz" }) do inventory:add_item("main", item) end
       return sub_crafts.can_do_recipe(inventory, sub_crafts.get_recipe("fabricator", "sounder--sounder", "personal", "tools"))`,
      diver,
    );
    expect(canCraft).toBe(true);
    await diver.click("Soundings");
    expect(diver.inventoryForm.text).toContain("Use a depth sounder");
    await diver.moveTo({ x: 3, y: -4, z: 5 });
    await diver.wield("sounder:sounder");
    await diver.use();
    const floor = await server.lua<number>("return sub_core.get_floor_height(3, 5)");
    expect(diver.inventoryForm.text).toContain(`At 3, 5: ${-floor} m`);
  });
});

describe("a mod in TypeScript", () => {
  const INDEX = join(dir, "faulty/src/index.ts");
  const DEEP = join(dir, "faulty/src/a folder with a name too long for Lua to show/récif.ts");
  const place = (file: string, comment: string) =>
    `${relative(dir, file)}:${
      readFileSync(file, "utf8")
        .split("\n")
        .findIndex((line) => line.endsWith(`// ${comment}`)) + 1
    }:`;
  const logged = () => server.log.map(({ message }) => message).join("\n");

  test("can get the HTTP API, and run in the mapgen threads", async () => {
    expect(await server.lua(`return select(2, core.registered_chatcommands.http.func())`)).toBe(
      "HTTP is table",
    );
    expect(await server.lua(`return core.ipc_get("faulty:mapgen")`)).toBe("EMERGE");
  });

  test("has its own file and line named when the game catches its error", async () => {
    const diver = await server.join();
    server.expectLog(/The page faulty:page failed: .*no page/);
    await diver.click("Faulty");
    await server.lua("");
    expect(logged()).toContain(place(INDEX, "throws"));
  });

  test("has them named when its error stops the server", async () => {
    const diver = await server.join();
    server.expectLog(/Runtime error from mod 'faulty'/);
    await expect(diver.chat("/sink").then(() => server.lua("probe.step(100)"))).rejects.toThrow();
    await server.stop();
    expect(logged()).toContain(`${place(DEEP, "fails")} attempt to index local 'pos'`);
    expect(logged()).toContain(place(INDEX, "calls"));
  });
});
