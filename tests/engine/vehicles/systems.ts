import { beforeEach, expect, test } from "vitest";
import { loadFailure, useServer } from "../../support/index";
import {
  addVehicle,
  ANGLER,
  board,
  clearPool,
  diverAt,
  expectAboard,
  expectSwimming,
  gauge,
  getOut,
} from "./garage";
import { give, has, MODS, offset, openConsole, POOL, SEAMOTH, told } from "./garage";

const server = useServer({ mods: MODS });
const module = (kind) => `sub_vehicles:${kind}_module`;

beforeEach(() => clearPool(server));

async function setOut(name = SEAMOTH, pos = POOL) {
  const diver = await diverAt(server, offset(pos, 3, -1, 0));
  const vehicle = await addVehicle(server, name, pos);
  await board(diver, vehicle);
  await diver.look(0, 0);
  return { diver, vehicle };
}

test("a Seamoth banks into a turn, and a wall stops and dents it, which the repair tool mends", async () => {
  await server.lua(`probe.fill((...):offset(-9, -7, -11), (...):offset(-9, 7, 11), "sub_core:stone")`, POOL);
  const { diver, vehicle } = await setOut(SEAMOTH, offset(POOL, 6, 0, 0));
  await vehicle.lua(`
    local step = v.on_step
    function v:on_step(...) step(self, ...) self.bank = math.min(self.bank or 0, self.object:get_rotation().z) end`);
  await diver.look(Math.PI / 2, 0);
  await diver.hold("up");
  const { bank, x } = await vehicle.until(
    "v.kept.data.hp < 60 and { bank = v.bank, x = v.object:get_pos().x }",
  );
  expect(bank).toBeLessThan(-0.05);
  expect(x).toBeCloseTo(POOL.x - 8.5 + 0.98, 1);
  await getOut(server, diver);
  await vehicle.until("v.object:get_properties().physical");
  await give(server, diver, "sub_crafts:repair_tool");
  await diver.wield("sub_crafts:repair_tool");
  await diver.use(await vehicle.seenBy(diver));
  await vehicle.until("v.kept.data.hp == 60");
});

test("a wall dents a hull as much, however near it a step ends", async () => {
  await server.lua(`probe.fill((...):offset(-9, -7, -11), (...):offset(-9, 7, 11), "sub_core:stone")`, POOL);
  const { vehicle } = await setOut();
  const dents = await vehicle.lua(
    `local touching, gaps = ...
     local dents = {}
     for i, gap in ipairs(gaps) do
       local hp = v.kept.data.hp
       v.object:set_pos(touching:offset(gap, 0, 0))
       v.object:set_velocity(vector.new(-8, 0, 0))
       v:on_step(0.05)
       dents[i] = hp - v.kept.data.hp
     end
     return dents`,
    offset(POOL, -8.5 + 0.98, 0, 0),
    [-0.2, -0.002, 0.002, 0.008],
  );
  expect(dents).toEqual(Array(4).fill(expect.closeTo(4.2)));
});

test("it stays in the water", async () => {
  const { diver, vehicle } = await setOut(SEAMOTH, { ...POOL, y: -4 });
  await diver.look(0, -1.5);
  await diver.hold("up", "jump");
  const highest = await vehicle.lua(
    `probe.wait_until(function() return v.kept.pos.y > 1 end)
     local highest = 0
     for _ = 1, 10 do probe.step() highest = math.max(highest, v.kept.pos.y) end
     return highest`,
  );
  expect(highest).toBeLessThan(1.5);
});

test("blows are taken by the hull, gas is kept out, and armour softens them", async () => {
  const { diver, vehicle } = await setOut();
  await server.lua("(...):punch(nil, 1, { damage_groups = { normal = 5 } })", diver);
  expect(diver.hp).toBe(20);
  await vehicle.punch({ normal: 10, gas: 10, fire: 4 });
  expect((await vehicle.data()).hp).toBe(48);
  await give(server, diver, module("armour"));
  await openConsole(diver, vehicle);
  await diver.moveItem(module("armour"), vehicle.hold(0));
  await vehicle.punch({ normal: 10 });
  expect((await vehicle.data()).hp).toBeCloseTo(42);
});

test("module slots take only modules, and no cargo is stranded or reached without the console", async () => {
  const { diver, vehicle } = await setOut();
  await give(server, diver, "sub_core:gold 2", module("storage"), module("depth"));
  await openConsole(diver, vehicle);
  for (const slot of [0, 16]) await diver.moveItem("sub_core:gold", vehicle.hold(slot));
  expect(diver.count("sub_core:gold")).toBe(2);
  await diver.moveItem(module("storage"), vehicle.hold(0));
  await diver.moveItem(module("depth"), vehicle.hold(1));
  expect(diver.form.text).toContain("Crush depth 300 m");
  await diver.moveItem("sub_core:gold", vehicle.hold(16));
  await diver.moveItem(vehicle.hold(0), 20);
  await diver.moveItem(vehicle.hold(0), vehicle.hold(17));
  await diver.moveItem(vehicle.hold(16), vehicle.hold(1));
  await diver.closeForm();
  await diver.moveItem(vehicle.hold(16), 21);
  const { items } = await vehicle.data();
  expect([items[0], items[1], items[16]]).toEqual([module("storage"), module("depth"), "sub_core:gold 2"]);
});

test("sonar dots the rock and marks a large creature, and a click works the lights", async () => {
  const { diver, vehicle } = await setOut();
  await give(server, diver, module("sonar"));
  await openConsole(diver, vehicle);
  await server.lua(`core.add_entity((...):offset(0, 0, 9), "skiff:shark")`, POOL);
  await diver.moveItem(module("sonar"), vehicle.hold(3));
  await told(diver, "Contact");
  await diver.until(() => diver.particles.length > 5, "echoes");
  await diver.closeForm();
  await server.until("skiff.glowing(..., 16) == 1", POOL);
  await diver.punch(diver.parent);
  await server.until("skiff.glowing(..., 16) == 0", POOL);
  await getOut(server, diver);
});

test("a mod's vehicle is crushed below its depth, runs flat, and takes a fuller cell", async () => {
  const { diver, vehicle } = await setOut("skiff:skiff");
  await told(diver, "Below the crush depth of 2 m");
  await diver.hold("left");
  await told(diver, "No power");
  await diver.release();
  await diver.until(() => gauge(diver, "oxygen") < 45, "the air to stop");
  expect((await vehicle.data()).hp).toBeLessThan(60);
  await give(server, diver, "sub_vehicles:power_cell 1 60000", "sub_vehicles:power_cell");
  await openConsole(diver, vehicle);
  await diver.click("cell");
  await diver.until(() => diver.inventory.main[1].wear === 65535, "the empty cell");
  expect(diver.inventory.main[0].wear).toBe(60000);
  await diver.until(() => gauge(diver, "oxygen") === 45, "air");
  await diver.click("board");
  await server.until("(...):get_eye_offset():length() > 9.9", diver);
  await getOut(server, diver);
});

test("the Angler drills a deposit into its hold, and only from the helm", async () => {
  const deposit = offset(POOL, 0, -1, 4);
  await server.lua(
    `core.set_node(..., { name = "sub_vehicles:shallows_gold_deposit" }) core.get_meta(...):set_int("taken", 6)`,
    deposit,
  );
  const { diver, vehicle } = await setOut(ANGLER);
  await openConsole(diver, vehicle);
  await diver.click("board");
  await expectAboard(diver, ANGLER, 1.95);
  expect((await openConsole(diver, vehicle)).text).not.toContain("drill");
  await diver.click("board");
  await expectAboard(diver, ANGLER);
  await diver.hold("dig");
  await server.until(`core.get_item_group(core.get_node(...).name, "water") > 0`, deposit);
  expect((await vehicle.data()).items.filter(Boolean)).toEqual(["sub_core:gold 2"]);
});

test("the Seaglide is fast and lit while it is held, and drains its battery", async () => {
  const diver = await diverAt(server, POOL);
  await give(server, diver, "sub_vehicles:seaglide");
  await diver.until(() => diver.physics.speed_walk > 2, "speed");
  await server.until("skiff.glowing(..., 16) == 1", POOL);
  await diver.hold("up");
  await server.lua(`(...):set_wielded_item("sub_vehicles:seaglide 1 65450")`, diver);
  await told(diver, "The battery is empty");
  await diver.until(() => diver.physics.speed_walk < 1.2, "a swimmer's speed");
  expect(await server.lua("return skiff.glowing(..., 16)", POOL)).toBe(0);
});

test("a power cell has the charge of the batteries that made it", async () => {
  const diver = await server.join();
  await give(server, diver, "sub_crafts:battery", "sub_crafts:battery 1 40000", "sub_crafts:rubber");
  await diver.rightClick({ x: -2, y: 3, z: 1 });
  await diver.submit("sub_crafts:workstation", { "sub_vehicles--power_cell": "" });
  await has(diver, "sub_vehicles:power_cell", 1);
  expect(diver.inventory.main[0]).toMatchObject({ name: "sub_vehicles:power_cell", wear: 20000 });
});

test("the bay hands over a recipe's items, and will not work under a roof", async () => {
  const diver = await diverAt(server, { ...POOL, y: -3 });
  await give(server, diver, "sub_core:silver");
  await server.lua(`core.set_node(..., { name = "sub_core:stone" })`, { ...POOL, y: -1 });
  const bay = await addVehicle(server, "sub_vehicles:constructor", { ...POOL, y: -2 });
  await diver.rightClick(await bay.seenBy(diver));
  await told(diver, "only at the surface");
  await clearPool(server);
  await bay.until("v.kept.pos.y > 0.35");
  await diver.rightClick(await bay.seenBy(diver));
  await diver.submit("sub_crafts:workstation", { "sub_core--gold": "" });
  await has(diver, "sub_core:gold", 1);
  expect(diver.count("sub_core:silver")).toBe(0);
});

test("the HUD calls serve a mod's own entity, twice or out of order", async () => {
  const diver = await diverAt(server);
  await server.lua(
    `local player = ...
     local raft = core.add_entity(player:get_pos(), "skiff:raft")
     sub_vehicles.remove_huds(player)
     sub_vehicles.update_huds(player)
     sub_vehicles.add_huds(player, raft)
     player:set_attach(raft)
     sub_vehicles.add_huds(player, raft:get_luaentity())
     raft:get_luaentity().hp = 10
     sub_vehicles.update_huds(player)`,
    diver,
  );
  await diver.until(() => gauge(diver, "vehicle_hull") === 50, "half a hull");
  expect(diver.hud.filter(({ name }) => name === "vehicle_hull:value")).toHaveLength(1);
  await server.lua(
    `local player = ...
     player:set_detach()
     for _, call in ipairs({ "update", "remove", "remove", "update" }) do sub_vehicles[call .. "_huds"](player) end`,
    diver,
  );
  await expectSwimming(server, diver);
});

test.each([
  [`register_vehicle("skiff:skiff", {})`, "already registered"],
  [`register_vehicle("skiff:late", {})`, "while mods load"],
  [`register_module("sub_core:gold", { depth = "deep" })`, `field "depth" must be a number`],
  [`register_module("sub_core:gold", {})`, "stack_max of 1"],
  [`add_huds("diver")`, "the player must be a player"],
])("%s is refused", async (call, message) => {
  await expect(server.lua(`sub_vehicles.${call}`)).rejects.toThrow(message);
});

test("a wrong definition stops the game from loading, naming the mod and the field", async () => {
  const dinghy = `sub_vehicles.register_vehicle("dinghy:dinghy", {
    description = "Dinghy", mesh = "dinghy.glb", textures = {}, hull = { 1, 1, 1 } })`;
  expect(await loadFailure({ mods: { dinghy } })).toMatch(/Mod "dinghy".*field "hull" must be a box/);
});

test("fragments and deposits lie on the deep plateaus", async () => {
  const counts = await server.lua(
    `local middle = sub_core.locate("sub_core:deep_grassland")
     local from, to = middle:offset(-70, -30, -70), middle:offset(70, 30, 70)
     probe.emerge(from, to)
     local function count(name) return #core.find_nodes_in_area(from, to, name) end
     local water = sub_core.registered_biomes["sub_core:deep_grassland"].node_water
     return { count("group:ore_deposit"), count(sub_core.get_waterlogged("sub_vehicles:angler_fragment", water)) }`,
  );
  expect(Math.min(...counts)).toBeGreaterThan(0);
});
