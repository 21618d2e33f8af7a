import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { useServer } from "../../support/index";
import { has, offset, sceneOn, told, WATER } from "../survival/scene";

const EXPLORE = readFileSync(new URL("explore.lua", import.meta.url), "utf8");
const CUTTER = "sub_story:cutter";
const BOX = "sub_story:data_box";

const server = useServer();
const { inWater, nodeAt, fillPockets } = sceneOn(server);

describe("as built", () => {
  const sites = (y) =>
    fc.record({
      seed: fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 })),
      facing: fc.integer({ min: 0, max: 3 }),
      index: fc.noBias(fc.integer({ min: 1, max: 5 })),
      pos: fc.record({ x: fc.constant(0), y, z: fc.constant(0) }),
    });
  const DEEP = fc.integer({ min: -400, max: -36 });

  /** How many nodes carry the model of each place. */
  const CARRIERS = { wreck: 1, ship: 11, abandoned_base: 4, ruins: 9, reef_post: 1, lifepod: 0, debris: 0 };

  function explore(name, numRuns, y, check) {
    const property = fc.asyncProperty(sites(y), async (site) => {
      const found = await server.lua(EXPLORE, `sub_story:${name}`, site);
      expect(found.unreachable).toEqual([]);
      expect(found.sealed[`${CUTTER}_fragment`]).toBeUndefined();
      expect(found.carriers).toBe(CARRIERS[name]);
      check(found, site);
    });
    return fc.assert(property, { seed: 8, numRuns, endOnFailure: true });
  }
  const boxes = ({ open, sealed }) => ({ open: open[BOX] ?? 0, sealed: sealed[BOX] ?? 0 });

  test("all of a wreck can be reached; its box needs the cutter, of which a fragment lies outside", () =>
    explore("wreck", 40, DEEP, (found) => {
      expect(boxes(found)).toEqual({ open: 0, sealed: 1 });
      expect(found.open[`${CUTTER}_fragment`]).toBe(1);
    }));

  test("so can the ship's rooms, however deep she lies", () =>
    explore("ship", 3, fc.integer({ min: -27, max: -14 }), (found) =>
      expect(boxes(found)).toEqual({ open: 0, sealed: 2 }),
    ));

  test("each lifepod has a box, and only the last is welded shut", () =>
    explore("lifepod", 25, DEEP, (found, { index }) =>
      expect(boxes(found)).toEqual(index === 5 ? { open: 0, sealed: 1 } : { open: 1, sealed: 0 }),
    ));

  test("the base, the ruins, posts and debris hide nothing in their walls", async () => {
    await explore("abandoned_base", 4, DEEP, (found) => expect(boxes(found)).toEqual({ open: 1, sealed: 1 }));
    await explore("ruins", 2, DEEP, (found) => expect(boxes(found)).toEqual({ open: 1, sealed: 0 }));
    await explore("reef_post", 2, DEEP, (found) => expect(boxes(found)).toEqual({ open: 1, sealed: 0 }));
    await explore("debris", 10, DEEP, (found) => expect(found.open["sub_core:salvage1"]).toBe(3));
  });

  test("the ship stands high above the waves, and keeps its distance from the lifepod", async () => {
    const { top, nearest } = await server.lua(`
      local layout = sub_loader.require("sub_core/world/survey").currentSurvey().terrain
      local ship = sub_loader.require("sub_core/world/registry/places").registered_structures["sub_story:ship"]
      local pos, top, nearest = sub_core.locate("sub_story:ship"), 0, math.huge
      ship.schem({ pos = pos, facing = layout.landform.crashSite.facing, seed = 1, index = 1 }):eachCell(function(x, y, z)
        top = math.max(top, pos.y + 1 + ship.offset_y + y)
        nearest = math.min(nearest, math.hypot(pos.x + x, pos.z + z))
      end)
      return { top = top, nearest = nearest }`);
    expect(top).toBeGreaterThanOrEqual(40);
    expect(nearest).toBeGreaterThanOrEqual(125);
  });
});

test("a wreck's door is cut in two goes, across a restart, and leaves the water of its biome", async () => {
  const { door, before } = await server.lua(`
    local site = sub_core.locate("sub_story:wreck")
    probe.emerge(site:offset(-16, -3, -16), site:offset(16, 20, 16))
    local door = core.find_nodes_in_area(site:offset(-16, -3, -16), site:offset(16, 20, 16), "group:sealed_door")[1]
    return { door = door, before = door + core.facedir_to_dir(core.get_node(door).param2) * 2 }`);
  const approach = async () => {
    const diver = await server.join("welder");
    await diver.moveTo(offset(before, 0, -1.625, 0));
    await diver.lookAt(door);
    return diver;
  };
  let diver = await approach();
  await told(diver, "Needs a cutter");
  await server.lua(`(...):set_wielded_item("${CUTTER}")`, diver);
  await told(diver, "Left click: cut");
  await diver.use(door);
  await diver.until(() => diver.sounds.some(({ name }) => name === "sub_story_cutter"), "the cutter's sound");
  await diver.wield(1);
  await diver.until(() => diver.inventory.main[0].wear > 0, "a drained battery");

  await server.restart();
  diver = await approach();
  await diver.until(() => /Sealed door, \d+% cut/.test(diver.hudText), "the saved progress");
  await server.lua(`core.get_meta(...):set_float("cut_seconds", 7)`, door);
  await diver.wield(CUTTER);
  await diver.use(door);
  const water = await server.lua(
    "return sub_core.registered_biomes[sub_core.get_biome_at(...)].node_water",
    door,
  );
  await server.until(`core.get_node(...).name == "${water}"`, door);
});

test("a cutter cuts nothing with an empty battery, and nothing but doors", async () => {
  const { diver, spot } = await inWater(`${CUTTER} 1 65535`);
  await diver.use();
  await told(diver, "only sealed doors");
  await place(spot, "sub_story:sealed_door", 0);
  await diver.use(spot);
  await told(diver, "battery is empty");
  expect(await server.lua(`return core.get_meta(...):get_float("cut_seconds")`, spot)).toBe(0);
});

const place = (pos, name, param2) =>
  server.lua(
    `local pos, name, param2 = ...
     core.set_node(pos, { name = sub_core.get_waterlogged(name, "${WATER}"), param2 = param2 })`,
    pos,
    name,
    param2,
  );

test("a data box gives the crew a log and a blueprint once, and later a supply that is never lost", async () => {
  const lacking = () =>
    server.lua(`
      local count = 0
      for name in pairs(sub_crafts.registered_blueprints) do
        if not sub_crafts.has_blueprint(name) then count = count + 1 end
      end
      return count`);
  const databank = (diver) => server.lua(`return (...):get_meta():get_string("databank")`, diver);
  const { diver, spot } = await inWater();
  const atFirst = await lacking();
  await place(spot, BOX, 0);
  await diver.rightClick(spot);
  await told(diver, "Cargo manifest");
  await diver.rightClick(spot);
  await diver.punch(spot);
  expect(await lacking()).toBe(atFirst - 1);
  expect(await nodeAt(spot)).toBe("sub_story:shallows_open_data_box");
  expect(await databank(await server.join())).toContain("Cargo manifest");

  await server.lua(
    "for name in pairs(sub_crafts.registered_blueprints) do sub_crafts.unlock_blueprint(name) end",
  );
  await place(spot, BOX, 0);
  await fillPockets(diver);
  await diver.rightClick(spot);
  expect(await nodeAt(spot)).toBe("sub_story:shallows_data_box");
  expect(await databank(diver)).not.toContain("Fault report");

  await server.lua(`(...):get_inventory():set_list("main", {})`, diver);
  await has(diver, "sub_crafts:fins", 0);
  await diver.rightClick(spot);
  await diver.until(() => diver.inventory.main.filter(({ count }) => count > 0).length === 1, "a supply");
  expect(await databank(diver)).toContain("Fault report");

  await server.lua("local timer = core.get_node_timer(...) timer:set(timer:get_timeout(), 3 * 3600)", spot);
  await server.until(`core.get_node(...).name == "sub_story:shallows_data_box"`, spot);
});

test("a giant is solid until it is cut down or lost, and its neighbour stays so", async () => {
  const { diver, spot } = await inWater("sub_crafts:knife");
  const [first, second] = [offset(spot, -1, -2, 3), offset(spot, 1, -2, 3)];
  const CORES = `local spot = ...
    local cores = core.find_nodes_in_area(spot:offset(-6, -5, -2), spot:offset(6, 6, 8), "group:giant_core")`;
  const solid = () => server.lua(`${CORES} return #cores`, spot);
  const solidOnceLoaded = () =>
    server
      .lua(
        `probe.emerge((...):offset(-16, -24, -16), (...):offset(16, 16, 16))
         ${CORES}
         assert(#cores > 0)
         for _, lbm in ipairs(core.registered_lbms) do
           if lbm.name == "sub_core:giant_core" then lbm.bulk_action(cores, 0) end
         end`,
        spot,
      )
      .then(solid);
  const grow = (root) =>
    server.lua(
      `local root, water = ...
       local shape = setmetatable({}, sub_loader.require("sub_core/world/sculpture").Sculpture.prototype)
       shape:____constructor()
       sub_loader.require("sub_core/content/nodes/giant-cores").setGiant(shape, "parasol_coral", 2, 40)
       shape:eachCell(function(x, y, z, node)
         local pos = root:offset(x, y - 2, z)
         local name = core.registered_nodes[node.name] and node.name or sub_core.get_waterlogged(node.name, water)
         if core.get_node(pos).name == water or name == node.name then core.set_node(pos, { name = name, param2 = node.param2 }) end
       end)`,
      root,
      WATER,
    );
  // A chunk that is still being made would write the old map back over its rim.
  await server.lua("probe.emerge((...):offset(-22, 0, -18), (...):offset(22, 0, 24))", spot);
  await grow(first);
  const ofOne = await solid();
  expect(
    await server.lua(
      "return core.registered_nodes[core.get_node(...).name].walkable",
      offset(first, 0, 3, 0),
    ),
  ).toBe(true);
  await grow(second);
  expect(await solidOnceLoaded()).toBeGreaterThan(ofOne);

  await server.lua("core.punch_node(...)", second, diver);
  expect(await solid()).toBeOneOf([ofOne, ofOne - 1]);
  await server.lua("local pos, name = ... core.swap_node(pos, { name = name })", first, WATER);
  await server.restart();
  expect(await solidOnceLoaded()).toBe(0);
});
