import { appendFileSync, cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createWorld, freePort, obtainEngine, startServer } from "../../../src/cli/engine/index";
import { connect } from "../../../src/diver/index";
import { newUser } from "../command";

test("a built mod stands alone, and runs in Minetest Game", async () => {
  const user = newUser();
  for (const args of [["lamp"], ["lua_lamp", "--lua"]]) {
    expect((await user.run(["mod", "new", ...args, "--any-game"])).code).toBe(0);
  }
  appendFileSync(
    join(user.home, "lamp/src/index.ts"),
    `import * as ui from "luanti/formspec";
     core.register_on_joinplayer((player) => {
       const lamps = Object.keys(core.registered_nodes).filter((name) => name.endsWith("lamp:lamp") || name === "default:meselamp");
       core.show_formspec(player.get_player_name(), "lamp:list", ui.form({ size: [8, 2] }, [ui.label([1, 1], lamps.sort().join("; "))]));
     });`,
  );
  expect((await user.run(["mod", "build", "lamp"])).code).toBe(0);

  const worldDir = join(user.home, "world");
  createWorld(worldDir, { gameId: "minetest", mapSettings: { mg_name: "singlenode" } });
  for (const name of ["lamp", "lua_lamp"]) {
    cpSync(join(user.home, name), join(worldDir, "worldmods", name), { recursive: true });
    rmSync(join(worldDir, "worldmods", name, ".subnodeica"), { recursive: true });
  }
  const engine = await obtainEngine({ suite: "trixie" });
  const server = await startServer({
    engine,
    worldDir,
    userDir: user.data,
    gameDir: engine.minetestGameDir!,
    port: await freePort(),
  });
  onTestFinished(async () => void (await server.kill()));
  const diver = await connect({ port: server.port, name: "sam" });
  onTestFinished(() => diver.vanish());
  expect((await diver.untilForm("lamp:list")).text).toContain("default:meselamp; lamp:lamp; lua_lamp:lamp");
  expect(server.log.filter(({ level }) => level === "error")).toEqual([]);
});
