import { expect, test } from "vitest";
import { startTestServer, useServer } from "../../support/index";
import { DISPENSER, has, offset, pockets, sceneOn, sees, told } from "./scene";

const server = useServer({
  mods: {
    food: `
      local seconds = 0
      core.register_globalstep(function(dtime) seconds = seconds + dtime end)
      food = { clock = function() return seconds end }
      core.register_craftitem("food:stew", { on_secondary_use = sub_core.item_eat(30, 10) })
      core.register_craftitem("food:fizz", { on_secondary_use = sub_core.item_eat(0, 10, 20) })`,
  },
});
const { inPod, inWater, meter, setMeters, setNode, fillPockets } = sceneOn(server);

test("the meters last 3000, 2000 and 45 s, and run down in real seconds", async () => {
  expect(
    await server.lua("return { sub_core.max_hunger, sub_core.max_thirst, sub_core.max_breath }"),
  ).toEqual([3000, 2000, 45]);
  const { diver } = await inWater();
  const used = await server.lua(
    `local meta = (...):get_meta()
     local function next_change(name)
       local before = meta:get_float(name)
       probe.wait_until(function() return meta:get_float(name) ~= before end)
     end
     local used = {}
     for _, name in ipairs({ "hunger", "breath" }) do
       next_change(name)
       local start, before = food.clock(), meta:get_float(name)
       next_change(name)
       used[name] = (before - meta:get_float(name)) / (food.clock() - start)
     end
     return used`,
    diver,
  );
  expect(used.hunger).toBeCloseTo(1, 1);
  expect(used.breath).toBeCloseTo(1, 1);
});

test("the times are settings, and nonsense in one is named", async () => {
  const own = await startTestServer({
    settings: { subnodeica_max_breath: " 90 ", subnodeica_max_thirst: "long" },
    tolerateLog: [/subnodeica_max_thirst is "long", but must be a number/],
  });
  expect(await own.lua("return { sub_core.max_thirst, sub_core.max_breath }")).toEqual([2000, 90]);
  expect(own.log.filter(({ level }) => level === "warning").map(({ message }) => message)).toContainEqual(
    expect.stringContaining("subnodeica_max_thirst"),
  );
});

test("a meal overflows hunger but not thirst, and is refused above 95% of both", async () => {
  const diver = await inPod("food:stew 3");
  await diver.secondaryUse();
  await told(diver, "neither hungry nor thirsty");
  expect(diver.count("food:stew")).toBe(3);
  await setMeters(diver, { hunger: 2700, thirst: 1990 });
  await diver.secondaryUse();
  await has(diver, "food:stew", 2);
  expect(await meter(diver, "hunger")).toBeCloseTo(3600, -1.5);
  expect(await meter(diver, "thirst")).toBeCloseTo(1995, -1.05);
});

test("both forms of do_item_eat work, and the longer gives oxygen", async () => {
  const { diver } = await inWater();
  const result = await server.lua(
    `local player = ...
     local meta = player:get_meta()
     for name, value in pairs({ hunger = 0, thirst = 0, breath = 5 }) do meta:set_float(name, value) end
     local stack = sub_core.do_item_eat(10, 20, ItemStack("food:stew 5"), player)
     stack = sub_core.do_item_eat(10, 20, 15, stack, player)
     return { stack:get_count(), meta:get_float("hunger"), meta:get_float("thirst"), meta:get_float("breath") }`,
    diver,
  );
  expect(result).toEqual([3, 600, 800, 20]);
});

test("hunger warns, and starving and thirst do harm", async () => {
  const diver = await inPod();
  await Promise.all([told(diver, "You are hungry"), setMeters(diver, { hunger: 600.5, thirst: 0 })]);
  await told(diver, "dying of thirst");
  await diver.until(() => diver.hp === 19, "the harm");
});

test("brain coral's bubbles fill the tank, and are sent only to those near enough to see them", async () => {
  const { diver, spot } = await inWater();
  const far = await server.join();
  await far.moveTo(offset(spot, 0, 150, 0));
  const seesBubbles = ({ particleSpawners }: typeof diver) =>
    particleSpawners.some(({ minPosition: { x, z } }) => Math.hypot(x - spot.x, z - spot.z + 3) < 0.3);
  await setNode(offset(spot, 0, -2, -3), "sub_core:brain_coral");
  await setMeters(diver, { breath: 5 });
  await server.until(`(...):get_meta():get_float("breath") > 12`, diver);
  await diver.until(() => seesBubbles(diver), "the bubbles");
  await server.lua("probe.step(2)");
  expect(seesBubbles(far)).toBe(false);
});

test("a brain coral that was in the map bubbles for a diver who never came near it", async () => {
  const { diver, spot } = await inWater();
  await setNode(offset(spot, 1, -2, 3), "sub_core:brain_coral");
  await diver.moveTo(offset(spot, -14, 0, 0));
  await server.restart();
  const again = await server.join(diver.name);
  const isCorals = ({ minPosition: { x, z } }) => Math.hypot(x - spot.x - 1, z - spot.z - 3) < 0.3;
  await again.until(() => again.particleSpawners.some(isCorals), "the bubbles");
});

test("the dispenser gives one medkit at a time, which heals and is not wasted", async () => {
  const diver = await inPod();
  await diver.rightClick(DISPENSER);
  await diver.rightClick(DISPENSER);
  await told(diver, "ready in 10 min");
  await diver.secondaryUse();
  await told(diver, "not hurt");
  expect(pockets(diver)).toEqual({ "sub_crafts:medkit": 1 });
  await server.lua("(...):set_hp(4)", diver);
  await diver.secondaryUse();
  await has(diver, "sub_crafts:medkit", 0);
  expect(diver.hp).toBe(14);
});

test("death leaves what was carried in a marked cache, which outlasts a restart and gives what fits", async () => {
  const { diver: drowned, spot } = await inWater("sub_core:gold 3", "sub_crafts:battery 1 30000");
  await server.lua("(...):set_hp(0)", drowned);
  await drowned.respawn();
  expect(drowned.position).toEqual({ x: 0, y: 1.5, z: -1 });
  await has(drowned, "sub_core:gold", 0);
  await server.restart();

  const diver = await server.join(drowned.name);
  const marked = () =>
    [...diver.hud.values()].some(({ type, name }) => type === "waypoint" && name.includes(diver.name));
  await diver.until(marked, "the cache's waypoint");
  await diver.moveTo(offset(spot, 0, -1, 0));
  const cache = await sees(diver, "sub_nav:cache");
  await fillPockets(diver);
  await server.lua(`(...):get_inventory():set_stack("main", 1, "")`, diver);
  await diver.rightClick(cache);
  await told(diver, "The rest stays");
  await server.lua(`(...):get_inventory():set_stack("main", 2, "")`, diver);
  await diver.rightClick(cache);
  await diver.until(
    () => !diver.objects.includes(cache) && diver.count("sub_crafts:battery"),
    "the cache to go",
  );
  expect(diver.inventory.main.slice(0, 2)).toMatchObject([
    { name: "sub_core:gold", count: 3 },
    { name: "sub_crafts:battery", wear: 30000 },
  ]);
  // A marker is hidden from nearby in any case.
  await diver.moveTo({ x: 0, y: 1.5, z: -1 });
  await diver.until(() => diver.hudElement("depth:value").text.match(/\d+/)[0] === "0", "the lifepod");
  expect(marked()).toBe(false);
});
