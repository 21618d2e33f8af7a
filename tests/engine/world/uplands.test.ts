import { expect, test } from "vitest";
import { useServer } from "../../support/index";
import { has, offset, sceneOn } from "../survival/scene";

const server = useServer({ seed: 42 });
const { inPod, nodeAt, meter, setMeters } = sceneOn(server);

/** Generates pieces of a biome's floor between two heights, a few at most, until one has the node. */
const grown = (biome, node, low, high) =>
  server.lua(
    `local biome, node, low, high = ...
     local start, tries = sub_core.locate(biome), 0
     for i = 0, 4000 do
       local x, z = math.round(start.x + 14 * i ^ 0.5 * math.cos(i * 2.4)), math.round(start.z + 14 * i ^ 0.5 * math.sin(i * 2.4))
       local pos = vector.new(x, sub_core.get_floor_height(x, z) or low - 1, z)
       if pos.y >= low and pos.y <= high and sub_core.get_biome_at(pos) == biome then
         probe.emerge(pos:subtract(24), pos:add(24))
         local found = core.find_node_near(pos, 24, node)
         tries = tries + 1
         if found or tries == 6 then return found end
       end
     end`,
    biome,
    node,
    low,
    high,
  );

async function beside(pos, ...items) {
  expect(pos).toBeDefined();
  const diver = await inPod(...items);
  // Its eyes are at the node, as all around may be rock.
  await diver.moveTo(offset(pos, 0, -1.5, 0));
  return diver;
}

test.each([
  ["crash_zone", "hull_alloy_scrap", "hull_alloy"],
  ["mountains", "mountains_lithium_outcrop", "lithium"],
])("in %s a diver finds %s and gathers it", async (biome, node, item) => {
  const pos = await grown(`sub_core:${biome}`, `sub_core:${node}`, -140, -40);
  const diver = await beside(pos);
  await diver.punch(pos);
  await has(diver, `sub_core:${item}`, 1);
  expect(await nodeAt(pos)).toBe(`sub_core:${biome}_water`);
  await diver.until(() => diver.sounds.some(({ name }) => name === `sub_core_bed_${biome}`), "its own bed");
});

test("the island's fruit feeds a diver, grows back, and gives seeds to a knife", async () => {
  const pos = await grown("sub_core:mountains", "sub_core:ripe_lantern", 18, 40);
  const diver = await beside(pos, "sub_crafts:knife");
  await diver.rightClick(pos);
  await has(diver, "sub_core:lantern_fruit", 1);
  expect(await nodeAt(pos)).toBe("sub_core:lantern_bud");

  await server.lua(
    "local timer = core.get_node_timer(...) assert(timer:is_started()) timer:set(timer:get_timeout(), timer:get_timeout())",
    pos,
  );
  await server.until(`core.get_node(...).name == "sub_core:ripe_lantern"`, pos);
  await diver.punch(pos);
  await has(diver, "sub_core:lantern_seeds", 1);

  await setMeters(diver, { hunger: 50, thirst: 50 });
  await diver.wield("sub_core:lantern_fruit");
  await diver.secondaryUse();
  await has(diver, "sub_core:lantern_fruit", 0);
  expect(await meter(diver, "hunger")).toBeGreaterThan(55);
  expect(await meter(diver, "thirst")).toBeGreaterThan(55);
});

test("the deep plateaus are lit by their own plants", async () => {
  const pos = await grown("sub_core:deep_grassland", "sub_core:ember_rush", -260, -200);
  expect(await server.lua("return core.get_node_light(..., 0)", offset(pos, 0, 1, 0))).toBeGreaterThan(10);
});
