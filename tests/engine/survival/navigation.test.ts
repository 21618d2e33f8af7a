import { expect, test } from "vitest";
import { plainText, useServer } from "../../support/index";
import { has, sceneOn, sees, told } from "./scene";

const server = useServer({
  mods: {
    chart: `sub_nav.register_on_load(function() sub_nav.set_waypoint(vector.new(0, -5, 300), { name = "Wreck", image = "waypoint_default.png" }) end)`,
  },
});
const { inPod, inWater } = sceneOn(server);
const all = () =>
  server.lua(
    `local all = {} for pos, defs in sub_nav.waypoint_pairs() do table.insert(all, core.get_translated_string("", defs.name) .. core.pos_to_string(pos)) end return all`,
  );
const marker = (diver, name) =>
  [...diver.hud.values()].find((element) => element.type === "waypoint" && plainText(element.name) === name);

test("on_load callbacks run once in a world, and waypoints are saved with their moves", async () => {
  const id = await server.lua(
    `local id = sub_nav.set_waypoint(vector.new(1, 2, 3), { name = "Drifter" }) sub_nav.move_waypoint(id, vector.new(4, 5, 6)) return id`,
  );
  await server.restart();
  expect(await all()).toEqual(["Lifepod 5(0,1,0)", "Wreck(0,-5,300)", "Drifter(4,5,6)"]);
  const answers = await server.lua(
    `local id = ...
     local existed = sub_nav.move_waypoint(id, vector.zero())
     sub_nav.remove_waypoint(id)
     sub_nav.remove_waypoint(id)
     local next_id = sub_nav.set_waypoint(vector.zero(), {})
     sub_nav.remove_waypoint(next_id)
     return { existed, sub_nav.move_waypoint(id, vector.zero()), next_id > id, #sub_nav.registered_on_loads }`,
    id,
  );
  expect(answers).toEqual([true, false, true, 2]);
});

test("a waypoint shows on joining, follows its moves, and hides when near or removed", async () => {
  const diver = await inPod();
  await diver.until(() => marker(diver, "Wreck"), "the wreck's marker");
  expect(marker(diver, "Lifepod 5")).toBeUndefined();
  const shownAtOnce = await server.lua(
    `local player = ...
     local function count() local n = 0 for _ in pairs(player:hud_get_all()) do n = n + 1 end return n end
     local before = count()
     local id = sub_nav.set_waypoint(vector.new(50, 0, 0), { name = "Drifter", dist = 5 })
     sub_nav.update(player)
     local shown = count() - before
     sub_nav.move_waypoint(id, player:get_pos())
     sub_nav.update_all()
     local hidden = count() - before
     sub_nav.move_waypoint(id, vector.new(60, 0, 0))
     return { id, shown, hidden }`,
    diver,
  );
  expect(shownAtOnce.slice(1)).toEqual([2, 0]);
  await diver.until(() => marker(diver, "Drifter")?.world_pos.x === 60, "the marker");
  await server.lua("sub_nav.move_waypoint(..., vector.new(70, 0, 0))", shownAtOnce[0]);
  await diver.until(() => marker(diver, "Drifter")?.world_pos.x === 70, "the marker to move");
  await server.lua("sub_nav.remove_waypoint(...)", shownAtOnce[0]);
  await diver.until(() => !marker(diver, "Drifter"), "the marker to go");
});

test("the PDA hides a waypoint from one player, and renames and colours it for all", async () => {
  const [diver, friend] = [await inPod(), await inPod()];
  await diver.click("Waypoints");
  await diver.click("show_2");
  await diver.until(() => !marker(diver, "Wreck"), "the marker to hide");
  await diver.click("rename_2");
  await diver.click("Save", { name: "  Big wreck " });
  await diver.click("colour_2_4");
  await friend.until(
    () => marker(friend, "Big wreck") && friend.hudElement("waypoint:2:icon").text.endsWith("#FF6257"),
    "the change",
  );
  await server.leave(diver);
  const again = await server.join(diver.name);
  expect(marker(again, "Big wreck")).toBeUndefined();
  await again.click("Waypoints");
  await again.click("Hidden");
  await again.until(() => marker(again, "Big wreck"), "the marker");
});

test("a beacon's name is limited and stays text, and taking the beacon removes its waypoint", async () => {
  const { diver, spot } = await inWater("sub_nav:item_beacon");
  await diver.secondaryUse();
  await diver.click("Save", { name: "é".repeat(25) });
  await told(diver, "1 to 24 characters");
  await diver.click("Save", { name: "\x1b(c@#f00)a]b;c,\\@1^[x\nÅ" });
  const name = "a]b;c,\\@1^[x Å";
  expect(diver.form).toBeUndefined();
  await diver.until(() => marker(diver, name)?.name === name, "the name as plain text");
  const beacon = await sees(diver, "sub_nav:beacon");
  await diver.lookAt(spot);
  await told(diver, `${name}\nRight click`);
  await diver.click("Waypoints");
  expect(diver.inventoryForm.text).toContain(name);
  await diver.rightClick(beacon);
  await diver.click("Take it");
  await has(diver, "sub_nav:item_beacon", 1);
  await diver.until(() => !marker(diver, name), "the marker to go");
});

test("a beacon is not set out in the lifepod", async () => {
  const diver = await inPod("sub_nav:item_beacon");
  await diver.secondaryUse();
  await told(diver, "in the water");
  expect(diver.count("sub_nav:item_beacon")).toBe(1);
});
