import { expect, test } from "vitest";
import { dive, heard, holds, puffed, seen, useTank } from "./tank";

const FISH = "peeper bladderfish boomerang garryfish spadefish hoopfish hoverfish eyeye reginald".split(" ");
const server = useTank();

const give = (diver, item) =>
  server.lua(`local player, item = ... player:get_inventory():add_item("main", item)`, diver, item);

/** One that stays in reach, as if in a grav trap. */
async function heldFish(diver, name) {
  await server.lua(`tank.add(..., 2, 1, 0)._held_until = math.huge`, name);
  return seen(diver, name);
}

test("every species has a scan entry and a voice, and every small fish its meals", async () => {
  const lacking = await server.lua(
    `local lacking = {}
     for name, species in pairs(sub_mobs.registered_creatures) do
       if not sub_crafts.registered_scannables[name] or not (species.voice or name:find("shoal")) then lacking[#lacking + 1] = name end
     end
     for _, fish in ipairs(...) do
       for _, meal in ipairs({ "cooked", "cured" }) do
         if not sub_crafts.get_recipe("fabricator", ("sub_crafts:%s_%s"):format(meal, fish), "sustenance", meal) then lacking[#lacking + 1] = meal .. fish end
       end
     end
     return lacking`,
    FISH,
  );
  expect(lacking).toEqual([]);
});

test("a diver catches a peeper, cooks it in the lifepod, and eats it", async () => {
  const diver = await dive(server);
  await server.lua(
    `tank.add("sub_mobs:peeper", 2, 1, 0)._held_until = math.huge
     ;(...):get_meta():set_float("hunger", 300)`,
    diver,
  );
  await diver.punch(await seen(diver, "sub_mobs:peeper"));
  await holds(diver, "sub_mobs:item_peeper");
  const fabricator = { x: -2, y: 3, z: 1 };
  await server.lua("probe.emerge(vector.new(-4, 0, -4), vector.new(4, 6, 4))");
  await diver.moveTo({ x: 0, y: 1.5, z: 0 });
  await diver.rightClick(fabricator);
  await diver.untilForm();
  await diver.click("Sustenance");
  await diver.click("Cooked food");
  await diver.click("sub_crafts--cooked_peeper");
  await holds(diver, "sub_crafts:cooked_peeper");
  await diver.wield("sub_crafts:cooked_peeper");
  await diver.secondaryUse();
  expect(await server.lua(`return (...):get_meta():get_float("hunger")`, diver)).toBeGreaterThan(1150);
  expect(diver.count("sub_mobs:item_peeper") + diver.count("sub_crafts:cooked_peeper")).toBe(0);
});

test("either button catches, once, with anything in the hand", async () => {
  const diver = await dive(server);
  const clicks = [
    ["sub_crafts:knife", "punch"],
    ["sub_crafts:flashlight", "use"],
    ["sub_crafts:scanner", "rightClick"],
    ["sub_crafts:nutrient_bar", "rightClick"],
    ["sub_nav:item_beacon", "rightClick"],
    ["sub_mobs:item_boomerang", "punch"],
  ];
  for (const [index, [item, click]] of clicks.entries()) {
    await give(diver, item);
    await diver.wield(item);
    const fish = await heldFish(diver, `sub_mobs:${FISH[index + 3]}`);
    await Promise.all([diver[click](fish), diver.punch(fish)]);
    await holds(diver, `sub_mobs:item_${FISH[index + 3]}`);
    await server.lua("probe.step()");
    expect([diver.count(`sub_mobs:item_${FISH[index + 3]}`), diver.count(item)]).toEqual([1, 1]);
  }
});

test("with a full inventory the fish stays, unhurt; a dropped fish swims off", async () => {
  const diver = await dive(server);
  await give(diver, "sub_mobs:item_eyeye 2");
  await server.lua(
    `for slot = 2, 48 do (...):get_inventory():set_stack("main", slot, "sub_core:gold") end`,
    diver,
  );
  const fish = await heldFish(diver, "sub_mobs:peeper");
  await diver.punch(fish);
  await diver.rightClick(fish);
  await diver.until(() => diver.hudText.includes("Your inventory is full."), "a refusal");
  expect(await server.lua(`return tank.all("sub_mobs:peeper")[1].object:get_hp()`)).toBe(3);
  await diver.dropItem("sub_mobs:item_eyeye");
  expect(diver.count("sub_mobs:item_eyeye")).toBe(0);
  expect(await server.lua(`return { #tank.all("sub_mobs:eyeye"), #tank.all("__builtin:item") }`)).toEqual([
    2, 0,
  ]);
});

test("a raw bladderfish gives air", async () => {
  const diver = await dive(server);
  await give(diver, "sub_mobs:item_bladderfish");
  await diver.wield("sub_mobs:item_bladderfish");
  await server.lua(`(...):get_meta():set_float("breath", 20)`, diver);
  await diver.secondaryUse();
  expect(await server.lua(`return (...):get_meta():get_float("breath")`, diver)).toBeGreaterThan(28);
});

test("small fish flee: the peeper into the air, the hoverfish level, and a held one not at all", async () => {
  await dive(server, 0, 10);
  const result = await server.lua(`
    local peepers = {}
    for i = 1, 6 do peepers[i] = tank.add("sub_mobs:peeper", 1, 12, i / 3 - 1) end
    local hoverfish, held = tank.add("sub_mobs:hoverfish", -1, 9, 0), tank.add("sub_mobs:garryfish", 0, 10, 1)
    held._held_until = math.huge
    tank.add("sub_mobs:gasopod", 15, 0, 0)._held_until = math.huge
    local shy = tank.add("sub_mobs:boomerang", 16, 0, 0)
    local leapt, fled, pitch = nil, false, 0
    probe.wait_until(function()
      for _, peeper in ipairs(peepers) do leapt = leapt or peeper.object:get_pos().y > 0.9 and peeper or nil end
      pitch = math.max(pitch, math.abs(hoverfish.object:get_rotation().x))
      fled = fled or mobkit.get_queue_priority(shy) == 50
      return leapt and sub_mobs.in_water(leapt.object:get_pos()) and fled
        and tank.place(hoverfish):distance(vector.new(-1, 9, 0)) > 0.5
    end, "a leap and a splash")
    return { pitch = pitch, held = tank.place(held) }`);
  expect(result).toEqual({ pitch: 0, held: { x: 0, y: 10, z: 1 } });
});

test("a shoal turns together, a herd gathers, and a skyray keeps to the air", async () => {
  await dive(server, -12, 8);
  const lowest = await server.lua(`
    local shoal, skyray, lowest = {}, tank.add("sub_mobs:skyray", -10, 24, 0), 99
    for i = 1, 5 do
      shoal[i] = tank.add("sub_mobs:hoopfish", i / 2, 5, i % 2)
      shoal[i].object:set_yaw(i * 1.25)
    end
    local pikes = { tank.add("minnow:pike", -5, 0, 14), tank.add("minnow:pike", -5, 0, -14) }
    probe.wait_until(function() return shoal[1].time_total > 0.6 end)
    for _, pike in ipairs(pikes) do sub_mobs.hq_herd_roam(pike, 1, 8, 3) end
    local aligned, gathered
    probe.wait_until(function()
      local sum = vector.zero()
      for _, fish in ipairs(shoal) do sum = sum + fish.object:get_velocity():normalize() end
      lowest = math.min(lowest, skyray.object:get_pos().y)
      aligned = aligned or sum:length() > 4.7
      gathered = gathered or math.abs(tank.place(pikes[1]).z - tank.place(pikes[2]).z) < 20
      return aligned and gathered and skyray.object:get_velocity():length() > 2
    end, "the shoal to align and the herd to gather")
    return lowest`);
  expect(lowest).toBeGreaterThan(3);
});

test("a crowded gasopod drops pods, which can be taken, or burst into poison", async () => {
  const diver = await dive(server);
  // Their fuses wait for the diver.
  await server.lua(`
    tank.add("sub_mobs:gasopod", 0, 1, 3)
    probe.wait_until(function() return tank.all("sub_mobs:gas_pod")[1] end, "pods")
    for _, pod in ipairs(tank.all("sub_mobs:gas_pod")) do pod.age = -math.huge pod.object:set_velocity(vector.zero()) end`);
  await diver.rightClick(await seen(diver, "sub_mobs:gas_pod"));
  await holds(diver, "sub_mobs:item_gas_pod");
  await server.lua(
    `for _, pod in ipairs(tank.all("sub_mobs:gas_pod")) do pod.age = 3 pod.object:set_pos(tank.at(0, 1, 1.5)) end`,
  );
  await puffed(diver, "sub_mobs_gas.png");
  await diver.until(() => diver.hp < 20, "poison");
  expect(await server.lua(`return tank.all("sub_mobs:gasopod")[1].object:get_hp()`)).toBe(50);
});

test("a crashfish bursts from its plant and explodes, and leaves sulfur", async () => {
  const diver = await dive(server);
  const plant = await server.lua(`tank.build("sub_mobs:void_sulfur_plant", 3, 0, 0) return tank.at(3, 0, 0)`);
  await heard(diver, "sub_mobs_crashfish");
  await heard(diver, "sub_mobs_explosion");
  await diver.until(() => diver.hp < 17, "the blast");
  await diver.punch(plant);
  await holds(diver, "sub_mobs:cave_sulfur");
  expect(
    await server.lua(`return { #tank.all("sub_mobs:crashfish"), core.get_node(...).name }`, plant),
  ).toEqual([0, "sub_core:void_water"]);
});

test("a stalker warns a diver, bites, and loses interest when it is cut", async () => {
  const diver = await dive(server);
  const isWarned = () => diver.sounds.some(({ name }) => name === "sub_mobs_stalker_warn");
  const [whenWarned] = await Promise.all([
    diver.until(() => isWarned() && diver.hp, "a warning"),
    server.lua(
      `local player, stalker = ..., tank.add("sub_mobs:stalker", 0, 1, -6)
       probe.wait_until(function() return player:get_hp() < 20 end, "a bite")
       for _ = 1, 2 do stalker.object:punch(player, 1, { damage_groups = { normal = 4 } }, vector.zero()) end
       probe.wait_until(function() return mobkit.get_queue_priority(stalker) < 40 end, "it to give up")`,
      diver,
    ),
  ]);
  expect(whenWarned).toBe(20);
  expect(diver.hp).toBe(16);
});

test("a stalker eats a fish, and carries off scrap that outlasts it", async () => {
  await dive(server, -18);
  const result = await server.lua(`
    local fish = tank.add("sub_mobs:garryfish", 0, 0, -16)
    tank.add("sub_mobs:stalker", 0, 0, -20)
    local thief = tank.add("sub_mobs:stalker", 0, 0, 10)
    local scrap = core.add_item(tank.at(0, 1, 14), "sub_core:salvage 2")
    probe.wait_until(function() return scrap:get_attach() == thief.object end, "the theft")
    local from = scrap:get_pos()
    probe.wait_until(function() return scrap:get_pos():distance(from) > 1.5 and not mobkit.exists(fish) end, "the meal")
    thief.object:remove()
    probe.step(2)
    local items = tank.all("__builtin:item")
    return { #items, items[1].itemstring, items[1].object:get_attach() == nil, #tank.all("sub_core:corpse") }`);
  expect(result).toEqual([1, "sub_core:salvage 2", true, 0]);
});

test("a sandshark buries itself, and bursts out at a diver", async () => {
  const diver = await dive(server, -14);
  await server.lua(`
    tank.build("sub_core:sand", -4, -3, -4, 4, -3, 4)
    local shark = tank.add("sub_mobs:sandshark", 0, -2, 0)
    probe.wait_until(function() return tank.place(shark).y < -2.4 end, "it to settle")`);
  await puffed(diver, "sub_mobs_sand.png");
  await diver.moveTo(await server.lua("return tank.at(0, 0, 4)"));
  await heard(diver, "sub_mobs_sandshark_warn");
  await diver.until(() => diver.hp === 15, "a bite");
});

test("a mesmer draws in a diver who looks at it, until they look away", async () => {
  const diver = await dive(server);
  await diver.look(0, 0);
  await Promise.all([
    diver.until(() => diver.hudElement("trance") && diver.pushes.some(({ z }) => z > 0), "the pull"),
    server.lua(`tank.add("sub_mobs:mesmer", 0, 1, 7)`),
  ]);
  await diver.lookAt(await server.lua("return tank.at(0, 1, -7)"));
  await diver.until(() => !diver.hudElement("trance"), "the spell to break");
  expect(diver.hp).toBe(20);
});

test("passive creatures leave a diver alone; otherwise a biter goes for their vehicle", async () => {
  const diver = await dive(server);
  const result = await server.lua(
    `local player, boat = ..., tank.add("tank:boat", 0, 0, 0)
     player:set_attach(boat.object)
     core.settings:set_bool("subnodeica_passive_creatures", true)
     local biter, roused = tank.add("sub_mobs:biter", 0, 0, -2), 0
     sub_mobs.explode(tank.add("sub_mobs:crashfish", 0, 0, 3), tank.at(0, 0, 4))
     tank.watch(biter, 1.2, function() roused = math.max(roused, mobkit.get_queue_priority(biter)) end)
     local calm = boat.damage
     tank.all("sub_mobs:crashfish")[1].object:remove()
     core.settings:set_bool("subnodeica_passive_creatures", false)
     probe.wait_until(function() return boat.damage > 0 end, "a bite")
     return { roused = roused, calm = calm, damage = boat.damage }`,
    diver,
  );
  expect(result).toEqual({ roused: 10, calm: 0, damage: 1 });
  expect(diver.hp).toBe(20);
});

test("a stalker bites a Seamoth, and not its pilot", async () => {
  const diver = await dive(server, 3);
  const whole = await server.lua(`return tank.add("sub_vehicles:seamoth", 0, 0, 0).kept.data.hp`);
  await diver.rightClick(await seen(diver, "sub_vehicles:seamoth"));
  await diver.until(() => diver.parent, "a seat");
  const hull = await server.lua(
    `local player, whole = ...
     local data = player:get_attach():get_luaentity().kept.data
     tank.add("sub_mobs:stalker", 0, 0, -5)
     return probe.wait_until(function() return data.hp < whole and data.hp end, "a bite")`,
    diver,
    whole,
  );
  await heard(diver, "sub_mobs_bite");
  expect([hull, diver.hp]).toEqual([whole - 4, 20]);
  await server.lua(`(...):get_attach():punch(nil, 9, { damage_groups = { normal = 30000 } })`, diver);
});

test("giants are heard from beyond sight, and leviathans strike", async () => {
  const far = await dive(server, -100);
  const divers = [await dive(server, -20, 0, 14), await dive(server, 20, 0, 18)];
  await server.lua(`
    tank.add("sub_mobs:reefback", 0, 0, -30)
    tank.add("sub_mobs:reaper", -20, 1, -2)
    tank.add("sub_mobs:ghost", 20, 1, -4)`);
  for (const name of ["reefback", "reaper", "ghost"]) await heard(far, `sub_mobs_${name}`);
  expect(far.objects.filter(({ isPlayer }) => !isPlayer)).toEqual([]);
  const bitten = divers.map((diver) => diver.until(() => diver.hp < 20 && diver.hp, "a bite"));
  expect(await Promise.all(bitten)).toEqual([6, 4]);
});
