import { expect, test } from "vitest";
import { useServer } from "../../support/index";
import { has, offset, sceneOn, sees, WATER } from "./scene";

const server = useServer();
const { inPod, inWater, nodeAt, setNode } = sceneOn(server);

test("others see what a diver holds, and nothing is left when they go", async () => {
  const [watcher, diver] = [await inPod(), await inPod("sub_crafts:knife", "sub_crafts:scanner")];
  const held = await sees(watcher, "sub_core:held_item");
  const shown = `(...):get_children()[1]:get_properties().wield_item`;
  expect(await server.lua(`return ${shown}`, diver)).toBe("sub_crafts:knife");
  await diver.wield("sub_crafts:scanner");
  await server.until(`${shown} == "sub_crafts:scanner"`, diver);
  await server.leave(diver);
  await watcher.until(() => !watcher.objects.includes(held), "an empty hand");
});

test("a diver who is far off is marked by name, until they come near or leave", async () => {
  const [watcher, diver] = [await inPod(), await inPod()];
  const marker = () => watcher.hud.find(({ name }) => name === diver.name);
  await diver.moveTo({ x: 0, y: 30, z: 100 });
  expect((await watcher.until(marker, "a marker")).world_pos).toEqual({ x: 0, y: 30, z: 100 });
  await diver.moveTo({ x: 0, y: 30, z: 0 });
  await watcher.until(() => !marker(), "no marker");
  await diver.moveTo({ x: 0, y: 30, z: 100 });
  await watcher.until(marker, "a marker");
  await server.leave(diver);
  await watcher.until(() => !marker(), "no marker");
});

test("what is gathered comes back after 45 minutes, but not before a diver's eyes", async () => {
  const { diver, spot } = await inWater();
  const timeout = () => server.lua("return core.get_node_timer(...):get_timeout()", spot);
  const letTimePass = () => server.lua("core.get_node_timer(...):set(2700, 2700)", spot);
  await setNode(spot, "sub_core:shallows_salvage1");
  await diver.punch(spot);
  await has(diver, "sub_core:salvage", 1);
  expect([await nodeAt(spot), await timeout()]).toEqual([WATER, 2700]);
  await letTimePass();
  await server.until("core.get_node_timer(...):get_timeout() == 60", spot);
  expect(await nodeAt(spot)).toBe(WATER);
  await diver.moveTo(offset(spot, 0, 14, 0));
  await letTimePass();
  await server.until(`core.get_node(...).name == "sub_core:shallows_salvage1"`, spot);
});
