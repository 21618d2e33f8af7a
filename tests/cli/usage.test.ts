import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { newUser, writeFiles } from "./command";

test("help lists the commands and their options", async () => {
  const user = newUser();
  expect((await user.run(["--help"])).output).toMatch(
    /play[^]*serve[^]*build[^]*mod[^]*map[^]*install[^]*package[^]*doctor[^]*tour[^]*SUBNODEICA_ENGINE/,
  );
  expect((await user.run(["help", "play"])).output).toMatch(
    /--world[^]*--seed[^]*--port[^]*--name[^]*--engine/,
  );
});

test.for([
  [["paly"], "Did you mean play?"],
  [["serve", "--port", "70000"], "A port is a whole number from 1 to 65535"],
  [["play", "reef"], "too many arguments"],
  [["serve", "--world", " "], "--world needs a name or a folder"],
  [["serve", "--mod", "nowhere"], "There is no such folder"],
  [["map", "--out", "chart.jpg"], "must end in .png"],
  [["doctor", "--engine", "no/such/luanti"], "There is no Luanti program at"],
] as const)("%j is refused with a reason and no stack", async ([args, reason]) => {
  const { code, output } = await newUser().run([...args]);
  expect(output).toContain(reason);
  expect(output).not.toContain("    at ");
  expect(code).toBe(1);
});

test("doctor passes a working set-up without making a world, and fails another game's world", async () => {
  const user = newUser();
  expect(await user.run(["doctor"])).toMatchObject({
    code: 0,
    output: expect.stringMatching(/ok +Engine +Luanti 5/),
  });
  expect(existsSync(user.data)).toBe(false);
  writeFiles(user.world("ocean"), { "world.mt": "gameid = minetest" });
  const { code, output } = await user.run(["doctor"]);
  expect(output).toMatch(/PROBLEM +World[^]*belongs to the game "minetest"/);
  expect(code).toBe(1);
});

test("without Xvfb the camera says what it needs", async () => {
  const user = newUser();
  expect(await user.run(["tour"], { PATH: user.home })).toMatchObject({
    code: 1,
    output: expect.stringMatching(/^The camera needs/),
  });
});
