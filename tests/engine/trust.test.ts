import { describe, expect, test } from "vitest";
import { MARKUP_NAMES } from "../soak/wrong-input";
import { useServer } from "../support/index";
import { sceneOn, sees } from "./survival/scene";

const server = useServer({
  settings: { subnodeica_passive_creatures: "maybe", mapgen_limit: 150 },
  tolerateLog: [/subnodeica_passive_creatures is "maybe", but must be true or false/],
  mods: {
    clumsy: `
      clumsy = { thoughts = 0 }
      local function slip() error("oops") end
      core.register_tool("clumsy:hat", { _equip = "head", _on_equip = slip })
      core.register_entity("clumsy:eel", {
        on_step = mobkit.stepfunc,
        on_activate = mobkit.actfunc,
        logic = function(self)
          if mobkit.is_queue_empty_high(self) then
            clumsy.thoughts = clumsy.thoughts + 1
            mobkit.queue_high(self, slip, 1)
          end
        end,
      })`,
  },
});
const { inPod, inWater, pauseAirUse } = sceneOn(server);

test("a name that is full of markup adds nothing to a form or the screen", async () => {
  const { diver } = await inWater("sub_nav:item_beacon");
  await pauseAirUse(diver);
  await diver.secondaryUse();
  const beacon = await sees(diver, "sub_nav:beacon");
  const shapes = async (name) => {
    await diver.rightClick(beacon);
    await diver.click("save", { name });
    await diver.rightClick(beacon);
    const forms = [diver.form];
    await diver.closeForm();
    for (const tab of ["Waypoints", "Map"]) {
      await diver.click(tab);
      forms.push(diver.inventoryForm);
    }
    const shown = await server.lua(`for _, fields in sub_nav.waypoint_pairs() do
      if fields.image == "waypoint_beacon.png" then return fields.name end
    end`);
    expect(shown).not.toMatch(/\p{Cc}/u);
    // The map's own pictures come as it is explored.
    return forms.map(({ elements }) => elements.map(({ type }) => type).filter((type) => type !== "image"));
  };
  const plain = await shapes("Plain");
  for (const name of MARKUP_NAMES) expect(await shapes(name), name).toEqual(plain);
});

test("each of the game's commands needs a privilege that players lack", async () => {
  const diver = await inPod();
  const commands = await server.lua(`
    local names = {}
    for name, command in pairs(core.registered_chatcommands) do
      if command.mod_origin:find("^sub_") then table.insert(names, name) end
    end
    return names`);
  expect(commands).toContain("locate");
  for (const name of commands)
    expect((await diver.chat(`/${name} ship`)).join(), name).toContain("missing privileges");
});

test("an item that is dropped into or over unloaded map waits there", async () => {
  const kept = await server.lua(`
    local min, max = core.get_mapgen_edges()
    local floor, beyond = vector.new(max.x, min.y, 0), vector.new(max.x + 2, -5, 0)
    probe.fill(floor, floor:offset(0, 3, 0), "sub_core:shallows_water")
    probe.emerge(beyond:offset(-2, 0, 0))
    local items = {}
    for _, pos in ipairs({ floor:offset(0, 0.5, 0), beyond }) do
      core.forceload_block(pos, true)
      probe.wait_until(function() return core.compare_block_status(pos, "active") end)
      table.insert(items, core.add_item(pos, "sub_core:gold"))
    end
    probe.step(25)
    return { items[1]:is_valid(), items[2]:is_valid() }`);
  expect(kept).toEqual([true, true]);
});

describe("another mod's fault is logged with its name, and play goes on", () => {
  test("in a creature", async () => {
    server.expectLog(/The thinking of clumsy:eel failed: .*oops/);
    const { spot } = await inWater();
    await server.lua(`core.add_entity(..., "clumsy:eel")`, spot);
    await server.until("clumsy.thoughts > 2");
  });

  test("in gear", async () => {
    server.expectLog(/_on_equip of clumsy:hat failed: .*oops/);
    const diver = await inPod("clumsy:hat");
    await diver.moveItem("clumsy:hat", { list: "head", slot: 0 });
    await server.lua("probe.step(12)");
    expect(diver.count("clumsy:hat", "head")).toBe(1);
  });
});

test("after a long step, periodic work does not run twice to catch up", async () => {
  const shortest = await server.lua(
    `local gaps = {}
     sub_loader.require("sub_core/runtime/scheduler").every(0.3, function(elapsed) gaps[#gaps + 1] = elapsed end)
     probe.wait_until(function() return #gaps > 0 end, "its first run")
     local stalled = core.get_us_time() + 700000
     while core.get_us_time() < stalled do end
     probe.wait_until(function() return #gaps > 3 end, "more runs")
     return math.min(gaps[2], gaps[3], gaps[4])`,
  );
  expect(shortest).toBeGreaterThan(0.14);
});
