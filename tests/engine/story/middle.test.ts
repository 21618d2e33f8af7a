import { describe, expect, test } from "vitest";
import { loadFailure, useServer } from "../../support/index";
import { offset, sceneOn, told } from "../survival/scene";

const RADIO = { x: -2, y: 3, z: -1 };
const ERRAND = `
  errand = { heard = {} }
  sub_story.register_log("errand:note", { title = "Note [1]", text = "A; b", blueprint = "sub_crafts:pathfinder" })
  sub_story.register_signal("errand:call", { title = "Errand", text = "Come; see]", place = function() return errand.pos end })
  sub_story.register_objective("errand:fetch", {
    title = "Fetch the note", text = "It is here.", after = "sub_story:radio", signals = { "errand:call" },
    done = function() return sub_story.has_log("errand:note") end,
  })
  sub_story.register_on_objective_done(function(name) table.insert(errand.heard, name) end)`;

const server = useServer({
  mods: { errand: ERRAND },
  settings: { subnodeica_opening: true, subnodeica_hints: true, max_block_generate_distance: 1 },
});
const { outfit } = sceneOn(server);

const objectiveOf = (diver, title) =>
  diver.until(
    () => diver.hudElement("objective")?.text.replaceAll("\n", " ").includes(title),
    `the objective "${title}"`,
  );
const waypoint = (name) =>
  server.until(
    `(function(name)
    for pos, fields in sub_nav.waypoint_pairs() do 
      if core.get_translated_string("en", fields.name) == name then return pos end
    end
  end)(...)`,
    name,
  );
const wear = (diver, slot, item) =>
  server.lua(
    "local player, slot, item = ... player:get_inventory():set_stack(slot, 1, item)",
    diver,
    slot,
    item,
  );

async function awake(...items) {
  const diver = await server.join();
  await diver.untilForm("sub_story:cutscene");
  await diver.click("skip");
  return outfit(diver, items);
}

describe("from the crash on", () => {
  test("a new player sees the crash once, can skip it, and is then hinted out of a sparking pod", async () => {
    let diver = await server.join("first");
    await diver.untilForm("sub_story:cutscene");
    await diver.click("skip");
    await diver.until(() => diver.form === undefined, "the end of the opening");
    await told(diver, "hatch in the floor");
    await objectiveOf(diver, "Dive for titanium");
    await diver.until(() => diver.sounds.some(({ name }) => name === "sub_story_sparks"), "sparks");
    await diver.rightClick({ x: 0, y: 1, z: 0 });
    await told(diver, "Hold jump to swim up");
    await server.leave(diver);
    diver = await server.join("first");
    await told(diver, "Hold jump to swim up");
    expect(diver.form).toBeUndefined();
  });

  test("a tool made early passes the steps before it, and signals wait for the radio", async () => {
    await server.lua(`errand.pos = vector.new(5, -9, 5) sub_story.send_signal("errand:call")`);
    const diver = await awake(
      "sub_crafts:repair_tool",
      "sub_crafts:o2_tank",
      "sub_crafts:knife",
      "sub_vehicles:seaglide",
    );
    await objectiveOf(diver, "Repair the lifepod's radio");
    expect(await server.lua("return errand.heard")).toContain("sub_story:scanner");
    expect(diver.hudText).not.toContain("Errand");
    await diver.lookAt(offset(RADIO, -0.3, 0, 0));
    await diver.use(RADIO);
    await objectiveOf(diver, "Fetch the note");
    await told(diver, "Come; see]");
    expect(await waypoint("Errand")).toEqual({ x: 5, y: -9, z: 5 });
  });

  test("a late joiner has it all after a restart, and a finished objective takes its waypoint away", async () => {
    // As an earlier version saved it, when a log came with nothing.
    await server.lua(`sub_loader.require("sub_story/storage").storage:set_int("log 1", 1)`);
    await server.restart();
    await server.until(`sub_crafts.has_blueprint("sub_story:resonator")`);
    const diver = await awake();
    await objectiveOf(diver, "Fetch the note");
    await server.lua(`sfinv.set_page(..., "sub_story:journal")`, diver);
    await diver.until(() => diver.inventoryForm.text.includes("Come; see]"), "the signal in the journal");
    await Promise.all([
      told(diver, "Done: Fetch the note"),
      server.lua(`errand.pos = vector.zero() sub_story.recover_log("errand:note")`),
    ]);
    expect(await server.lua(`return sub_crafts.has_blueprint("sub_crafts:pathfinder")`)).toBe(true);
    const pod = await waypoint("Lifepod 3");
    expect(Math.hypot(pod.x, pod.z)).toBeGreaterThan(240);
    expect(
      await server.lua(
        `for _, fields in sub_nav.waypoint_pairs() do if fields.name == "Errand" then return true end end`,
      ),
    ).toBeUndefined();

    await diver.rightClick(RADIO);
    await waypoint("Faint beacon");
  });

  test("the radio leads from a debris field to the very fragment", async () => {
    const diver = await awake();
    await server.lua(`sub_story.complete_objective("sub_story:lifepod_3")`);
    const site = await waypoint("Cutter parts");
    const fragment = offset(site, 1, 0, 0);
    await server.lua(
      `local pos = ...
       probe.emerge(pos:subtract(4), pos:add(4))
       for _, old in ipairs(core.find_nodes_in_area(pos:subtract(4), pos:add(4), "group:water")) do
         if core.get_node(old).name:find("cutter") then core.remove_node(old) end
       end
       core.set_node(pos, { name = "sub_story:shallows_cutter_fragment" })`,
      fragment,
    );
    await server.lua(`(...):set_armor_groups({ immortal = 1 })`, diver);
    await diver.moveTo(offset(site, 0, 2, 0));
    await server.until(`(function()
      for pos, fields in sub_nav.waypoint_pairs() do
        if fields.name:find("Cutter parts") and core.get_node(pos).name:find("cutter_fragment") then return true end
      end
    end)()`);
  });
});

test("the ship and the deep hurt a diver without the right suit, and air goes faster without a rebreather", async () => {
  const [bare, suited, deep] = [await awake(), await awake(), await awake()];
  const ship = await server.lua(`return sub_core.locate("sub_story:ship")`);
  await wear(suited, "body", "sub_story:radiation_suit");
  const abyss = { x: 0, y: -320, z: 0 };
  await server.lua(`probe.fill((...):subtract(3), (...):add(3), "sub_core:shallows_water")`, abyss);
  await wear(deep, "body", "sub_story:reinforced_suit");
  // Both places kill in under 20 s, so nobody goes there until all is ready.
  await Promise.all([
    ...[bare, suited].map((diver) => diver.moveTo({ ...ship, y: 2 })),
    deep.moveTo(abyss),
    told(bare, "Radiation. Swim away"),
    told(deep, "Rise above 300 m"),
  ]);
  const airUse = await server.lua(
    `local meta, uptime = (...):get_meta(), sub_loader.require("sub_core/index").uptime
     local function next_breath()
       meta:set_float("breath", 45)
       probe.wait_until(function() return meta:get_float("breath") < 45 end)
       return uptime()
     end
     local start, finish = next_breath(), next_breath()
     return (45 - meta:get_float("breath")) / (finish - start)`,
    deep,
  );
  expect(airUse).toBeGreaterThan(1.5);
  await deep.until(() => deep.hp < 20, "harm from the pressure");
  await deep.disconnect();
  await bare.until(() => bare.hp < 20, "radiation sickness");
  expect(suited.hp).toBe(20);
  expect(suited.hudText).not.toContain("Radiation");
});

test("an objective with an unknown signal fails at load, naming the mod and the field", async () => {
  const bad = `sub_story.register_objective("bad:one", { title = "a", text = "", signals = { "bad:no" } })`;
  expect(await loadFailure({ mods: { bad } })).toMatch(/"bad".*field "signals" names "bad:no"/);
});
