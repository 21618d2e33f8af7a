import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, inject, test } from "vitest";
import { freePort, startServer } from "../../src/cli/engine/index";
import names from "../fixtures/original/names.json";
import { connect, startTestServer, useServer } from "../support/index";
import { sceneOn } from "./survival/scene";

describe("what the original registers", () => {
  const server = useServer();
  const missing = (table, wanted) =>
    server.lua(
      `local missing = {} for _, name in ipairs(...) do if not ${table}[name] then table.insert(missing, name) end end return missing`,
      wanted,
    );

  test.each([
    ["core.registered_nodes", names.nodes],
    ["core.registered_items", names.items],
    ["core.registered_entities", names.entities],
    ["sub_core.registered_waters", names.waters],
    ["sub_core.registered_waterloggables", names.waterloggables],
  ])("is all in %s", async (table, wanted) => {
    expect(await missing(table, wanted)).toEqual([]);
  });

  test("its biomes keep their climates and waters", async () => {
    expect(await server.lua("return sub_core.registered_biomes")).toMatchObject(names.biomes);
  });

  test("its recipes are here, in the same places", async () => {
    const crafts = await server.lua("return sub_crafts.registered_crafts");
    for (const recipe of names.recipes) expect(crafts).toContainEqual(expect.objectContaining(recipe));
  });
});

async function writeAsTheOriginalDoes(worldDir) {
  const server = await startServer({
    engine: inject("engine"),
    gameDir: fileURLToPath(new URL("../fixtures/original/subnodeica", import.meta.url)),
    userDir: join(worldDir, "..", "original-user"),
    worldDir,
    port: await freePort(),
    settings: { max_block_generate_distance: 1 },
  });
  try {
    const written = server.waitForLine(/The world is written/);
    const diver = await connect({ port: server.port, name: "diver" });
    await written;
    await diver.disconnect();
  } finally {
    await server.stop();
  }
}

test("a world in the original's form opens whole, and again on a second start", async () => {
  const server = await startTestServer({ prepareWorld: writeAsTheOriginalDoes });
  for (const start of [1, 2]) {
    const diver = await server.join("diver");
    await sceneOn(server).pauseAirUse(diver);
    const owned = () =>
      diver.objects
        .map(({ name }) => name)
        .filter((name) => !name.startsWith("sub_mobs:") && name !== "sub_core:held_item")
        .sort();
    await diver.until(() => owned().length >= 3 && diver.hudElement("compass"), "the crew's things");
    await server.lua("probe.step(30)");
    expect(owned(), `start ${start}`).toEqual([
      "sub_crafts:water_locker",
      "sub_nav:beacon",
      "sub_vehicles:seamoth",
    ]);
    expect([diver.wielded.name, diver.count("sub_mobs:item_peeper"), diver.inventory.main[47].wear]).toEqual([
      "sub_crafts:knife",
      1,
      30000,
    ]);
    expect(
      ["food", "water"].map((gauge) => Math.round(diver.hudElement(`${gauge}:value`).text / 5) * 5),
    ).toEqual([50, 25]);
    expect(diver.physics.speed_walk).toBeCloseTo(1.43);

    await diver.click("Databank");
    await diver.click("Day one");
    expect(diver.inventoryForm.text).toContain("Copper; north [of] here.");

    const world = await server.lua(`
      local waypoints = {}
      for _, defs in sub_nav.waypoint_pairs() do table.insert(waypoints, core.get_translated_string("", defs.name)) end
      local min, max = vector.new(-16, -16, -16), vector.new(15, 15, 15)
      probe.emerge(min, max)
      return { waypoints = waypoints, hatches = #core.find_nodes_in_area(min, max, "sub_bases:hatch"), spawners = #core.find_nodes_in_area(min, max, "group:sub_spawner") }`);
    expect(world).toEqual({ waypoints: ["Lifepod 5", "Seamoth", "Beacon"], hatches: 1, spawners: 0 });

    await diver.moveTo({ x: 0, y: -4, z: 7 });
    await diver.rightClick(diver.objects.find(({ name }) => name === "sub_crafts:water_locker"));
    const hold = await diver.until(
      () => [...diver.detached].find(([name]) => name.includes("water_locker"))?.[1].main,
      "the locker",
    );
    expect(hold.slice(0, 3).map(({ name }) => name)).toEqual(["sub_core:gold", "", "sub_core:quartz"]);
    if (start === 1) await server.restart();
  }
});
