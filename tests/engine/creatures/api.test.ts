import { expect, test } from "vitest";
import { loadFailure } from "../../support/index";
import { dive, heard, puffed, seen, useTank } from "./tank";

const server = useTank();

test("goals run by priority with ties last, and a new top goal drops the actions", async () => {
  const diver = await dive(server);
  const result = await server.lua(`
    local pike, log = tank.add("minnow:pike", 3, 0, 0), {}
    local function task(name) return function(self) log[#log + 1] = self == pike and name return true end end
    local idle = mobkit.get_queue_priority(pike)
    mobkit.queue_high(pike, task("low"), 1)
    mobkit.queue_low(pike, task("dropped"))
    mobkit.queue_high(pike, task("high"), 5)
    mobkit.queue_low(pike, task("action"))
    mobkit.queue_high(pike, task("tie"), 5)
    mobkit.queue_high(pike, function(self) mobkit.clear_queue_high(self) mobkit.queue_high(self, task("last"), 0) return true end, 1)
    local top = mobkit.get_queue_priority(pike)
    mobkit.lq_idle(pike, 0.2)
    mobkit.make_sound(pike, "purr")
    probe.wait_until(function() return mobkit.is_queue_empty_high(pike) and mobkit.is_queue_empty_low(pike) end)
    return { log = log, idle = idle, top = top }`);
  expect(result).toEqual({ log: ["high", "action", "tie", "low", "last"], idle: 0, top: 5 });
  expect((await heard(diver, "sub_mobs_hoverfish")).pitch).toBeGreaterThan(1.49);
  expect((await seen(diver, "minnow:pike")).animation).toMatchObject({ from: 0, to: 2 });
});

test("a creature senses its neighbours, keeps time, and thinks less often far from divers", async () => {
  await dive(server, -30);
  const result = await server.lua(`
    local near, far = tank.add("minnow:pike", -27, 0, 0), tank.add("minnow:pike", 35, 0, 0)
    tank.add("minnow:pike", -20, 0, 0)
    local closest = tank.add("minnow:pike", -25, 0, 0)
    probe.wait_until(function() return #near.nearby_objects == 3 and far.dtime >= 0.4 end)
    local thoughts, ticks, start = { [near] = 0, [far] = 0 }, 0, far.time_total
    function near:logic() thoughts[self] = thoughts[self] + 1 end
    function far:logic() thoughts[self] = thoughts[self] + 1 ticks = ticks + (mobkit.timer(self, 0.3) and 1 or 0) end
    tank.watch(far, 0.7)
    return {
      player = mobkit.get_nearby_player(near):is_player(), alone = mobkit.get_nearby_player(far) == nil,
      closest = mobkit.get_closest_entity(near, "minnow:pike") == closest.object,
      none = mobkit.get_nearby_entity(near, "minnow:minnow") == nil,
      slower = thoughts[far] < thoughts[near], timed = ticks == thoughts[far],
    }`);
  expect(result).toEqual({ player: true, alone: true, closest: true, none: true, slower: true, timed: true });
});

test("the helpers answer as documented", async () => {
  const result = await server.lua(`
    tank.clean()
    tank.build("sub_core:stone", 0, -3, 0, 0, -2, 0)
    tank.build("sub_core:void_glow", 5, 0, 0)
    local pike, minnow = tank.add("minnow:pike", 0, 0, 0), tank.add("minnow:minnow", 9, 0, 0)
    local way = vector.normalize(vector.new(1, 2, -3))
    return {
      floors = { mobkit.get_terrain_height(tank.at(0, 0, 0)), mobkit.get_terrain_height(tank.at(0, -3, 0)), mobkit.get_terrain_height(tank.at(0, 2, 0)) or false },
      water = { sub_mobs.in_water(tank.at(0, 0, 0)), sub_mobs.in_water(tank.at(5, 0, 0)), sub_mobs.in_water(tank.at(0, -2, 0)), sub_mobs.in_water(tank.at(0, 20, 0)) },
      larger = { sub_mobs.is_larger(minnow, pike.object), sub_mobs.is_larger(pike, minnow.object) },
      contains = { sub_mobs.containsi({ "a", "b" }, "b"), sub_mobs.containsi({ key = "b" }, "b") },
      turned = sub_mobs.turn_to(vector.new(0, 3, 0), vector.new(0, -3, 0), 0.1).y,
      engine = vector.distance(mobkit.dir_to_rot(way), vector.dir_to_rotation(way)),
      back = vector.distance(mobkit.rot_to_dir(mobkit.dir_to_rot(way)), way),
      feet = mobkit.get_stand_pos(pike).y,
      shifted = mobkit.get_node_pos(mobkit.pos_shift({ x = 0.4, y = 0, z = -0.6 }, { y = 2 })),
      near = { mobkit.isnear2d(way, way:offset(0, 9, 0), 1), mobkit.isnear3d(way, way:offset(0, 9, 0), 1) },
      node = mobkit.nodeatpos(tank.at(0, -2, 0)).name, limit = mobkit.minmax(-7, 2), gravity = mobkit.gravity,
    }`);
  expect(result).toEqual({
    floors: [-15.5, -15.5, false],
    water: [true, true, false, false],
    larger: [true, false],
    contains: [true, false],
    turned: expect.closeTo(3.1),
    engine: expect.closeTo(0),
    back: expect.closeTo(0),
    feet: expect.closeTo(-14.39),
    shifted: { x: 0, y: 2, z: -1 },
    near: [true, false],
    node: "sub_core:stone",
    limit: -2,
    gravity: 0,
  });
});

test("health and memory are saved, whatever else the memory or the save holds", async () => {
  server.expectLog(/Saving the memory "friend" of minnow:pike/);
  const result = await server.lua(`
    tank.clean()
    local pike = tank.add("minnow:pike", 0, 0, 0)
    pike.object:punch(nil, 9, { damage_groups = { gas = 5 } }, vector.zero())
    mobkit.hurt(pike, 4)
    mobkit.heal(pike, 1)
    mobkit.remember(pike, "friend", pike.object)
    mobkit.remember(pike, "den", mobkit.remember(pike, "gone", 7))
    mobkit.forget(pike, "gone")
    local function load(data) return core.add_entity(tank.at(0, 0, 0), "minnow:pike", data):get_luaentity() end
    local again, stale, fond = load(pike:get_staticdata()), load(""), load("")
    sub_mobs.actfunc(stale, "", 100)
    sub_mobs.actfunc(fond, pike:get_staticdata(), 100)
    return {
      hp = { again.hp, again.object:get_hp(), load("not a save").hp, load("return { hp = 1e9, memory = 3 }").hp },
      memory = again.memory, exist = { mobkit.exists(stale), mobkit.is_alive(stale.object), mobkit.is_alive(fond) },
    }`);
  expect(result).toEqual({ hp: [22, 22, 30, 30], memory: { den: 7 }, exist: [false, false, true] });
});

test("a blow draws blood, and the dead leave a corpse unless a carnivore eats them", async () => {
  const diver = await dive(server);
  const kill = `:punch(..., 1, { damage_groups = { normal = 99 } }, vector.zero())`;
  await server.lua(`tank.add("minnow:pike", 2, 0, 0).object${kill.replace("99", "2")}`, diver);
  await puffed(diver, "sub_mobs_blood.png");
  const eaten = `tank.add("minnow:minnow", 4, 0, 0).object${kill.replace("...", `tank.all("minnow:pike")[1].object`)}`;
  expect(await server.lua(`${eaten} return #tank.all("sub_core:corpse")`)).toBe(0);
  await server.lua(
    `tank.add("minnow:minnow", 4, 0, 0).object${kill} mobkit.hurt(tank.all("minnow:pike")[1], 99)`,
    diver,
  );
  const saved = await server.lua(`
    local saved = {}
    for i, corpse in ipairs(tank.all("sub_core:corpse")) do saved[i] = corpse.object:get_properties().static_save end
    return saved`);
  expect(saved.sort()).toEqual([false, true]);
  const corpse = await seen(diver, "sub_core:corpse");
  expect(corpse.properties.mesh).toBe("sub_mobs_peeper.glb");
  await diver.until(() => corpse.velocity.y < 0 && corpse.rotation.z > 10, "it to roll and sink");
});

test("an explosion weakens with distance, and spares its source and what is behind a wall", async () => {
  const diver = await dive(server, 3, -1);
  const hp = await server.lua(`
    tank.build("sub_core:stone", -2, -1, -1, -2, 1, 1)
    local pikes = {}
    for i, x in ipairs({ 0, 1, 5, 7, -3 }) do pikes[i] = tank.add("minnow:pike", x, 0, 0) end
    sub_mobs.explode(pikes[1])
    for i, pike in ipairs(pikes) do pikes[i] = pike.object:get_hp() end
    return pikes`);
  expect(hp).toEqual([30, 20, 28, 30, 30]);
  expect(diver.hp).toBe(14);
});

test("each way of roaming moves a creature smoothly, and keeps it under the surface", async () => {
  await dive(server, 0, 8);
  const results = await server.lua(`
    local ways = {
      function(pike) sub_mobs.hq_fish_roam(pike, 1, 4) end,
      function(pike) sub_mobs.hq_fish_roam(pike, 1, 4, true) end,
      function(pike) sub_mobs.hq_herd_roam(pike, 1, 4, 0.5) end,
      function(pike) sub_mobs.hq_big_roam(pike, 1, 4) end,
    }
    local pikes, results = {}, {}
    for i, way in ipairs(ways) do
      pikes[i] = tank.add("minnow:pike", i, 13, 0)
      results[i] = { travel = 0, turn = 0, pitch = 0, top = -99, pos = pikes[i].object:get_pos(), yaw = 0 }
      way(pikes[i])
    end
    tank.watch(pikes[1], 2, function()
      for i, pike in ipairs(pikes) do
        local r, pos, rotation = results[i], pike.object:get_pos(), pike.object:get_rotation()
        local turn = math.abs((rotation.y - r.yaw + math.pi) % (2 * math.pi) - math.pi)
        if turn > 0 then r.turn = math.max(r.turn, turn / pike.dtime) end
        r.travel, r.pos, r.yaw = r.travel + pos:distance(r.pos), pos, rotation.y
        r.pitch, r.top = math.max(r.pitch, math.abs(rotation.x)), math.max(r.top, pos.y)
      end
    end)
    return results`);
  for (const { travel, turn, top } of results) {
    expect(travel).toBeGreaterThan(1);
    expect(turn).toBeLessThan(3.1);
    expect(top).toBeLessThan(0.5);
  }
  expect(results[0].pitch).toBeGreaterThan(0);
  expect(results[1].pitch).toBe(0);
});

test("a Lua species flees a diver, and falls back into the sea from the air", async () => {
  const diver = await dive(server);
  await server.lua(
    `local minnow, flier = tank.add("minnow:minnow", 2, 0, 0), tank.add("minnow:minnow", 20, 16, 0)
     local player = ...
     probe.wait_until(function() return mobkit.get_queue_priority(minnow) == 20 end, "flight")
     probe.wait_until(function() return minnow.object:get_pos():distance(player:get_pos()) > 6 end, "escape")
     probe.wait_until(function() return tank.place(flier).y < 14.5 and flier.object:get_acceleration().y == 0 end, "a splash")`,
    diver,
  );
  expect((await seen(diver, "minnow:minnow")).velocity).not.toEqual({ x: 0, y: 0, z: 0 });
});

test("a chaser steers round a wall and bites; without an attack it only follows", async () => {
  const diver = await dive(server, 0, -1, 3);
  const followerGap = await server.lua(
    `local player = ...
     tank.build("sub_core:stone", -2, -2, -1, 2, 2, -1)
     local pike, follower = tank.add("minnow:pike", 0, 0, -5), tank.add("minnow:minnow", 4, 0, 6)
     follower.logic = function() end
     sub_mobs.hq_water_chase(pike, 1, 5, 0.4, player)
     sub_mobs.hq_water_chase(follower, 1, 5, 0.4, player)
     probe.wait_until(function() return player:get_hp() < 20 end, "a bite")
     return follower.object:get_pos():distance(player:get_pos())`,
    diver,
  );
  expect(diver.hp).toBe(17);
  expect(followerGap).toBeLessThan(3);
});

test("nothing bites through a wall", async () => {
  const diver = await dive(server, 0, -0.4);
  await server.lua(
    `tank.build("sub_bases:window", -1, -1, -1, 1, 2, 1)
     tank.build("sub_core:void_water", 0, 0, 0, 0, 1, 0)
     local pike = tank.add("minnow:pike", 2, 0, 0)
     pike.attack = { range = 5, full_punch_interval = 0.1, damage_groups = { normal = 3 } }
     sub_mobs.hq_water_chase(pike, 1, 5, 0.4, ...)
     tank.watch(pike, 0.6)`,
    diver,
  );
  expect(diver.hp).toBe(20);
  await server.lua(`tank.build("sub_core:void_water", -1, -1, -1, 1, 2, 1)`);
  await diver.until(() => diver.hp < 20, "a bite once the wall is gone");
});

test("wrong definitions are refused, naming the field", async () => {
  const errors = await server.lua(`
    local function fault(register, ...) return select(2, pcall(register, ...)) end
    local fish = { title = "Fish", size = vector.new(1, 0, 1), hp = 1, speed = 1, instincts = {} }
    return {
      fault(sub_mobs.register_spawn, { name = "minnow:pike", nodes = { "air" }, chance = 5 }),
      fault(sub_mobs.register_spawn, { name = "minnow:pike", nodes = { "air" }, count = 3, count_max = 2 }),
      fault(sub_mobs.register_spawn, { name = "minnow:pike", biomes = { "sub_core:moon" } }),
      fault(sub_mobs.register_spawn, { name = "minnow:pike" }),
      fault(sub_mobs.register_creature, "minnow:fish", fish),
    }`);
  expect(errors).toEqual(
    ["chance", "count_max", "biomes", "biomes", "size.y"].map((field) =>
      expect.stringContaining(`field "${field}"`),
    ),
  );
  await expect(server.lua(`sub_mobs.hq_fish_roam(tank.add("minnow:pike", 0, 0, 0), 10)`)).rejects.toThrow(
    'sub_mobs.hq_fish_roam("minnow:pike"): the speed must be a number, not nil',
  );
  const typo = `sub_mobs.register_spawn({ name = "typo:fish", nodes = { "air" } })`;
  expect(await loadFailure({ mods: { typo } })).toMatch(/Mod "typo".*field "name" names "typo:fish"/);
});
