import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { freePort, obtainEngine } from "../../src/cli/engine/index";
import { newUser, writeFiles } from "./command";

/** A script that starts the real client, as a distribution's launcher does. */
async function launcher() {
  const { file, args } = (await obtainEngine({ need: "client" })).client!;
  return `#!/bin/sh\nexec ${[file, ...args].map((word) => `'${word}'`).join(" ")} "$@"\n`;
}

test("an old engine on PATH is passed over for a later client, which serves too", async () => {
  const user = newUser();
  const old = writeFiles(join(user.home, "old"), { luanti: "#!/bin/sh\necho 'Minetest 5.6.1 (Linux)'\n" });
  const recent = writeFiles(join(user.home, "recent"), { luanti: await launcher() });
  const env = { PATH: [old, recent, process.env.PATH].join(delimiter), SUBNODEICA_ENGINE: "" };
  const server = user.start(["serve", "--port", `${await freePort()}`], env);
  expect(await server.says("Serving on")).toContain(join(recent, "luanti"));
  expect((await server.stop()).code).toBe(0);

  const named = await user.run(["doctor"], { SUBNODEICA_ENGINE: old });
  expect(named.output).toContain("is version 5.6.1, and 5.10 or later is needed");
  expect(named.code).toBe(1);
});

test("where no engine can be had, the message has the command that installs one", async () => {
  const user = newUser();
  const env = { PATH: user.home, SUBNODEICA_CACHE: user.home, SUBNODEICA_DEBIAN_MIRROR: "" };
  const { code, output } = await user.run(
    ["play", "--engine", "trixie", "--port", `${await freePort()}`],
    env,
  );
  expect(output).toMatch(/Luanti 5\.10 or later was not found[^]*Install it with: \S+ .*luanti/i);
  expect(code).toBe(1);
});
