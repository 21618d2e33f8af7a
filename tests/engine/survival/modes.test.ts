import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startTestServer } from "../../support/index";
import { fabricate, has, pockets, sceneOn } from "./scene";

const modeOf = (server) => server.lua("return sub_core.get_mode()");
const typeInWorldMt = (server, line) => appendFileSync(join(server.worldDir, "world.mt"), `${line}\r\n`);

test("hardcore is one life, stays with its world, and world.mt can end it", async () => {
  const server = await startTestServer({ settings: { subnodeica_mode: ' "Hardcore" ' } });
  const diver = await server.join("mortal");
  await server.lua(`(...):set_hp(0, { type = "drown" })`, diver);
  expect((await diver.untilForm()).text).toMatch(/You drowned[^]*one life/);
  await diver.submit("sub_core:last_dive", { btn_respawn: "" });
  expect(diver.dead).toBe(true);
  await diver.click("Leave").catch(() => undefined);
  await server.until(`core.get_player_by_name("mortal") == nil`);

  await server.restart({ settings: { subnodeica_mode: "freedom" } });
  expect(await modeOf(server)).toBe("hardcore");
  const again = await server.join("mortal");
  expect((await again.untilForm()).text).toMatch(/You drowned[^]*one life/);

  await server.stop();
  typeInWorldMt(server, "subnodeica_mode =  FREEDOM ");
  await server.start();
  const freed = await server.join("mortal");
  await freed.respawn();
  await server.lua(`(...):get_meta():set_float("thirst", 0)`, freed);
  await freed.until(() => freed.hud.some(({ text }) => text?.includes("glyph_health")), "the health gauge");
  expect(freed.hud.filter(({ text }) => /glyph_(food|water)/.test(text ?? ""))).toEqual([]);
  await server.lua(`(...):get_meta():set_float("hunger", 100) probe.step(25)`, freed);
  expect(await sceneOn(server).meter(freed, "hunger")).toBe(100);
});

test("Luanti's creative box gives free recipes, a list of items and no harm, until it is cleared", async () => {
  const server = await startTestServer({
    settings: { creative_mode: true, subnodeica_mode: "easy" },
    tolerateLog: [/subnodeica_mode is "easy", but must be one of survival, freedom/],
  });
  const diver = await sceneOn(server).inPod();
  await fabricate(diver, ["category_deployables"], "sub_crafts:item_grav_trap");
  await has(diver, "sub_crafts:item_grav_trap", 1);
  await diver.closeForm();

  await diver.click("Items");
  await diver.click("find", { search: " Copper  WIRE" });
  const offers = diver.inventoryForm.buttons.filter(({ name }) => name.startsWith("take_"));
  expect(offers.map(({ name }) => name)).toEqual(["take_sub_crafts--copper_wire"]);
  await diver.click(offers[0].name);
  await diver.moveItem("sub_crafts:item_grav_trap", { detached: "sub_inv_bin", list: "main", slot: 0 });
  await diver.submit("", { "take_sub_core--hand": "" });
  expect(pockets(diver)).toEqual({ "sub_crafts:copper_wire": 10 });
  expect(await server.lua("local player = ... player:set_hp(0) return player:get_hp()", diver)).toBe(20);

  await server.restart({ settings: {} });
  expect(await modeOf(server)).toBe("survival");
  const later = await server.join();
  expect(later.inventoryForm.text).not.toContain("Items");
  await later.submit("", { "take_sub_crafts--copper_wire": "" });
  expect(pockets(later)).toEqual({});
});
