import { copyFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startTestServer } from "../../support/index";
import { has, LOCKER, sceneOn } from "./scene";

const FILES = ["map.sqlite", "players.sqlite", "mod_storage.sqlite"];

test("whichever file a crash leaves behind the others, a moved item is in just one place", async () => {
  const server = await startTestServer();
  const saves = mkdtempSync(join(tmpdir(), "subnodeica-saves-"));
  onTestFinished(() => rmSync(saves, { recursive: true }));
  const stopAs = async (name) => {
    await server.stop();
    cpSync(server.worldDir, join(saves, name), { recursive: true });
  };
  const atLocker = async (name) => {
    const diver = await server.join(name);
    await server.lua("probe.emerge(...)", LOCKER);
    await diver.rightClick(LOCKER);
    return diver;
  };

  const { name } = await sceneOn(server).inPod("sub_core:gold 3");
  await stopAs("before");
  await server.start();
  const diver = await atLocker(name);
  await diver.moveItem("sub_core:gold", { node: LOCKER, list: "main", slot: 10 });
  await has(diver, "sub_core:gold", 0);
  await stopAs("after");

  for (const older of FILES) {
    for (const file of FILES)
      copyFileSync(join(saves, file === older ? "before" : "after", file), join(server.worldDir, file));
    await server.start();
    const counts = await server.lua(
      `local player, pos = ...
       return { player:get_inventory():get_stack("main", 1), core.get_inventory({ type = "node", pos = pos }):get_stack("main", 11) }`,
      await atLocker(name),
      LOCKER,
    );
    expect(counts, older).toEqual(older === FILES[2] ? ["sub_core:gold 3", ""] : ["", "sub_core:gold 3"]);
    await server.stop();
  }
});

test("a damaged copy leaves the inventory as the engine saved it, however short the first visit was", async () => {
  const server = await startTestServer();
  const storage = `sub_loader.require("sub_core/runtime/storage").storage`;
  const diver = await server.join("brief");
  await server.until(`${storage}:contains("carried brief")`);
  await server.lua(`(...):get_inventory():add_item("main", "sub_core:gold 3")`, diver);
  await server.leave(diver);
  await server.lua(`${storage}:set_string("carried brief", "return {")`);
  server.expectLog(/The copy of "carried brief" is damaged/);
  const again = await server.join("brief");
  expect(await server.lua(`return (...):get_inventory():get_stack("main", 1)`, again)).toBe(
    "sub_core:gold 3",
  );
});
