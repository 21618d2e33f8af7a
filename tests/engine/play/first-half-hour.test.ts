import { expect, test } from "vitest";
import { plainText, useServer } from "../../support/index";
import { fabricate, has, offset, sees } from "../survival/scene";

const server = useServer({ seed: 7 });
const IN_POD = { x: 0, y: 1.5, z: -1 };

/** Swims to generated nodes near a place and takes them, until `done`. It is given nothing but air. */
async function gather(diver, around, nodes, done) {
  const places = await server.lua(
    `local around, nodes = ...
     local min, max = around:offset(-40, -30, -40), around:offset(40, 30, 40)
     probe.emerge(min, max)
     return (core.find_nodes_in_area(min, max, nodes))`,
    around,
    nodes,
  );
  while (!done()) {
    expect(places, `more of ${nodes} to gather`).not.toHaveLength(0);
    const place = places.pop();
    const before = diver.inventory;
    await server.lua(`(...):get_meta():set_float("breath", 45)`, diver);
    await diver.moveTo(offset(place, 0, -1, 0));
    await diver.punch(place);
    await diver.until(() => diver.inventory !== before, "the find");
  }
}

test("from a new world to knife, tank, fins, scanner and a named beacon, all kept over a restart", async () => {
  const diver = await server.join("castaway");
  const reef = { x: 0, y: -20, z: 0 };
  const count = (name) => diver.count(`sub_core:${name}`);
  await gather(
    diver,
    reef,
    ["sub_core:shallows_limestone_outcrop"],
    () => count("copper") >= 2 && count("titanium") >= 2,
  );
  await gather(diver, reef, ["sub_core:shallows_salvage1"], () => count("salvage") >= 1);
  await gather(diver, reef, ["sub_core:shallows_acidshroom1"], () => count("item_acidshroom") >= 2);
  const forest = await server.lua(`
    for radius = 100, 900, 20 do
      for angle = 0, 6.2, 0.2 do
        local pos = vector.new(radius * math.cos(angle), 0, radius * math.sin(angle)):round()
        if sub_core.get_biome_at(pos) == "sub_core:forest" then return pos:offset(0, sub_core.get_floor_height(pos.x, pos.z), 0) end
      end
    end`);
  await gather(diver, forest, ["sub_core:creepvine_with_cluster"], () => count("creepvine_seeds") >= 2);

  await diver.moveTo(IN_POD);
  for (const [branches, item] of [
    [["Personal", "Tools"], "sub_crafts:knife"],
    [["Personal", "Tools"], "sub_crafts:scanner"],
    [["Personal", "Equipment"], "sub_crafts:o2_tank"],
    [["Personal", "Equipment"], "sub_crafts:fins"],
    [["Deployables"], "sub_nav:item_beacon"],
  ]) {
    await fabricate(diver, branches, item);
    await has(diver, item, 1);
  }
  await diver.closeForm();
  await diver.moveItem("sub_crafts:o2_tank", { list: "tank", slot: 0 });
  await diver.moveItem("sub_crafts:fins", { list: "feet", slot: 0 });
  await diver.rightClick({ x: 0, y: 1, z: 0 });
  await diver.until(() => diver.position.y < 0, "the sea");
  await diver.lookAt({ x: 3, y: -6, z: 0 });
  await diver.wield("sub_nav:item_beacon");
  await diver.secondaryUse();
  await diver.click("Save", { name: "Home reef" });

  await server.restart();
  const again = await server.join("castaway");
  expect([
    again.count("sub_crafts:knife"),
    again.count("sub_crafts:scanner"),
    again.count("sub_crafts:o2_tank", "tank"),
    again.count("sub_crafts:fins", "feet"),
  ]).toEqual([1, 1, 1, 1]);
  await sees(again, "sub_nav:beacon");
  await again.moveTo(IN_POD);
  await again.until(
    () => [...again.hud.values()].some(({ name }) => plainText(name) === "Home reef"),
    "the beacon's marker",
  );
  await again.until(() => again.hudElement("oxygen:value")?.text === "75", "a full tank");
});
