import { expect, test } from "vitest";
import { useServer } from "../../support/index";
import { dive, heard, holds, PROMPT_MAP, MODS, seen } from "./tank";

const NATIVES = {
  crash_zone: ["sootwhisker", "tinsnip"],
  mountains: ["skiff", "cairnback"],
  glowing_caverns: ["sporemoth", "falsecap"],
  grand_reef: ["glimwhorl", "chandelier"],
  deep_cavern: ["wickling", "sexton"],
};
const LEVIATHANS = { crash_zone: "reaper", mountains: "reaper", grand_reef: "ghost" };

// Rare things come at once, and large ones from near enough that little map is needed.
const eager = `
  for _, spawn in ipairs(sub_mobs.registered_spawns) do
    spawn.chance = 1
    if spawn.dist > 30 then spawn.dist, spawn.dist_min = 30, 12 end
    if spawn.biomes[1] == "sub_core:void" then spawn.stock = 0 end
  end
  -- Only a diver's arrival could bring this one.
  sub_mobs.register_spawn({ name = "sub_mobs:biter", biomes = { "sub_core:grand_reef" }, stock = 0.9, chance = 0, dist = 20 })`;

const server = useServer({
  mods: { ...MODS, eager },
  settings: { ...PROMPT_MAP, subnodeica_creature_density: 1 },
});

/** Well inside a biome and over its floor; on the open sea floor, where that is deep. */
const SITE = `
  local function site(biome)
    local found = sub_core.locate(biome)
    if sub_core.registered_biomes[biome].zone == "carved" then return found:offset(0, 8, 0) end
    for step = 0, 4000 do
      local pos = (found + core.yaw_to_dir(step * 2.4) * 20 * math.sqrt(step)):round()
      local inside = true
      for turn = 0, 20 do
        inside = inside and sub_core.get_biome_at(pos + core.yaw_to_dir(turn * 2.4) * turn * 3) == biome
      end
      local floor = inside and sub_core.get_floor_height(pos.x, pos.z)
      if floor and floor < -85 then return vector.new(pos.x, floor + 12, pos.z) end
      if step % 20 == 0 then probe.step() end
    end
  end`;

test.each(Object.entries(NATIVES))("%s spawns its own two, and no other's", async (biome, natives) => {
  const expected = [...natives, LEVIATHANS[biome]].filter(Boolean);
  const diver = await server.join();
  const present = await server.lua(
    `${SITE}
     local player, biome, expected = ...
     core.settings:set_bool("subnodeica_passive_creatures", true)
     local pos = site(biome)
     probe.emerge(pos:offset(-30, -24, -30), pos:offset(30, 24, 30))
     player:set_pos(pos)
     return probe.wait_until(function()
       local names = {}
       for _, entity in pairs(core.luaentities) do
         if entity.species and entity.home:distance(pos) < 80 then names[#names + 1] = entity.name:match(":(.*)") end
       end
       for _, name in ipairs(expected) do
         if not sub_mobs.containsi(names, name) then return false end
       end
       return names
     end, table.concat(expected, ", "))`,
    diver,
    `sub_core:${biome}`,
    expected,
  );
  const known = [...Object.values(NATIVES).flat(), ...Object.values(LEVIATHANS)];
  expect(new Set(present.filter((name) => known.includes(name)))).toEqual(new Set(expected));
  expect(present).not.toContain("biter");
  await server.leave(diver);
});

test.each(["sootwhisker", "skiff", "glimwhorl", "wickling"])(
  "a %s is caught, and makes meals",
  async (fish) => {
    const diver = await dive(server);
    await server.lua(`tank.add(..., 2, 1, 0)._held_until = math.huge`, `sub_mobs:${fish}`);
    await diver.punch(await seen(diver, `sub_mobs:${fish}`));
    await holds(diver, `sub_mobs:item_${fish}`);
    for (const meal of ["cooked", "cured"]) {
      const recipe = await server.lua(
        `return sub_crafts.get_recipe("fabricator", ...).recipe`,
        `sub_crafts:${meal}_${fish}`,
        "sustenance",
        meal,
      );
      expect(recipe).toContain(`sub_mobs:item_${fish}`);
    }
  },
);

test("a falsecap lies in the floor until a diver comes near, and then bites", async () => {
  const diver = await dive(server, 0, 0, 14);
  await server.lua(`
    tank.build("sub_core:stone", -6, -3, -6, 6, -3, 6)
    local falsecap = tank.add("sub_mobs:falsecap", 0, -1.5, 0)
    probe.wait_until(function() return tank.place(falsecap).y < -2.3 end, "it to settle")`);
  await diver.moveTo(await server.lua("return tank.at(0, 0, 5)"));
  await heard(diver, "sub_mobs_falsecap_warn");
  await server.until("(...):get_hp() <= 13", diver);
});

test.each([
  ["tinsnip", 5],
  ["cairnback", 3],
  ["chandelier", 5],
  ["sexton", 12],
])("a %s warns a diver %i nodes off, and its blow lands", async (name, distance) => {
  const diver = await dive(server);
  await server.lua(
    `local player, name, distance = ...
     player:set_look_horizontal(0)
     player:set_look_vertical(0)
     tank.add(name, 0, 1, distance).object:set_yaw(math.pi)`,
    diver,
    `sub_mobs:${name}`,
    distance,
  );
  await heard(diver, `sub_mobs_${name}_warn`);
  await server.until("(...):get_hp() < 20", diver);
});
