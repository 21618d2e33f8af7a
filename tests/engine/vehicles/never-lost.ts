import { beforeEach, expect, test } from "vitest";
import { useServer } from "../../support/index";
import {
  addVehicle,
  ANGLER,
  board,
  clearPool,
  distance,
  diverAt,
  expectAboard,
  expectSwimming,
} from "./garage";
import { gauge, getOut, give, MODS, offset, openConsole, POOL, SEAMOTH, told } from "./garage";

const server = useServer({
  mods: MODS,
  settings: { server_map_save_interval: 0.3 },
  // Of a chunk that is unloaded while it is made, when a test hurries the unloading.
  tolerateLog: [/Couldn't grab block we just generated/],
});

beforeEach(() => clearPool(server));

/** A diver aboard a Seamoth that has three gold in its hold. */
async function setOut() {
  const diver = await diverAt(server);
  const seamoth = await addVehicle(server);
  await give(server, diver, "sub_core:gold 3");
  await board(diver, seamoth);
  await openConsole(diver, seamoth);
  await diver.moveItem("sub_core:gold", seamoth.hold(4));
  await diver.closeForm();
  return { diver, seamoth };
}

async function expectJustOne(seamoth) {
  await seamoth.until("true");
  const counts = await server.lua(`return { #skiff.entities(...), #skiff.waypoints("Seamoth") }`, SEAMOTH);
  expect(counts).toEqual([1, 1]);
  expect((await seamoth.data()).items.filter(Boolean)).toEqual(["sub_core:gold 3"]);
}

test("log out aboard, and rejoin aboard", async () => {
  const { diver, seamoth } = await setOut();
  await server.leave(diver);
  const back = await server.join(diver.name);
  await expectAboard(back);
  await expectJustOne(seamoth);
  await getOut(server, back);
  await server.leave(back);
  await expectSwimming(server, await server.join(diver.name));
});

test("a friend may take the seat of one who logged out, who then comes back at the surface", async () => {
  const { diver, seamoth } = await setOut();
  await server.leave(diver);
  await board(await diverAt(server), seamoth);
  const back = await server.join(diver.name);
  await told(back, "Your seat is taken");
  await expectSwimming(server, back);
  expect(back.eye.y).toBeGreaterThan(0.5);
});

test("die aboard", async () => {
  const { diver, seamoth } = await setOut();
  await give(server, diver, "sub_core:copper");
  await server.lua("(...):set_hp(0)", diver);
  await diver.respawn();
  await expectSwimming(server, diver);
  expect(distance(diver.position, { x: 0, y: 2, z: 0 })).toBeLessThan(3);
  await expectJustOne(seamoth);
  const [cache] = await server.lua("return skiff.waypoints(...)", `Cache of ${diver.name}`);
  expect(distance(cache, POOL)).toBeGreaterThan(1.4);
});

test("destroyed while ridden, it leaves its cargo and cell in a marked cache", async () => {
  const { diver, seamoth } = await setOut();
  await openConsole(diver, seamoth);
  await diver.click("rename", { name: "Doomed" });
  await seamoth.punch({ normal: 60 });
  await expectSwimming(server, diver);
  expect(diver.hp).toBe(20);
  const left = `return { #skiff.entities(...), #skiff.waypoints("Doomed"), #skiff.waypoints("Wreck of Doomed") }`;
  expect(await server.lua(left, SEAMOTH)).toEqual([0, 0, 1]);
  await server.lua(
    `local player = ...
     local newest
     for _, cache in ipairs(skiff.entities("sub_nav:cache")) do
       if not newest or cache.kept.id > newest.kept.id then newest = cache end
     end
     newest.object:right_click(player)`,
    diver,
  );
  expect([diver.count("sub_core:gold"), diver.count("sub_vehicles:power_cell")]).toEqual([3, 1]);
  await server.until("skiff.glowing(..., 16) == 0", POOL);
});

test("two board at once: one gets the Seamoth, and both get into the Angler", async () => {
  const divers = [await diverAt(server), await diverAt(server)];
  const boardBoth = async (vehicle) => {
    const objects = await Promise.all(divers.map((diver) => vehicle.seenBy(diver)));
    await Promise.all(divers.map((diver, index) => diver.rightClick(objects[index])));
  };
  await boardBoth(await addVehicle(server));
  const seated = await server.lua(
    "local a, b = ... return { a:get_attach() ~= nil, b:get_attach() ~= nil }",
    ...divers,
  );
  expect(seated.filter(Boolean)).toHaveLength(1);
  await expectAboard(divers[seated.indexOf(true)]);
  await told(divers[seated.indexOf(false)], "Every seat is taken");
  await expectSwimming(server, divers[seated.indexOf(false)]);

  await boardBoth(await addVehicle(server, ANGLER, offset(POOL, 2, 0, 3)));
  for (const diver of divers) await diver.until(() => diver.parent?.name === ANGLER, "the Angler");
  const eyes = divers.map((diver) => diver.self.attachment.offset.y);
  expect(Math.abs(eyes[0] - eyes[1])).toBeCloseTo(19.5);
});

test("board one vehicle from another", async () => {
  const { diver, seamoth } = await setOut();
  await board(diver, await addVehicle(server, ANGLER, offset(POOL, 0, 0, 4)));
  await diver.until(() => gauge(diver, "vehicle_depth") === 400, "the Angler's gauges");
  await board(await diverAt(server), seamoth);
  await expectJustOne(seamoth);
  await getOut(server, diver);
});

test("leave it 2 km away, and come back", async () => {
  const { diver, seamoth } = await setOut();
  await getOut(server, diver);
  // The game sets a diver down twice, and the second time would undo a move of the diver's own.
  await server.lua(
    `(...):set_pos(vector.new(2100, 0, 0))
     local timeout = core.settings:get("server_unload_unused_data_timeout")
     core.settings:set("server_unload_unused_data_timeout", "1")
     probe.wait_until(function() return #skiff.entities("${SEAMOTH}") == 0 end, "the map to unload")
     core.settings:set("server_unload_unused_data_timeout", timeout)`,
    diver,
  );
  await told(diver, "Seamoth");
  await diver.moveTo(offset(POOL, 3, -1, 0));
  await expectJustOne(seamoth);
  expect(distance(await seamoth.pos(), POOL)).toBeLessThan(0.1);
  await board(diver, seamoth);
  await getOut(server, diver);
});

test.each([
  [
    "beside a wall",
    [
      [-2, -4, -4],
      [-2, 4, 4],
    ],
    (pos) => pos.x > POOL.x + 1,
  ],
  [
    "in a cell of rock",
    [
      [-2, -2, -2],
      [2, 2, 2],
    ],
    (pos) => distance(pos, POOL) < 1.3,
  ],
])("get out %s", async (_where, [from, to], isRight) => {
  const { diver } = await setOut();
  await diver.look(0, 0);
  await server.lua(
    `local from, to, pool = ...
     probe.fill(from, to, "sub_core:stone")
     probe.fill(pool:subtract(1), pool:add(1), "sub_core:shallows_water")`,
    offset(POOL, ...from),
    offset(POOL, ...to),
    POOL,
  );
  await getOut(server, diver);
  expect(diver.position).toSatisfy(isRight);
  const body = await server.lua(
    `return #core.find_nodes_in_area((...):offset(-0.3, 0, -0.3):round(), (...):offset(0.3, 1.77, 0.3):round(), "sub_core:stone")`,
    diver.position,
  );
  expect(body).toBe(0);
});

test("a rider is seated again when a mod clears the objects, and let go when it detaches them", async () => {
  const { diver, seamoth } = await setOut();
  const before = diver.parent;
  // The new view is there before the rider is looked at, as happens by chance.
  await seamoth.lua(`v.object:remove() core.add_entity(v.kept.pos, v.name, "view of " .. v.kept.id)`);
  await diver.until(() => diver.parent && diver.parent !== before, "a new view");
  await expectAboard(diver);
  await expectJustOne(seamoth);
  await server.lua("(...):set_detach()", diver);
  await expectSwimming(server, diver);
});

test("the original's Seamoth keeps its waypoint and its damage, even if the map wakes it twice", async () => {
  await diverAt(server);
  const saved = await server.lua(
    `return core.serialize({ sub_nav.set_waypoint(..., { name = "Old" }), 45 })`,
    POOL,
  );
  const seamoth = await addVehicle(server, SEAMOTH, POOL, saved);
  await server.lua("core.add_entity(...) probe.step()", POOL, SEAMOTH, saved);
  expect((await seamoth.data()).hp).toBe(45);
  const counts = `return { #skiff.entities(...), #skiff.waypoints("Old"), #skiff.waypoints("Seamoth") }`;
  expect(await server.lua(counts, SEAMOTH)).toEqual([1, 1, 0]);
});

test("kill the server aboard, with the lights on", async () => {
  const { diver, seamoth } = await setOut();
  await diver.look(0, 0);
  await server.until("skiff.glowing(..., 16) > 0", POOL);
  // The engine first saves mod storage after 10 s. A step is at least 0.05 s, so these span two more saves.
  await server.until("core.get_server_uptime() > 10.5");
  await server.lua("probe.step(14)");
  await server.crash();
  await server.lua("probe.emerge((...):subtract(16), (...):add(16))", POOL);
  expect(await server.lua("return skiff.glowing(..., 16)", POOL)).toBeGreaterThan(0);
  const back = await server.join(diver.name);
  await expectAboard(back);
  await expectJustOne(seamoth);
  expect(back.count("sub_core:gold")).toBe(0);
  await getOut(server, back);
  await server.until("skiff.glowing(..., 16) == 0", POOL);
});

test("restart aboard", async () => {
  const { diver, seamoth } = await setOut();
  await seamoth.punch({ normal: 15 });
  await server.restart();
  const back = await server.join(diver.name);
  await expectAboard(back);
  expect(gauge(back, "vehicle_hull")).toBe(75);
  await expectJustOne(seamoth);
  await getOut(server, back);
});
