import { expect, test } from "vitest";
import { debianModpack } from "../support/debian-mod";
import { useServer } from "../support/index";

const [LOW, HIGH] = [
  { x: 6, y: -4, z: 6 },
  { x: 8, y: -2, z: 8 },
];

const server = useServer({
  mods: { worldedit: await debianModpack("minetest-mod-worldedit") },
  settings: { default_privs: "interact, shout, worldedit" },
});

const count = (node: string, shift = 0) =>
  server.lua(
    `local low, high, node, shift = ... return #core.find_nodes_in_area(low:offset(shift, 0, 0), high:offset(shift, 0, 0), node)`,
    LOW,
    HIGH,
    node,
    shift,
  );

test("WorldEdit fills, copies and replaces the game's nodes", async () => {
  const diver = await server.join();
  await server.lua("probe.emerge(vector.new(0, -8, 0), vector.new(20, 0, 20))");
  await diver.chat("//fixedpos set1 6 -4 6");
  await diver.chat("//fixedpos set2 8 -2 8");
  await diver.chat("//set sub_core:stone");
  expect(await count("sub_core:stone")).toBe(27);
  await diver.chat("//copy x 5");
  await diver.chat("//replace sub_core:stone sub_core:shallows_water");
  expect([await count("sub_core:shallows_water"), await count("sub_core:stone", 5)]).toEqual([27, 27]);
});

test("its button in the PDA opens its menu, which leads back", async () => {
  const diver = await server.join();
  await diver.click("worldedit_gui");
  expect(diver.inventoryForm.text).toContain("Replace Nodes");
  await diver.click("worldedit_gui_exit");
  expect(diver.inventoryForm.text).toContain("Databank");
});
