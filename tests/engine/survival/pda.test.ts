import { expect, test } from "vitest";
import { loadFailure, useServer } from "../../support/index";
import { has, sceneOn } from "./scene";

const server = useServer({
  mods: {
    kit: `
      local function note(player, event)
        local meta = player:get_meta()
        meta:set_string("events", meta:get_string("events") .. event .. " ")
      end
      for name, slot in pairs({ cap = "head", hood = "head", chip = "chips" }) do
        core.register_craftitem("kit:" .. name, {
          _equip = slot,
          _on_equip = function(player) note(player, "+" .. name) end,
          _on_unequip = function(player) note(player, "-" .. name) end,
        })
      end

      sfinv.register_page("kit:notes", {
        title = "Notes",
        get = function(self, player, context)
          return sfinv.make_formspec(player, context, "button[0,0;3,1;count;Count " .. (context.count or 0) .. "]", true)
        end,
        on_enter = function(self, player) note(player, "enter") end,
        on_leave = function(self, player) note(player, "leave") end,
        on_player_receive_fields = function(self, player, context, fields)
          context.count = (context.count or 0) + (fields.count and 1 or 0)
          sfinv.set_player_inventory_formspec(player)
        end,
      })
      sfinv.register_page("kit:secret", {
        title = "Secret",
        is_in_nav = function() return false end,
        get = function(self, player, context) return sub_inv.make_formspec(player, context, "label[1,1;Hush]") end,
      })`,
  },
});
const { inPod } = sceneOn(server);

/** The callbacks since the last call. */
const events = (diver) =>
  server.lua(
    `local meta = (...):get_meta() local events = meta:get_string("events") meta:set_string("events", "") return events:trim()`,
    diver,
  );
const lists = (form) =>
  form.elements.filter(({ type }) => type === "list").map(({ args }) => `${args[1]} ${args[3]}`);

test("the PDA has 48 slots on the left and seven for equipment", async () => {
  const diver = await inPod();
  expect(lists(diver.inventoryForm)).toEqual([
    "main 6,8",
    "body 1,1",
    "chips 2,1",
    "feet 1,1",
    "hands 1,1",
    "head 1,1",
    "tank 1,1",
  ]);
  await diver.until(() => diver.hotbarSize === 6, "a hotbar of six");
});

test("a slot takes one item of its kind, and the hand cannot be taken out", async () => {
  const diver = await inPod("kit:cap 3", "sub_core:gold");
  await diver.moveItem("sub_core:gold", { list: "head", slot: 0 });
  await diver.moveItem("kit:cap", { list: "feet", slot: 0 });
  await diver.moveItem("sub_core:gold", { list: "equip" });
  await diver.moveItem({ list: "hand", slot: 0 }, 9);
  await diver.moveItem("kit:cap", { list: "head", slot: 0 });
  await diver.moveItem("kit:cap", { list: "head", slot: 0 });
  expect([
    diver.count("kit:cap"),
    diver.count("kit:cap", "head"),
    diver.count("sub_core:gold"),
    diver.count("sub_core:hand"),
  ]).toEqual([2, 1, 1, 0]);
  expect(await events(diver)).toBe("+cap");
});

test("the callbacks fire once through swaps, shift-clicks, drops and changes by mods", async () => {
  const diver = await inPod("kit:cap", "kit:hood", "kit:chip", "sub_core:gold");
  await diver.moveItem("kit:cap", { list: "equip" });
  expect(await events(diver)).toBe("+cap");
  await diver.moveItem("kit:hood", { list: "head", slot: 0 });
  expect(await events(diver)).toBe("-cap +hood");
  await diver.moveItem("kit:cap", { list: "equip" });
  expect([await events(diver), diver.count("kit:hood")]).toEqual(["-hood +cap", 1]);
  await diver.moveItem({ list: "head", slot: 0 }, 3);
  expect([await events(diver), diver.count("kit:cap", "head")]).toEqual(["", 1]);
  await diver.moveItem({ list: "head", slot: 0 }, { list: "main" });
  expect(await events(diver)).toBe("-cap");
  await diver.moveItem("kit:chip", { list: "chips", slot: 0 });
  await diver.moveItem({ list: "chips", slot: 0 }, { list: "chips", slot: 1 });
  await diver.dropItem({ list: "chips", slot: 1 });
  expect(await events(diver)).toBe("+chip -chip");
  await server.lua(`(...):get_inventory():set_stack("head", 1, "kit:hood")`, diver);
  await server.until(`(...):get_meta():get_string("events") == "+hood "`, diver);
});

test("gear stays on through death, and is taken off and put on once over a rejoin or a restart", async () => {
  let diver = await inPod("kit:cap");
  await diver.moveItem("kit:cap", { list: "equip" });
  await server.lua("(...):set_hp(0)", diver);
  await diver.respawn();
  expect([await events(diver), diver.count("kit:cap", "head")]).toEqual(["+cap", 1]);
  await server.leave(diver);
  diver = await server.join(diver.name);
  expect(await events(diver)).toBe("-cap +cap");
  await server.restart();
  diver = await server.join(diver.name);
  expect(await events(diver)).toBe("-cap +cap");
});

test("a tank, fins and a compass go on with a right click, and work", async () => {
  const diver = await inPod(
    "sub_crafts:o2_tank",
    "sub_crafts:double_o2_tank",
    "sub_crafts:fins",
    "sub_crafts:compass",
  );
  const oxygen = (seconds) =>
    diver.until(() => diver.hudElement("oxygen:value")?.text === `${seconds}`, `${seconds} s of oxygen`);
  await diver.secondaryUse();
  await oxygen(75);
  for (const slot of [1, 2, 3]) {
    await diver.wield(slot);
    await diver.secondaryUse();
  }
  await has(diver, "sub_crafts:o2_tank", 1);
  await oxygen(135);
  await diver.until(() => diver.hudElement("compass")?.type === "compass", "the compass");
  await diver.moveTo({ x: 0, y: -4, z: 0 });
  await diver.until(() => Math.abs(diver.physics.speed_walk - 1.43) < 0.001, "a faster swim");
  await diver.moveItem({ list: "chips", slot: 0 }, { list: "main" });
  await diver.until(() => !diver.hudElement("compass"), "no compass");
});

test("databank entries form a tree, stay text, cannot be changed, and are saved as nested tables", async () => {
  const diver = await inPod();
  const text = "Found copper; north [of] the pod, \\ <b>there</b>.";
  const saved = await server.lua(
    `local player, text = ...
     sub_inv.add_databank_entry(player, "Day one", text, "Logs", "Mine")
     sub_inv.add_databank_entry(player, "Day one", "Rewritten", "Logs", "Mine")
     sub_inv.add_databank_entry(player, "Loose", "No category")
     return core.deserialize(player:get_meta():get_string("databank"))`,
    diver,
    text,
  );
  expect(saved).toMatchObject({ Logs: { Mine: { "Day one": text } }, Loose: "No category" });
  await diver.click("Databank");
  await diver.click("Day one");
  await diver.until(() => diver.inventoryForm.text.includes(text), "the entry");
  const row = Number(diver.inventoryForm.button("Day one").name.replace("row_", ""));
  await diver.click(`row_${row - 2}`);
  await diver.until(() => !diver.inventoryForm.button("Day one"), "the category to close");
});

test("a damaged databank is reported and kept aside", async () => {
  const diver = await inPod();
  server.expectLog(/databank of diver\d+ is damaged/);
  const kept = await server.lua(
    `local player = ...
     player:get_meta():set_string("databank", "return {Logs=")
     sub_inv.add_databank_entry(player, "New", "Text")
     return player:get_meta():get_string("damaged databank")`,
    diver,
  );
  expect(kept).toBe("return {Logs=");
});

test("another mod's sfinv page is a tab of the PDA, beside the inventory", async () => {
  const diver = await inPod();
  expect(diver.inventoryForm.button("Secret")).toBeUndefined();
  await diver.click("Notes");
  expect(lists(diver.inventoryForm)).toEqual(["main 6,8"]);
  await diver.click("Count 0");
  expect(diver.inventoryForm.button("Count 1")).toBeDefined();
  const pages = await server.lua(
    `local player = ...
     local before = sfinv.get_page(player)
     sfinv.override_page("kit:notes", { title = "Jottings" })
     sfinv.set_page(player, "kit:secret")
     return { before, sfinv.get_or_create_context(player).page, sfinv.get_homepage_name(player), sfinv.pages["kit:notes"].name }`,
    diver,
  );
  expect(pages).toEqual(["kit:notes", "kit:secret", "sfinv:crafting", "kit:notes"]);
  expect(await events(diver)).toBe("enter leave");
  expect(diver.inventoryForm.text).toMatch(/Jottings[^]*Hush/);
  expect(lists(diver.inventoryForm)).toEqual([]);
  await server.leave(diver);
  expect(await server.lua("return sfinv.contexts[...]", diver.name)).toBeUndefined();
});

test.each([
  [`core.register_craftitem("bad:hat", { _equip = "hat" })`, /bad:hat.*field "_equip" must be one of/],
  [`sfinv.register_page("bad:page", { title = "Page" })`, /field "get" must be a function/],
  [`sub_crafts.register_craft({ output = "sub_core:gold", recipe = {} })`, /field "output" must be a list/],
  [
    `sub_crafts.register_craft({ output = { "sub_core:gold" }, recipe = { "bad:ore 2" } })`,
    /field "recipe" names "bad:ore 2"/,
  ],
])("a wrong definition fails at load, by name: %s", async (code, problem) => {
  const error = await loadFailure({ mods: { bad: code } });
  expect(error).toContain('Mod "bad"');
  expect(error).toMatch(problem);
});
