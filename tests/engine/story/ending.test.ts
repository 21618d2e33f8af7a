import { expect, test } from "vitest";
import { useServer } from "../../support/index";
import { has, offset, sceneOn, sees, told } from "../survival/scene";

const server = useServer({ settings: { max_block_send_distance: 2, max_block_generate_distance: 1 } });
const SEA = { x: 30, y: -1, z: -30 };

const objective = (name) => server.until(`sub_story.get_objective() == "sub_story:${name}"`);
const carry = (diver, items) =>
  server.lua(
    `local player, items = ...
     for _, item in ipairs(items) do
       local stack = ItemStack(item)
       for _ = 1, tonumber(item:match(" (%d+)")) or 1 do player:get_inventory():add_item("main", stack:get_name()) end
     end`,
    diver,
    items,
  );

async function visitGate(diver, index) {
  const pos = await server.lua(
    `local harbour = sub_loader.require("sub_story/ending/harbour")
     local pos = harbour.lecternOf(harbour.gates()[...])
     probe.emerge(pos:offset(0, -1, 0), pos:offset(0, 12, 0))
     return pos`,
    index,
  );
  const ground = await server.lua("return core.get_node((...):offset(0, -0.6, 0)).name", pos);
  expect(ground).toMatch(/^sub_story:ruin/);
  await diver.moveTo(offset(pos, 1, 0, 1));
  return diver.until(
    () =>
      diver.objects.find(
        ({ name, position }) => name === "sub_story:lectern" && Math.abs(position.x - pos.x) < 1,
      ),
    "the lectern",
  );
}

test("a crew wakes the gates, builds the rocket and launches, and one who was away flies later", async () => {
  let diver = await server.join("pilot");
  await sceneOn(server).pauseAirUse(diver);
  await server.lua(
    `(...):get_inventory():set_stack("body", 1, "sub_story:abyss_suit");
     (...):get_inventory():set_stack("head", 1, "sub_story:rebreather")
     sub_story.complete_objective("sub_story:radio")
     for _, log in ipairs({ 1, 2, 9 }) do sub_story.recover_log("sub_story:log_" .. log) end
     sub_story.complete_objective("sub_story:resonators")`,
    diver,
  );

  let lectern = await visitGate(diver, 1);
  await diver.rightClick(lectern);
  await told(diver, "shaped for a resonator");
  await carry(diver, ["sub_story:resonator 2"]);
  await diver.rightClick(lectern);
  await sees(diver, "sub_story:veil");
  await diver.rightClick(lectern);
  await told(diver, "waiting for the other");
  await has(diver, "sub_story:resonator", 1);
  await objective("second_gate");

  lectern = await visitGate(diver, 2);
  await diver.rightClick(lectern);
  await objective("sign_out");
  await diver.rightClick(lectern);
  await objective("nickel");

  await server.lua("probe.emerge((...):subtract(16), (...):add(26))", SEA);
  await diver.moveTo(offset(SEA, 0, -12, 0));
  await carry(diver, ["sub_story:launch_platform"]);
  await diver.wield("sub_story:launch_platform");
  await diver.secondaryUse();
  await told(diver, "set out at the surface");
  await diver.moveTo(SEA);
  await diver.look(0, 0);
  await diver.secondaryUse();
  let platform = await sees(diver, "sub_story:platform");
  await diver.moveTo(offset(platform.position, 0, 0.5, -3));

  const stages = await server.lua(`
    local stages = {}
    for _, craft in ipairs(sub_crafts.registered_crafts) do
      if craft.type == "rocket" then table.insert(stages, craft) end
    end
    return stages`);
  for (const { recipe } of stages) await carry(diver, recipe);
  await diver.rightClick(platform);
  await diver.click("sub_story--rocket_engine");
  expect(diver.form.text).toContain("Build this first: Gantry");
  for (const { output } of stages) {
    await diver.rightClick(platform);
    await diver.click(output[0].replace(":", "--"));
    await sees(diver, output[0]);
    await server.lua(`
      for _, entity in pairs(core.luaentities) do
        if entity.name == "sub_story:platform" then entity:on_step(60) end
      end`);
  }
  await diver.until(() => diver.inventory.main.every(({ count }) => count === 0), "empty pockets");

  await server.restart();
  diver = await server.join("pilot");
  await told(diver, "Launch");
  // Or the countdown could be over before there is a seat to see it from.
  await server.until(
    `core.compare_block_status(... + sub_loader.require("sub_story/index").CAMERA_OFFSET, "active")`,
    platform.position,
  );
  await diver.rightClick(await sees(diver, "sub_story:rocket_engine"));
  await diver.click("launch");
  await diver.until(() => diver.parent !== undefined, "a seat");
  await diver.until(() => /^\d$/.test(diver.hudText.trim()), "a screen with only the count on it");
  await diver.untilForm("sub_story:cutscene");
  await diver.click("skip");
  await diver.untilForm("sub_story:credits");
  expect(diver.form.text).toMatch(/Greatest depth\s+[56]\d\d m/);
  expect(diver.form.text).toMatch(/Things made\s+4/);
  expect(diver.form.text).toContain("AI models");
  await diver.click("play_on");
  await told(diver, "Keep the harbour");
  expect(diver.parent).toBeUndefined();
  expect(diver.hudElement("oxygen:dial")).toBeDefined();

  const late = await server.join("sleeper");
  await told(late, "Take your own flight");
  await late.moveTo(offset(platform.position, 0, 0.5, -3));
  platform = await sees(late, "sub_story:platform");
  await sees(late, "sub_story:rocket_cabin");
  await late.rightClick(platform);
  await late.click("launch");
  await late.until(() => late.parent !== undefined, "a seat");
});
