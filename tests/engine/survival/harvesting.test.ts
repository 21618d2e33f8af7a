import { expect, test } from "vitest";
import { useServer } from "../../support/index";
import { has, offset, pockets, sceneOn, sees, told, WATER } from "./scene";

const server = useServer({
  mods: {
    farm: `
      sub_core.register_waterloggable("farm:berry", { on_rightclick = sub_core.give_item("sub_core:gold") })
      core.register_node("farm:tap", { on_rightclick = sub_core.give_item("sub_core:gold 5") })
      sub_core.register_waterloggable("farm:reed", { on_punch = sub_core.drop_if_slash("sub_core:lead") })
      core.register_node("farm:trunk", { on_rightclick = sub_core.drop_if_slash("sub_core:silver", true) })
      core.register_node("farm:soft", { groups = { dig_immediate = 3 } })
      sub_core.register_waterloggable("farm:moss", { groups = { dig_immediate = 3 }, drop = "" })

      core.register_node("farm:sign", { _hovertext = "from the node" })
      core.register_node("farm:gauge", {
        _hovertext = function(stack, player, pointed)
          return ("%s %s %d %s"):format(stack:get_name(), player:get_player_name(), pointed.under.y, type(pointed.intersection_point))
        end,
      })
      core.register_node("farm:faulty", { _hovertext = function() error("no text today") end })
      core.register_craftitem("farm:wand", { _hovertext = "from the item" })
      core.register_entity("farm:buoy", { _hovertext = function(_, _, pointed) return pointed.ref:get_luaentity().name end })`,
  },
});
const { inWater, nodeAt, setNode, fillPockets } = sceneOn(server);
const hovering = (diver, text) =>
  diver.until(() => (diver.hudElement("hovertext")?.text ?? "") === text, `the hover text "${text}"`);

test("what is picked or broken goes to the inventory, and leaves its own water", async () => {
  const { diver, spot } = await inWater();
  for (const [node, items, water] of [
    ["sub_core:shallows_acidshroom3", ["sub_core:item_acidshroom"], WATER],
    ["sub_core:forest_quartz_outcrop", ["sub_core:quartz"], "sub_core:forest_water"],
    ["sub_core:grassland_salvage1", ["sub_core:salvage"], "sub_core:grassland_water"],
    ["sub_core:shallows_limestone_outcrop", ["sub_core:titanium", "sub_core:copper"], WATER],
    [
      "sub_core:forest_sandstone_outcrop",
      ["sub_core:silver", "sub_core:gold", "sub_core:lead"],
      "sub_core:forest_water",
    ],
  ] as const) {
    await setNode(spot, node);
    await diver.punch(spot);
    await diver.until(() => items.some((item) => diver.count(item) === 1), `the yield of ${node}`);
    expect(await nodeAt(spot)).toBe(water);
  }
  expect(Object.keys(pockets(diver))).toHaveLength(5);
});

test("a full inventory refuses, and loses nothing", async () => {
  const { diver, spot } = await inWater();
  await fillPockets(diver);
  await setNode(spot, "sub_core:shallows_limestone_outcrop");
  await diver.rightClick(spot);
  await told(diver, "inventory is full");
  expect(await nodeAt(spot)).toBe("sub_core:shallows_limestone_outcrop");
  expect(pockets(diver)).toEqual({ "sub_crafts:fins": 48 });
});

test("coral needs a knife, and seeds leave a vine that will fruit again", async () => {
  const { diver, spot } = await inWater("sub_core:gold", "sub_crafts:knife");
  await setNode(spot, "sub_core:shallows_table_coral");
  await diver.punch(spot);
  await told(diver, "You need a knife");
  await diver.wield("sub_crafts:knife");
  await diver.punch(spot);
  await has(diver, "sub_core:table_coral_sample", 1);
  expect(await nodeAt(spot)).toBe(WATER);

  await setNode(spot, "sub_core:creepvine_with_cluster");
  await diver.rightClick(spot);
  await diver.punch(spot);
  await has(diver, "sub_core:creepvine_sample", 1);
  expect(diver.count("sub_core:creepvine_seeds")).toBe(1);
  await server.lua(
    "local timer = core.get_node_timer(...) assert(timer:is_started()) timer:start(0.1)",
    spot,
  );
  await server.until(`core.get_node(...).name == "sub_core:creepvine_with_cluster"`, spot);
});

test("give_item gives one, even into the stack in hand or while swimming down", async () => {
  const { diver, spot } = await inWater();
  await diver.hold("sneak");
  await setNode(spot, "farm:shallows_berry");
  await diver.rightClick(spot);
  await has(diver, "sub_core:gold", 1);
  expect(await nodeAt(spot)).toBe(WATER);
  await setNode(spot, "farm:tap");
  await diver.rightClick(spot);
  await has(diver, "sub_core:gold", 2);
  expect(await nodeAt(spot)).toBe("farm:tap");
});

test("drop_if_slash drops only to a blade, and breaks the node unless told not to", async () => {
  const { diver, spot } = await inWater("sub_core:gold", "sub_crafts:knife");
  const dropped = () =>
    server.lua(
      "local items = {} for object in core.objects_inside_radius(..., 9) do local entity = object:get_luaentity() if entity and entity.itemstring then table.insert(items, entity.itemstring) end end table.sort(items) return items",
      spot,
    );
  await setNode(spot, "farm:forest_reed");
  await diver.punch(spot);
  expect(await dropped()).toEqual([]);
  await diver.wield("sub_crafts:knife");
  await diver.punch(spot);
  expect(await nodeAt(spot)).toBe("sub_core:forest_water");
  await setNode(spot, "farm:trunk");
  await diver.rightClick(spot);
  expect(await nodeAt(spot)).toBe("farm:trunk");
  expect(await dropped()).toEqual(["sub_core:lead", "sub_core:silver"]);
  expect(diver.wielded.name).toBe("sub_crafts:knife");
});

test("digging another mod's node leaves water, never air", async () => {
  const { diver, spot } = await inWater();
  for (const node of ["farm:soft", "farm:shallows_moss"]) {
    await setNode(spot, node);
    await diver.dig(spot);
    expect(await nodeAt(spot)).toBe(WATER);
  }
});

test("a dropped thing sinks gently, and can be taken back", async () => {
  const { diver } = await inWater("sub_core:gold");
  await server.lua("for _, entity in pairs(core.luaentities) do entity.object:remove() end");
  await diver.until(() => !diver.objects.some(({ name }) => name === "__builtin:item"), "a clear sea");
  await diver.dropItem("sub_core:gold");
  const item = await sees(diver, "__builtin:item");
  await diver.until(
    () => Math.abs(item.velocity.y + 1.1) < 0.15 && Math.abs(item.velocity.z) < 0.2,
    "a steady descent",
  );
  await diver.moveTo(offset(item.position, 0, -1, -1));
  await diver.rightClick(item);
  await has(diver, "sub_core:gold", 1);
});

test("hover text comes from the held item's meta, its definition, the node's meta, then its definition", async () => {
  const { diver, spot } = await inWater("sub_core:gold", "farm:wand");
  await setNode(spot, "farm:sign");
  await hovering(diver, "from the node");
  await server.lua(`core.get_meta(...):set_string("hovertext", "from the node's meta")`, spot);
  await hovering(diver, "from the node's meta");
  await diver.wield("farm:wand");
  await hovering(diver, "from the item");
  await server.lua(
    `local player = ... local stack = player:get_wielded_item() stack:get_meta():set_string("hovertext", "from its meta") player:set_wielded_item(stack)`,
    diver,
  );
  await hovering(diver, "from its meta");
});

test("hover functions get the stack, the player and an exact pointed thing; one that throws is only logged", async () => {
  const { diver, spot } = await inWater("sub_core:gold");
  await setNode(spot, "farm:gauge");
  await hovering(diver, `sub_core:gold ${diver.name} ${spot.y} table`);
  server.expectLog(/_hovertext of farm:faulty failed.*no text today/);
  await setNode(spot, "farm:faulty");
  await hovering(diver, "");
  await server.lua(`core.add_entity((...):offset(0, 0, -1), "farm:buoy")`, spot);
  await hovering(diver, "farm:buoy");
});
