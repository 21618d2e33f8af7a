import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startTestServer } from "../../support/index";
import { diverAt } from "../vehicles/garage";
import { baseAt, build, nodeAt, openSite, YARD } from "./yard";

const ANNEX = `
  local model = { mesh = "sub_bases_leg.glb", texture = "sub_bases_leg.png" }
  sub_bases.register_piece("annex:pod", { description = "Pod", recipe = {}, strength = -1, doorways = { "back" }, shell = model, lining = model })
  sub_bases.register_fitting("annex:chest", { description = "Chest", recipe = {}, place = "floor", slots = 1, node = { drawtype = "airlike" } })`;
const ALL = { mods: { ...YARD, annex: ANNEX } };

test("the map is put right from storage when it was saved at another time, and a missing mod loses nothing", async () => {
  const server = await startTestServer(ALL);
  server.expectLog(/The mod "annex" has been removed/);
  const at = await openSite(server);
  const copyMap = (from, to) => copyFileSync(join(server.worldDir, from), join(server.worldDir, to));
  const census = () => server.lua("return yard.census(..., 22)", at());
  await build(
    server,
    ["x_compartment", at()],
    ["room", at(-10, 0, 0)],
    ["hatch", at(), 1],
    ["locker", at(-7, 0, 6)],
  );
  await server.stop();
  copyMap("map.sqlite", "other.sqlite");

  await server.start();
  await openSite(server);
  for (const pos of [at(-7, 0, 6), at(-10, 0, 0), at(2, 0, 0)])
    expect(await server.lua("return sub_bases.remove(...)", pos)).toBeUndefined();
  await build(
    server,
    ["i_compartment", at(5, 0, 0), 1],
    ["annex:pod", at(0, 0, 5)],
    ["annex:chest", at(1, -1, 1)],
  );
  await server.lua(
    `local chest = sub_bases.get_fitting_at(...) chest:inventory():add_item("main", "sub_core:gold 3") chest:save()`,
    at(1, -1, 1),
  );
  const wanted = await census();

  // This map has a room that storage lacks, and lacks a corridor that storage has.
  await server.stop();
  copyMap("other.sqlite", "map.sqlite");
  await server.start();
  await openSite(server);
  await diverAt(server, at(0, -1.5, 0), "ana");
  await server.until(
    `(function(centre, wanted)
       local census = yard.census(centre, 22)
       for name, count in pairs(census) do if wanted[name] ~= count then return false end end
       for name in pairs(wanted) do if not census[name] then return false end end
       return true
     end)(...)`,
    at(),
    wanted,
  );
  expect(await server.lua("return yard.faults(..., 22)", at())).toEqual([]);

  await server.restart({ mods: YARD });
  await server.join("ana");
  await server.until(`core.get_node(...).name == "sub_bases:crate"`, at(1, -1, 1));
  await server.until(`core.get_node(...).name == "sub_bases:wall"`, at(0, 0, 2));
  for (const pos of [at(1, -1, 1), at(0, 0, 5)])
    expect(await server.lua("return sub_bases.remove(...)", pos)).toContain("is missing");

  await server.restart(ALL);
  await server.join("ana");
  await server.until(`core.get_node(...).name == "annex:chest"`, at(1, -1, 1));
  await server.until(`core.get_node(...).name == "sub_bases:air_dark"`, at(0, 0, 2));
  expect(await server.lua("return sub_bases.get_fitting_at(...).data.items", at(1, -1, 1))).toEqual([
    "sub_core:gold 3",
  ]);
  expect(await baseAt(server, at())).toMatchObject({ pieces: 3 });
  expect(await nodeAt(server, at(-10, 0, 0))).toBe("sub_core:void_water");
});
