import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { newUser, writeFiles } from "../command";

function mod(home: string, code: string) {
  return writeFiles(join(home, "prop"), { "mod.conf": "name = prop", "init.lua": code });
}

function pixels(png: PNG) {
  return Array.from({ length: png.width * png.height }, (_, at) => png.data.readUIntBE(at * 4, 3));
}

test("a scene becomes a 1280x720 picture of the world, without HUD or chat", async () => {
  const user = newUser();
  const temp = join(user.home, "temp");
  mkdirSync(temp);
  const graffiti = mod(
    user.home,
    `core.register_on_joinplayer(function(player)
      player:hud_add({ type = "image", text = "[fill:200x200:#ff00ff", scale = { x = 1, y = 1 }, position = { x = 0.5, y = 0.5 } })
    end)
    local function shout()
      core.chat_send_all(core.colorize("#ff00ff", ("█"):rep(40)))
      core.after(1, shout)
    end
    core.after(0, shout)`,
  );
  const args = ["tour", "--seed", "1", "--out", "my pictures", "--scene", "forest", "--mod", graffiti];
  const { code, output } = await user.run(args, { TMPDIR: temp });
  expect(code, output).toBe(0);
  expect(readdirSync(join(user.home, "my pictures"))).toEqual(["forest.png"]);
  expect(readdirSync(temp).filter((name) => name.startsWith("subnodeica"))).toEqual([]);

  const png = PNG.sync.read(readFileSync(join(user.home, "my pictures", "forest.png")));
  expect([png.width, png.height]).toEqual([1280, 720]);
  const colours = pixels(png);
  expect(colours).not.toContain(0xff00ff);
  expect(colours.filter((colour) => colour === 0).length).toBeLessThan(colours.length / 100);
  // With no map, the lower half would be one sweep of fog.
  expect(new Set(colours.slice(colours.length / 2)).size).toBeGreaterThan(10_000);
});

test("missing media fails the tour and is named", async () => {
  const user = newUser();
  const broken = mod(user.home, 'core.register_node("prop:crate", { tiles = { "prop_lost.png" } })');
  const { code, output } = await user.run(["tour", "--scene", "lifepod-outside", "--mod", broken]);
  expect(output).toMatch(/The client logged an error[^]*prop_lost\.png/);
  expect(code).toBe(1);
});

test("an error in the server's log fails the tour", async () => {
  const user = newUser();
  const { code, output } = await user.run([
    "tour",
    "--list",
    "--mod",
    mod(user.home, 'core.log("error", "leak")'),
  ]);
  expect(output).toMatch(/The server logged an error:\s+leak/);
  expect(code).toBe(1);
});

test("--list names the scenes, and so does asking for an unknown one", async () => {
  const user = newUser();
  expect(await user.run(["tour", "--list"])).toMatchObject({
    code: 0,
    output: expect.stringMatching(/^lifepod-inside +\S/m),
  });
  const { code, output } = await user.run(["tour", "--scene", "moon"]);
  expect(output).toMatch(/There is no scene "moon".*lifepod-outside/);
  expect(code).toBe(1);
});
