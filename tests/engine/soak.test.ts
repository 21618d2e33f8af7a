import { expect, test } from "vitest";
import { badClients } from "../soak/bad-clients";
import { crashes } from "../soak/crashes";
import { surroundings } from "../soak/surroundings";
import { installation } from "../support/servers";

// `npm run soak`, cut short.

test("a kill loses and doubles nothing", async () => {
  expect(await crashes(installation(), 1, 1)).toMatchObject({ faults: [], figures: { Kills: 1 } });
});

test("wrong input makes and destroys nothing", async () => {
  expect((await badClients(installation(), 1, 3000)).faults).toEqual([]);
});

test("a removed mod and damaged records are named and kept", async () => {
  expect((await surroundings(installation(), 1, 1)).faults).toEqual([]);
});
