import { expect, test } from "vitest";
import { startTestServer } from "../../support/index";
import { gauge, give, has, SEAMOTH, told } from "../vehicles/garage";
import { aim, baseAt, builderAt, choose, nodeAt, openSite, TITANIUM, useFrom, YARD } from "./yard";

const THE_SEAMOTH = `(function()
  for _, entity in pairs(core.luaentities) do if entity.name == "${SEAMOTH}" then return entity end end
end)()`;

test("two divers build a powered base, dock a Seamoth, flood and mend it, and find it again after a restart and a kill", async () => {
  const server = await startTestServer({
    mods: YARD,
    settings: { time_speed: 0, world_start_time: 12000, server_map_save_interval: 0.3 },
  });
  const at = await openSite(server);
  let ana = await builderAt(
    server,
    at(0, 0, -14),
    [
      "sub_crafts:titanium_ingot 2",
      "sub_crafts:lubricant",
      "sub_core:lead 2",
      "sub_core:quartz 2",
      `${TITANIUM} 2`,
      "sub_core:copper",
    ],
    "ana",
  );
  let ben = await builderAt(
    server,
    at(16, 0, 0),
    [`${TITANIUM} 8`, "sub_core:quartz", "sub_core:lead", "sub_crafts:glass 5", "sub_crafts:repair_tool"],
    "ben",
  );
  const both = (wait) => Promise.all([ana, ben].map(wait));

  await choose(ana, "moonpool");
  await useFrom(ana, at(0, 0, -13), at());
  await choose(ben, "i_compartment");
  await useFrom(ben, at(16, 0, 0), at(7, 0, 0));
  await choose(ben, "hatch");
  await useFrom(ben, at(16, 0, 0), at(12, 0, 0));
  await ben.rightClick(at(12, 0, 0));
  await told(ben, "No power, no oxygen");
  const breath = gauge(ben, "oxygen");
  await ben.until(() => gauge(ben, "oxygen") < breath, "his oxygen to fall");
  expect(await nodeAt(server, at(7, 0, 0))).toBe("sub_bases:air_dark");

  await choose(ana, "solar_panel");
  await useFrom(ana, at(0, 7, -2), at(0, 3.5, 0));
  await told(ben, "Power restored.");
  await ben.until(() => gauge(ben, "oxygen") === 45, "full lungs");
  await server.until(`core.get_node_light(..., 0) >= 13`, at(5, 0, 5));

  await server.lua(`core.add_entity(..., "${SEAMOTH}"):get_luaentity().kept.data.charge = 0.5`, at(0, -5, 0));
  await ana.moveTo(at(3, -6, 0));
  await ana.rightClick(
    await ana.until(() => ana.objects.find(({ name }) => name === SEAMOTH), "the Seamoth"),
  );
  await ana.until(() => ana.parent, "a seat");
  await ana.hold("jump");
  await told(ana, "Docked.");
  await ana.release();
  await server.until(`${THE_SEAMOTH}.solid and ${THE_SEAMOTH}.kept.data.charge > 0.502`);
  await ana.hold("aux1");
  await told(ana, "Power:");
  await ana.release();
  await server.lua(`sub_crafts.unlock_blueprint("sub_vehicles:constructor")`);
  await give(server, ana, `${TITANIUM} 3`, "sub_crafts:fiber_mesh");
  await ana.rightClick(at(4, -1, 4));
  await ana.untilForm("sub_crafts:workstation");
  await ana.click("sub_vehicles--storage_module");
  await ana.closeForm();
  await has(ana, TITANIUM, 0);

  await choose(ben, "observatory");
  await useFrom(ben, at(5, 0, 2), at(0, 0, 6.5));
  await choose(ben, "glass_compartment");
  await aim(ben, at(-5, 0, 0), at(-7, 0, 0));
  await told(ben, "it will leak");
  await ben.use();
  await told(ben, "Click again");
  expect(await baseAt(server, at())).toMatchObject({ pieces: 3 });
  await ben.use();
  await server.lua("sub_bases.get_base_at(...).strain = 11", at());
  await both((diver) => told(diver, "Leaks: 1."));
  await server.until(`core.get_node(...).name == "sub_bases:flood_surface"`, at(10, -1, 0));

  await choose(ben, "reinforcement");
  await useFrom(ben, at(2, 0, -5), at(0, 0, -7));
  await ben.wield("sub_crafts:repair_tool");
  await useFrom(ben, at(2, 0, -5), at(2, 2, -6));
  await told(ben, "The hull is tight.");
  await both((diver) =>
    diver.until(() => /Power: \d+ of 75/.test(diver.hudText) && gauge(diver, "base_hull") > 0, "a dry base"),
  );

  async function survey() {
    await server.until(
      `${THE_SEAMOTH} and ${THE_SEAMOTH}.solid and core.get_node(...).name == "sub_bases:air"`,
      at(10, -1, 0),
    );
    const { energy, ...base } = await baseAt(server, at());
    const { berth, items, charge } = await server.lua(`return ${THE_SEAMOTH}.kept.data`);
    await server.lua("probe.emerge((...):offset(-16, -4, -16), (...):offset(16, 4, 16))", at());
    const [census, faults] = await server.lua("return { yard.census(..., 16), yard.faults(..., 16) }", at());
    const carried = [ana, ben].map((diver) => diver.inventory.main);
    return {
      growing: energy / 75 + charge,
      kept: { base, berth, module: items[0], census, faults, carried },
    };
  }
  const before = await survey();
  expect(before.kept).toMatchObject({
    base: { pieces: 4, leaks: 0, flood: 0, powered: true },
    module: "sub_vehicles:storage_module",
    faults: [],
  });

  async function comeBack() {
    [ana, ben] = [await server.join("ana"), await server.join("ben")];
    const after = await survey();
    expect(after.kept).toEqual(before.kept);
    expect(after.growing).toBeGreaterThanOrEqual(before.growing);
  }
  // The engine first saves mod storage after 10 s. These steps span two more saves.
  await server.until("core.get_server_uptime() > 10.5");
  await server.lua("probe.step(14)");
  await server.crash();
  await comeBack();
  await server.restart();
  await comeBack();

  await ana.rightClick(
    await ana.until(() => ana.objects.find(({ name }) => name === SEAMOTH), "the Seamoth"),
  );
  await ana.until(() => ana.parent, "a seat");
  await ana.hold("sneak");
  await server.until(
    `not ${THE_SEAMOTH}.kept.data.berth and ${THE_SEAMOTH}.kept.pos.y < (...).y`,
    at(0, -4, 0),
  );
});
