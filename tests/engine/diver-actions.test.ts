import { expect, test } from "vitest";
import { joinRange, near, notes, RANGE, RANGE_MOD } from "../support/diver-range";
import { distance, useServer, type Diver, type Vector } from "../support/index";

const server = useServer({ mods: { range: RANGE_MOD } });

const positionOf = (diver: Diver) => server.lua<Vector>("return (...):get_pos()", diver);
const nodeAt = (position: Vector) => server.lua("return core.get_node(...).name", position);
const setNode = (position: Vector, name: string) => server.lua("core.set_node(...)", position, { name });
const give = (diver: Diver, slot: number, item: string) =>
  server.lua(`local p, i, item = ... p:get_inventory():set_stack("main", i + 1, item)`, diver, slot, item);

async function addBuoy(diver: Diver) {
  await server.lua(`core.add_entity(..., "range:buoy")`, near(2, 0, 0));
  return diver.until(() => diver.objects.find(({ name }) => name === "range:buoy"));
}

test("jumps to a far place, where the map is then sent and activated", async () => {
  const diver = await joinRange(server);
  const far = { x: -300, y: 300, z: 250.5 };
  await diver.moveTo(far);
  expect(await positionOf(diver)).toEqual(far);
  await diver.until(() => diver.hasBlockAt(far));
  await server.until(`core.compare_block_status(..., "active")`, far);
  await expect(diver.moveTo({ x: NaN, y: 0, z: 0 })).rejects.toThrow("not a position");
});

test("swims through the places between, no faster than asked", async () => {
  const diver = await joinRange(server);
  const start = performance.now();
  const swim = diver.swimTo(near(12, 0, 0), 4);
  const speed = await server.until<Vector>(`(...):get_velocity().x > 0 and (...):get_velocity()`, diver);
  await swim;
  expect(speed).toEqual({ x: 4, y: 0, z: 0 });
  expect(performance.now() - start).toBeGreaterThanOrEqual(3000);
  expect(await positionOf(diver)).toEqual(near(12, 0, 0));
});

test("follows the server's moves, and does not undo them", async () => {
  const diver = await joinRange(server);
  expect(diver.position).toEqual(RANGE);
  await server.lua("local p = ... p:add_pos(vector.new(1, 2, 3)) p:add_velocity(vector.new(0, 5, 0))", diver);
  expect(diver.position).toEqual(near(1, 2, 3));
  expect(diver.pushes).toContainEqual({ x: 0, y: 5, z: 0 });
  await diver.hold("sneak");
  expect(await positionOf(diver)).toEqual(near(1, 2, 3));
});

test("a move by the server outlasts a report that crossed it on the way", async () => {
  const diver = await joinRange(server);
  // The command moves the player, and the look that is sent right behind it still has the old position.
  await Promise.all([diver.chat("/lift"), diver.look(1, 0)]);
  await diver.sync();
  expect(diver.position).toEqual(near(0, 3, 0));
  expect(await positionOf(diver)).toEqual(near(0, 3, 0));
});

test("looks at a point, and holds keys", async () => {
  const diver = await joinRange(server);
  const { x, y, z } = diver.eye;
  await diver.lookAt({ x: x + 2, y: y - 1, z: z + 2 });
  const direction = await server.lua<Vector>("return (...):get_look_dir()", diver);
  expect(distance(direction, { x: 2 / 3, y: -1 / 3, z: 2 / 3 })).toBeLessThan(0.001);
  await diver.look(1, -0.5);
  const angles = await server.lua(
    "local p = ... return {p:get_look_horizontal(), p:get_look_vertical()}",
    diver,
  );
  expect(angles).toEqual([expect.closeTo(1), expect.closeTo(-0.5)]);

  const controls = () => server.lua("return (...):get_player_control()", diver);
  await diver.hold("up", "aux1", "dig");
  await diver.release("aux1");
  expect(await controls()).toMatchObject({ up: true, dig: true, aux1: false, jump: false, movement_y: 1 });
  await diver.release();
  expect(await controls()).toMatchObject({ up: false, dig: false, movement_y: 0 });
});

test("punches, digs, places and right-clicks nodes", async () => {
  const diver = await joinRange(server);
  const [block, console] = [near(3, 1, 0), near(0, 0, 2)];
  await setNode(block, "range:block");
  await setNode(console, "range:console");
  await diver.punch(block);
  await diver.rightClick(console);
  expect(await notes(server, diver)).toEqual([
    ["punch", block, near(2, 1, 0)],
    ["rightclick", console],
  ]);

  await give(diver, 1, "range:block 2");
  await diver.wield("range:block");
  await diver.place(block);
  expect(await nodeAt(near(3, 2, 0))).toBe("range:block");
  expect(diver.wielded.count).toBe(1);
  await diver.dig(block);
  expect(await nodeAt(block)).toBe("air");
});

test("cannot touch what is out of reach", async () => {
  const diver = await joinRange(server);
  await setNode(near(0, 0, 2), "range:block");
  await diver.moveTo(near(0, 0, 40));
  await diver.punch(near(0, 0, 2));
  expect(await notes(server, diver)).toEqual([]);
});

test("uses an item on nothing, a node and an object", async () => {
  const diver = await joinRange(server);
  const buoy = await addBuoy(diver);
  await give(diver, 20, "range:wand");
  await diver.wield("range:wand");
  await diver.use();
  await diver.use(near(0, 0, 2));
  await diver.use(buoy);
  await diver.secondaryUse();
  await diver.punch(buoy);
  expect(await notes(server, diver)).toEqual([
    ["use", "nothing"],
    ["use", "node"],
    ["use", "object"],
    ["secondary use", "nothing"],
    ["punch buoy", "range:wand"],
  ]);
  expect(diver.wielded).toMatchObject({ name: "range:wand", wear: 3000 });
  await expect(diver.wield("range:pebble")).rejects.toThrow(/has no range:pebble.*range:wand/);
  await expect(diver.wield(40)).rejects.toThrow("outside the hotbar");
});

test("boards an object and travels with it", async () => {
  const diver = await joinRange(server);
  const buoy = await addBuoy(diver);
  await diver.rightClick(buoy);
  await diver.until(() => diver.parent === buoy);
  expect(diver.self.attachment?.offset).toEqual({ x: 0, y: 5, z: 0 });
  await expect(diver.moveTo(RANGE)).rejects.toThrow("attached to range:buoy");
  await server.lua("local p, to = ... p:get_attach():set_pos(to)", diver, near(3, 3, 3));
  await diver.until(() => distance(diver.position, near(3, 3, 3)) === 0);
  await server.lua("(...):set_detach()", diver);
  await diver.until(() => !diver.parent);
});

test("moves items between its own, node and detached inventories, and drops them", async () => {
  const diver = await joinRange(server);
  const tray = { node: near(0, 0, 2), list: "tray" };
  await setNode(tray.node, "range:console");
  await server.lua(`core.create_detached_inventory("crate", {}):set_size("main", 2)`);
  await give(diver, 0, "range:pebble 10");

  await diver.moveItem(0, 3, 4);
  expect(diver.inventory.main!.slice(0, 4).map(({ count }) => count)).toEqual([6, 0, 0, 4]);
  await diver.moveItem(3, { ...tray, slot: 1 });
  await diver.moveItem("range:pebble", { detached: "crate" }, 1);
  await diver.moveItem({ ...tray, slot: 1 }, { detached: "crate", slot: 1 }, 3);
  const trayItems = `return core.get_meta(...):get_inventory():get_list("tray")`;
  expect(await server.lua(trayItems, tray.node)).toEqual(["", "range:pebble"]);
  expect(diver.detached.get("crate")!.main!.map(({ count }) => count)).toEqual([1, 3]);

  await diver.dropItem("range:pebble", 2);
  expect(diver.count("range:pebble")).toBe(3);
  await server.lua(`core.remove_detached_inventory("crate")`);
  expect(diver.detached.has("crate")).toBe(false);
});

test("fills in and clicks named, inventory and node forms", async () => {
  const diver = await joinRange(server);
  await server.lua(
    `core.show_formspec(..., "range:ask", "size[4,4]field[0,0;3,1;who;Name;nobody]button[0,1;2,1;more;More]"
      .. "button_exit[0,2;2,1;ok;" .. core.formspec_escape(core.translate("range", "Yes; @1]", "go")) .. "]")`,
    diver.name,
  );
  await diver.untilForm("range:ask");
  await diver.click("more");
  await diver.click("Yes; go]", { who: "Zoë" });
  expect(diver.form).toBeUndefined();

  await server.lua(`(...):set_inventory_formspec("size[4,4]tabheader[0,0;tabs;One,Two;1]")`, diver);
  await diver.click("Two");

  const console = near(0, 0, 2);
  await setNode(console, "range:console");
  diver.openNodeForm(console, await server.lua(`return core.get_meta(...):get_string("formspec")`, console));
  await diver.click("Go");

  expect(await notes(server, diver)).toEqual([
    ["fields", "range:ask", { who: "nobody", more: "More" }],
    ["fields", "range:ask", { who: "Zoë", ok: "Yes; go]", quit: "true" }],
    ["fields", "", { tabs: "2" }],
    ["node fields", console, { code: "1234", go: "Go", quit: "true" }],
  ]);
});

test("chats, dies and respawns", async () => {
  const diver = await joinRange(server);
  expect(await diver.chat("/echo ünï 🐟")).toContain("Heard ünï 🐟");
  expect(diver.rawMessages.join()).toContain("\x1b(c@#f00)");

  await server.lua("(...):set_hp(0)", diver);
  expect(diver).toMatchObject({ dead: true, deaths: 1, hp: 0 });
  await diver.respawn();
  expect(await server.lua("return (...):get_hp()", diver)).toBeGreaterThan(0);
  expect(distance(diver.position, RANGE)).toBeGreaterThan(50);
});
