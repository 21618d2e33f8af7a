import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { freePort, obtainEngine } from "../../../src/cli/engine/index";
import { tryLock } from "../../../src/cli/system/lock";
import { newUser } from "../command";

async function mirror(respond: RequestListener) {
  const server = createServer(respond);
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/debian`;
}

function fetchFrom(user: ReturnType<typeof newUser>, address: string, port: number) {
  const env = {
    SUBNODEICA_CACHE: join(user.home, "cache"),
    SUBNODEICA_DEBIAN_MIRROR: address,
    no_proxy: "127.0.0.1",
  };
  return user.start(["serve", "--engine", "trixie", "--port", `${port}`], env);
}

test("a cut-off download says so and leaves no engine behind", async () => {
  const user = newUser();
  const address = await mirror((_, response) => {
    response.writeHead(200, { "Content-Length": 100_000 }).write("-----BEGIN PGP", () => response.destroy());
  });
  const { code, output } = await fetchFrom(user, address, await freePort()).ended;
  expect(output).toMatch(/The download failed or was cut off[^]*Or install Luanti yourself/);
  expect(code).toBe(1);
  expect(readdirSync(join(user.home, "cache", "engines"))).toEqual([expect.stringMatching(/\.partial$/)]);
});

test("a mirror without Debian's signature is refused", async () => {
  const address = await mirror((request, response) => {
    if (request.url!.endsWith("/Release")) response.end("Origin: Debian\nSuite: trixie\n");
    else response.writeHead(404).end();
  });
  const { code, output } = await fetchFrom(newUser(), address, await freePort()).ended;
  expect(output).toContain("does not offer a signed Debian release");
  expect(code).toBe(1);
});

test("a second fetch waits for the first and uses its engine", async () => {
  const user = newUser();
  const { origin } = await obtainEngine({ suite: "trixie" });
  const target = join(user.home, "cache", "engines", origin.split("/").at(-1)!);
  mkdirSync(join(target, ".."), { recursive: true });
  const first = tryLock(`${target}.lock`);
  let requests = 0;
  const address = await mirror((_, response) => response.writeHead(404).end(`${++requests}`));
  const second = fetchFrom(user, address, await freePort());
  await second.says(`Waiting for process ${process.pid}`);
  symlinkSync(origin, target);
  if ("release" in first) first.release();
  await second.says("Serving on");
  expect(requests).toBe(0);
});
