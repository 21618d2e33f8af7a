import { expect, test } from "vitest";
import { useServer } from "../../support/index";
import { has, offset, pockets, sceneOn, sees, told, WATER } from "./scene";

const server = useServer();
const { inPod, inWater, nodeAt, setNode, meter, setMeters, pauseAirUse } = sceneOn(server);
const near = (spot, what) =>
  server.lua(
    "local pos, what = ... return (core.find_nodes_in_area(pos:subtract(14), pos:add(14), what))",
    spot,
    what,
  );
const databank = (diver) =>
  server.lua(
    `return core.get_translated_string("", (...):get_meta():get_string("databank"):gsub("\\\\27", "\\27"))`,
    diver,
  );

test("a scan drains the battery, keeps its progress over a rejoin, and writes the databank once", async () => {
  const { diver: first, spot } = await inWater("sub_crafts:scanner");
  await setNode(offset(spot, 0, 0, 0), "sub_core:coral_tube");
  // Just short of a quarter, and too slow to end before the diver has left.
  const usualSeconds = await server.lua(
    `local tube = sub_crafts.registered_scannables["sub_core:coral_tube"]
     local seconds = tube.seconds
     tube.seconds = 200
     ;(...):get_meta():set_float("sub_crafts:scanned sub_core:coral_tube", 0.249)
     return seconds`,
    first,
  );
  await told(first, "Left click: scan");
  await first.use(spot);
  await first.until(() => parseInt(first.hudElement("scan:value")?.text) >= 25, "a quarter of the scan");
  await server.leave(first);
  await server.lua(`sub_crafts.registered_scannables["sub_core:coral_tube"].seconds = ...`, usualSeconds);

  const diver = await server.join(first.name);
  expect(await meter(diver, "sub_crafts:scanned sub_core:coral_tube")).toBeGreaterThanOrEqual(0.25);
  expect(diver.wielded.wear).toBeGreaterThan(0);
  await diver.use(spot);
  await told(diver, "New in the databank: Giant coral tube");
  await diver.use(spot);
  await told(diver, "in your databank already");
  expect(await databank(diver)).toContain("will filter sea water");
});

test("fragments unlock a blueprint for the whole crew, for good; a spare one gives titanium", async () => {
  const { diver, spot } = await inWater("sub_crafts:scanner");
  const scanFragment = async (outcome) => {
    await setNode(spot, "sub_crafts:shallows_grav_trap_fragment");
    await server.lua(`core.get_meta(...):set_float("scanned", 0.8)`, spot);
    await diver.use(spot);
    await told(diver, outcome);
    expect(await nodeAt(spot)).toBe(WATER);
  };
  await scanFragment("Grav trap: 1 of 2 fragments");
  await scanFragment("New blueprint: Grav trap");
  await scanFragment("+ Titanium");
  await server.restart();
  const late = await inPod();
  await late.click("Blueprints");
  await late.click("Deployables");
  expect(late.inventoryForm.button("pin_sub_crafts--item_grav_trap")).toBeDefined();
});

test("a flashlight lights the water ahead until its battery is flat, and a fresh one swaps in", async () => {
  const { diver, spot } = await inWater("sub_crafts:flashlight 1 65480", "sub_crafts:battery 1 100");
  // Neither the light nor the notice lasts, so both are watched for from the start.
  await Promise.all([
    server.until(`core.find_node_near(..., 14, "group:sub_glow")`, spot),
    told(diver, "battery is empty"),
    diver.use(),
  ]);
  expect(await near(spot, "group:sub_glow")).toEqual([]);
  await diver.secondaryUse();
  await diver.until(() => diver.wielded.wear === 100, "the swap");
  expect(diver.inventory.main[1]).toMatchObject({ name: "sub_crafts:battery", wear: 65535 });
});

test("a trickle of power costs what it should, and seldom changes the tool", async () => {
  const { diver } = await inWater("sub_crafts:flashlight");
  const { wear, changes } = await server.lua(
    `local player, wear, changes = ..., 0, 0
     for _ = 1, 2400 do
       sub_loader.require("sub_crafts/tools/power").drawPower(player, 1 / 4800)
       if player:get_wielded_item():get_wear() ~= wear then changes = changes + 1 end
       wear = player:get_wielded_item():get_wear()
     end
     return { wear = wear, changes = changes }`,
    diver,
  );
  expect(wear / 65535).toBeCloseTo(0.5, 2);
  expect(changes).toBe(150);
});

test("its light goes when it is put away, and light that a crash left is cleared", async () => {
  const { diver, spot } = await inWater("sub_crafts:flashlight");
  await diver.use();
  await server.until(`core.find_node_near(..., 14, "group:sub_glow")`, spot);
  await diver.wield(1);
  await server.until(`not core.find_node_near(..., 14, "group:sub_glow")`, spot);
  await setNode(spot, "sub_core:forest_glow");
  await server.restart();
  await server.join(diver.name);
  await server.until(`core.get_node(...).name == "sub_core:forest_water"`, spot);
});

test("the repair tool mends the lifepod's recorder", async () => {
  const recorder = { x: -2, y: 3, z: -2 };
  const diver = await inPod("sub_crafts:repair_tool");
  await diver.use(recorder);
  await told(diver, "Survey from the descent");
  expect(await nodeAt(recorder)).toBe("sub_bases:console");
});

test("an air bladder lifts or gives a breath, once, and fills again in the air", async () => {
  const { diver } = await inWater("sub_crafts:air_bladder", "sub_crafts:air_bladder");
  await pauseAirUse(diver);
  await setMeters(diver, { breath: 10 });
  await diver.secondaryUse();
  await diver.secondaryUse();
  await told(diver, "bladder is empty");
  expect(await meter(diver, "breath")).toBe(25);
  await diver.wield(1);
  await diver.use();
  await diver.until(() => diver.pushes.some(({ y }) => y > 0), "a push upward");
  await diver.moveTo({ x: 0, y: 1.5, z: 0 });
  await diver.until(() => diver.inventory.main.every(({ wear }) => wear === 0), "both to fill");
});

test("a flare burns out, and a light stick can be taken back; both leave water", async () => {
  const { diver, spot } = await inWater("sub_crafts:item_flare 2", "sub_crafts:item_light_stick");
  await diver.secondaryUse();
  expect(await nodeAt(spot)).toBe("sub_crafts:shallows_flare");
  await diver.secondaryUse();
  await told(diver, "no room");
  expect(
    await server.lua(
      "local timer = core.get_node_timer(...) local seconds = timer:get_timeout() timer:start(0.1) return seconds",
      spot,
    ),
  ).toBe(300);
  await server.until(`core.get_node(...).name == "${WATER}"`, spot);
  await diver.wield(1);
  await diver.secondaryUse();
  expect(await server.lua("return core.get_node_light(..., 0)", spot)).toBe(14);
  await diver.punch(spot);
  await has(diver, "sub_crafts:item_light_stick", 1);
  expect([await nodeAt(spot), diver.count("sub_crafts:item_flare")]).toEqual([WATER, 1]);
});

test("the pathfinder's arrows point back along the trail, and can be called in", async () => {
  const { diver, spot } = await inWater("sub_crafts:pathfinder");
  await diver.use();
  await diver.moveTo(offset(diver.position, 4, 0, 0));
  await diver.use();
  const arrows = await near(spot, "group:trail_marker");
  const turns = await Promise.all(
    arrows.sort((a, b) => a.x - b.x).map((pos) => server.lua("return core.get_node(...).param2", pos)),
  );
  // South to where the diver was, then west to the first.
  expect(turns).toEqual([120, 60]);
  await diver.secondaryUse();
  expect(await Promise.all(arrows.map(nodeAt))).toEqual([WATER, WATER]);
});

test("a grav trap draws in dropped things, and can be taken back", async () => {
  const { diver, spot } = await inWater("sub_crafts:item_grav_trap");
  await diver.secondaryUse();
  const trap = await sees(diver, "sub_crafts:grav_trap");
  await server.lua(
    `local spot, trap = ...
     local item = core.add_item(spot:offset(5, -4, 5), "sub_core:gold")
     probe.wait_until(function() return item:get_pos():distance(trap) < 2 end, "the item to arrive")`,
    spot,
    trap.position,
  );
  await diver.rightClick(trap);
  await has(diver, "sub_crafts:item_grav_trap", 1);
});

test("a floating locker keeps its things over a restart, serves only who has it open, and packs up when empty", async () => {
  const { diver: first } = await inWater("sub_crafts:item_water_locker", "sub_core:gold 2");
  await first.secondaryUse();
  await first.rightClick(await sees(first, "sub_crafts:water_locker"));
  const detached = [...first.detached.keys()].find((name) => name.includes("water_locker"));
  await first.moveItem("sub_core:gold", { detached, slot: 4 });
  await first.click("Pack up");
  await told(first, "Empty the locker first");
  const thief = await inPod();
  await thief.moveItem({ detached, slot: 4 }, 0);
  expect(pockets(thief)).toEqual({});
  await server.restart();

  const diver = await server.join(first.name);
  await diver.rightClick(await sees(diver, "sub_crafts:water_locker"));
  expect(diver.objects.filter(({ name }) => name === "sub_crafts:water_locker")).toHaveLength(1);
  await diver.moveItem({ detached, slot: 4 }, { list: "main" });
  await diver.click("Pack up");
  await has(diver, "sub_crafts:item_water_locker", 1);
  expect(diver.count("sub_core:gold")).toBe(2);
  await diver.until(
    () => !diver.form && !diver.objects.some(({ name }) => name === "sub_crafts:water_locker"),
    "it to go",
  );
});
