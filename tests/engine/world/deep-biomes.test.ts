import { expect, test } from "vitest";
import { useServer } from "../../support/index";
import { has, offset, sceneOn, told } from "../survival/scene";

const server = useServer();
const { inPod, inWater, nodeAt, setNode } = sceneOn(server);

/** The generated node of this name that is nearest to the heart of a biome, with open water above it. */
const findIn = (biome, node) =>
  server.lua(
    `local biome, node = ...
     local heart = sub_core.locate(biome)
     local low, high = heart:offset(-39, -15, -39), heart:offset(39, 15, 39)
     probe.emerge(low, high)
     local found = core.find_nodes_in_area(low, high, node)
     table.sort(found, function(a, b) return a:distance(heart) < b:distance(heart) end)
     for _, pos in ipairs(found) do
       if #core.find_nodes_in_area(pos:offset(0, 1, 0), pos:offset(0, 3, 0), "group:water") == 3 then return pos end
     end
     error("no " .. node .. " near " .. heart:to_string())`,
    biome,
    node,
  );

test.each([
  ["glowing_caverns", "magnetite"],
  ["grand_reef", "crystal"],
  ["deep_cavern", "nickel"],
])("%s generates %s, which a diver can gather", async (biome, ore) => {
  const outcrop = await findIn(`sub_core:${biome}`, `sub_core:${ore}_outcrop`);
  const diver = await inPod();
  await diver.moveTo(offset(outcrop, 0, 1, 0));
  await diver.punch(outcrop);
  await has(diver, `sub_core:${ore}`, 1);
  expect(await nodeAt(outcrop)).toBe(`sub_core:${biome}_water`);
});

const health = (diver) => server.lua("return (...):get_hp()", diver);

test("a vent scalds the diver above it, and spares the one beside it", async () => {
  const { diver: beside, spot } = await inWater();
  await setNode(spot, "sub_core:vent");
  const above = await inPod();
  await above.moveTo(offset(spot, 0, 3, 0));
  await told(above, "Scalding water: swim clear of the vent.");
  await server.until("(...):get_hp() <= 16", above);
  expect(await health(beside)).toBe(20);
});

test("brine stings a diver who sinks into it", async () => {
  const { diver, spot } = await inWater();
  await setNode(spot, "sub_core:brine");
  await diver.moveTo(spot);
  await server.until("(...):get_hp() < 20", diver);
  expect(await health(diver)).toBeLessThanOrEqual(18);
});
