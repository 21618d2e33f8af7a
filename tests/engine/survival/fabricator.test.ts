import { expect, test } from "vitest";
import { useServer } from "../../support/index";
import { fabricate, FABRICATOR, has, LOCKER, pockets, sceneOn, sees, told } from "./scene";

const server = useServer({
  mods: {
    shop: `
      sub_crafts.register_craft({ category = "toys", output = { "sub_core:lead", "sub_core:lead" }, recipe = { "sub_core:gold", "sub_core:gold 2" } })
      sub_crafts.register_craft({
        type = "anvil", category = "big", subcategory = "heavy",
        output = { "shop:statue" }, output_icon = "sub_core_gold.png", output_tooltip = "Gold [statue]",
        recipe = { "sub_core:gold 2" },
      })`,
  },
});
const { inPod, fillPockets } = sceneOn(server);
const TOOLS = ["Personal", "Tools"];
const lockerHolds = () =>
  server.lua(
    `local items = {} for _, stack in ipairs(core.get_meta(...):get_inventory():get_list("main")) do if not stack:is_empty() then table.insert(items, stack:to_string()) end end return items`,
    LOCKER,
  );

test("the lifepod's locker holds supplies, for one who has it open", async () => {
  const diver = await inPod();
  const first = { node: LOCKER, slot: 0 };
  await diver.moveItem(first, 0);
  expect(pockets(diver)).toEqual({});
  await diver.rightClick(LOCKER);
  await diver.moveItem(first, 0);
  expect(pockets(diver)).toEqual({ "sub_crafts:filtered_water": 4 });
});

test("the tree shows what you have and lack; making uses it up, with a sound and an animation", async () => {
  const diver = await inPod("sub_core:titanium 5");
  await diver.rightClick(FABRICATOR);
  await diver.click("Personal");
  expect(diver.form.text).toMatch(/Oxygen tank\n5\/3\nTitanium\n.*\nMake[^]*Fins\n0\/2\nRubber\n.*\nLacking/);
  await diver.click("sub_crafts--o2_tank");
  await has(diver, "sub_crafts:o2_tank", 1);
  expect(diver.count("sub_core:titanium")).toBe(2);
  await sees(diver, "sub_crafts:print");
  await diver.until(() => diver.sounds.some(({ name }) => name === "sub_crafts_fabricate"), "the sound");
  await diver.until(() => diver.form.text.includes("Made: Oxygen tank"), "the end of the animation");
});

test("it takes from the inventory first, then from lockers nearby, and makes missing parts", async () => {
  const diver = await inPod("sub_core:item_acidshroom");
  await server.lua(
    `core.get_meta(...):get_inventory():set_list("main", { "sub_core:item_acidshroom 2", "sub_core:copper" })
     core.add_entity(vector.new(0, -3, 0), "sub_crafts:water_locker", core.serialize({ "sub_core:salvage" }))
     core.add_entity(vector.new(0, -3, 30), "sub_crafts:water_locker", core.serialize({ "sub_core:titanium" }))`,
    LOCKER,
  );
  await fabricate(diver, TOOLS, "sub_crafts:scanner");
  await has(diver, "sub_crafts:scanner", 1);
  expect(pockets(diver)).toEqual({ "sub_crafts:scanner": 1, "sub_core:titanium": 3 });
  expect(await lockerHolds()).toEqual(["sub_core:item_acidshroom"]);
});

test("crafting is all or nothing, and a refusal says why", async () => {
  const diver = await inPod("sub_core:titanium 5", "sub_core:creepvine_seeds 2");
  await fabricate(diver, TOOLS, "sub_crafts:flashlight");
  expect(diver.form.text).toContain("You lack: Battery ×1, Glass ×1");
  await diver.submit(diver.form.name, { "sub_crafts--pathfinder": "" });
  expect(diver.form.text).toContain("Scan its fragments");
  await fillPockets(diver);
  await diver.click("sub_crafts--knife");
  expect(diver.form.text).toContain("inventory is full");
  await has(diver, "sub_crafts:fins", 46);
  expect(pockets(diver)).toEqual({
    "sub_core:titanium": 5,
    "sub_core:creepvine_seeds": 2,
    "sub_crafts:fins": 46,
  });
});

test("a tool has the charge of the battery that went into it", async () => {
  const diver = await inPod("sub_crafts:battery 1 60000", "sub_crafts:battery 1 20000", "sub_crafts:glass");
  await fabricate(diver, TOOLS, "sub_crafts:flashlight");
  await has(diver, "sub_crafts:flashlight", 1);
  expect(diver.inventory.main.slice(0, 2)).toMatchObject([
    { wear: 60000 },
    { name: "sub_crafts:flashlight", wear: 20000 },
  ]);
});

test("a mod's recipe appears under its own category, and separate outputs come as separate stacks", async () => {
  const diver = await inPod("sub_core:gold 3");
  await fabricate(diver, ["Toys"], "sub_core:lead");
  await has(diver, "sub_core:lead", 2);
  expect(diver.inventory.main.slice(0, 3).map(({ count }) => count)).toEqual([1, 1, 0]);
});

test("a form that was never shown, or is out of reach, makes nothing", async () => {
  const diver = await inPod("sub_core:titanium 9");
  const order = () => diver.submit("sub_crafts:workstation", { "sub_crafts--o2_tank": "" });
  await order();
  await diver.click("Blueprints");
  await diver.submit("", { "sub_crafts--o2_tank": "" });
  await diver.rightClick(FABRICATOR);
  await diver.moveTo({ x: 0, y: -3, z: 30 });
  await order();
  await diver.until(() => !diver.form, "the form to close");
  expect(await server.lua(`return (...):get_inventory():get_stack("main", 1)`, diver)).toBe(
    "sub_core:titanium 9",
  );
});

test("a pinned recipe is on the HUD, counts what is carried, and outlasts a rejoin", async () => {
  const first = await inPod("sub_core:titanium 2");
  await first.rightClick(FABRICATOR);
  await first.click("Personal");
  await first.click("pin_sub_crafts--o2_tank");
  await told(first, "2/3  Titanium");
  await server.leave(first);
  const diver = await server.join(first.name);
  await server.lua(`(...):get_inventory():add_item("main", "sub_core:titanium")`, diver);
  await told(diver, "3/3  Titanium");
  await diver.click("Blueprints");
  await diver.click("Personal");
  await diver.click("pin_sub_crafts--o2_tank");
  await diver.until(() => !diver.hudText.includes("Titanium"), "the pin to go");
});

test("get_recipe finds by type, item and place in the tree", async () => {
  const find = (...args) =>
    server.lua("local craft = sub_crafts.get_recipe(...) return craft and craft.recipe", ...args);
  const battery = ["sub_core:item_acidshroom 2", "sub_core:copper"];
  expect(await find("fabricator", "sub_crafts--battery")).toEqual(battery);
  expect(await find("fabricator", "sub_crafts--battery", "resources", "electronics")).toEqual(battery);
  expect(await find("fabricator", "sub_core--titanium", "resources")).toEqual(["sub_core:salvage"]);
  expect(await find("fabricator", "sub_crafts--battery", "resources", "basic")).toBeUndefined();
  expect(await find("anvil", "sub_crafts--battery")).toBeUndefined();
  expect(await server.lua(`return sub_crafts.get_recipe("fabricator", "sub_core--lead").type`)).toBe(
    "fabricator",
  );
});

test("can_do_recipe takes a definition or its list, and adds up repeats", async () => {
  const diver = await inPod("sub_core:gold", "sub_core:gold");
  const answers = await server.lua(
    `local inventory = (...):get_inventory()
     local statue, toy = sub_crafts.get_recipe("anvil", "shop--statue"), sub_crafts.get_recipe("fabricator", "sub_core--lead")
     local can = sub_crafts.can_do_recipe
     return { can(inventory, statue), can(inventory, statue.recipe), can(inventory, toy), can(inventory, toy.recipe) }`,
    diver,
  );
  expect(answers).toEqual([true, true, false, false]);
});

test("get_formspec serves a mod's own workstation, with buttons that get_recipe knows", async () => {
  const diver = await inPod("sub_core:gold 2");
  await server.lua(
    `local player = ... core.show_formspec(player:get_player_name(), "shop:anvil", sub_crafts.get_formspec(player, "anvil", "big", "heavy"))`,
    diver,
  );
  expect(diver.form.text).toMatch(/Big\nHeavy[^]*Gold \[statue\]\n2\/2/);
  expect(diver.form.formspec).toContain("sub_core_gold.png");
  expect(diver.form.button("Make").name).toBe("shop--statue");
});
