import { expect, test } from "vitest";
import { badClients } from "../soak/bad-clients";
import { Camp, LEDGER_MOD } from "../soak/camp";
import { crashes } from "../soak/crashes";
import { surroundings } from "../soak/surroundings";
import { installation, startTestServer } from "../support/servers";

// `npm run soak`, cut short.

test("a kill loses and doubles nothing", async () => {
  expect(await crashes(installation(), 1, 1)).toMatchObject({ faults: [], figures: { Kills: 1 } });
});

test("wrong input makes and destroys nothing", async () => {
  expect((await badClients(installation(), 1, 3000)).faults).toEqual([]);
});

test("the count of all items finds a light stick in air as well as in water", async () => {
  const server = await startTestServer({ mods: { ledger: LEDGER_MOD } });
  const { centre } = await Camp.find(server, 2, 60);
  const sticks = await server.lua(
    `local pos = ...
     probe.emerge(pos:subtract(2), pos:add(2))
     core.set_node(pos, { name = "sub_crafts:shallows_light_stick" })
     core.set_node(pos:offset(0, 2, 0), { name = sub_core.get_waterlogged("sub_crafts:light_stick", "air") })
     return ledger.minerals(pos, 2).items["sub_crafts:item_light_stick"]`,
    { ...centre, y: 0 },
  );
  expect(sticks).toBe(2);
});

test("a removed mod and damaged records are named and kept", async () => {
  expect((await surroundings(installation(), 1, 1)).faults).toEqual([]);
});
