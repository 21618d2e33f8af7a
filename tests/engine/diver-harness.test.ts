import { describe, expect, test } from "vitest";
import { loadFailure, startTestServer, useServer } from "../support/index";

describe("a shared server", () => {
  const server = useServer({
    seed: 77,
    settings: { motto: "dive" },
    mods: { zulu: "first = true", alpha: "extra = first" },
  });

  test("has the seed, settings and mods that were asked for", async () => {
    const facts = `return {core.get_mapgen_setting("seed"), core.settings:get("motto"), extra}`;
    expect(await server.lua(facts)).toEqual(["77", "dive", true]);
  });

  test("passes values to Lua and back", async () => {
    const value = { text: 'é "🐟"\n\\\x1b%s', list: [1, 0.1, false], empty: [], long: "x".repeat(200_000) };
    expect(await server.lua("return ...", value)).toEqual(value);
    expect(await server.lua(`return select("#", ...)`, undefined, 2, undefined)).toBe(3);
    expect(await server.lua("return (...):add(1)", { x: 0, y: 1, z: 2 })).toEqual({ x: 1, y: 2, z: 3 });
    expect(await server.lua("return {[2] = math.huge, f = print}")).toEqual({ 2: Infinity, f: "<function>" });
    expect(await server.lua("return false")).toBe(false);
    expect(await server.lua("return nil")).toBeUndefined();
  });

  test("rethrows a chunk's errors and lives on", async () => {
    await expect(server.lua("\nerror('boom')")).rejects.toThrow("chunk:2: boom");
    await expect(server.lua("return return")).rejects.toThrow("chunk:1:");
    await expect(server.lua(`probe.wait_until(function() end, "Godot", 0)`)).rejects.toThrow(
      "waiting for Godot",
    );
  });

  test("runs other chunks while one waits", async () => {
    const waiting = server.until("core.settings:get(...)", "flag");
    await server.lua(`probe.step(2) core.settings:set("flag", "up")`);
    expect(await waiting).toBe("up");
  });

  test("finds warnings that were not expected, and expectations that were not met", async () => {
    server.expectLog(/^planned$/);
    server.expectLog(/never/);
    await server.lua(`core.log("error", "planned") core.log("warning", "surprise")`);
    expect(server.takeLogProblems()).toEqual([
      expect.stringMatching(/WARNING.*surprise/),
      expect.stringContaining("/never/"),
    ]);
  });

  test.fails("a warning fails the test that caused it", async () => {
    await server.lua(`core.log("warning", "on purpose")`);
  });

  test("reports a Lua error that brings the server down", async () => {
    const diver = await server.join();
    await expect(server.lua(`core.after(0, error, "fatal") probe.step(100)`)).rejects.toThrow(
      /stopped[^]*fatal/,
    );
    expect(diver.connected).toBe(false);
    expect(server.takeLogProblems().join()).toContain("fatal");
  });

  test("starts each test running and with nobody on it", async () => {
    expect(await server.lua("return #core.get_connected_players()")).toBe(0);
  });
});

test("a restart saves the world, and a crash keeps only what was saved", async () => {
  const server = await startTestServer({
    mods: { keeper: "keeper = core.get_mod_storage()" },
    settings: { server_map_save_interval: 3600 },
  });
  const diver = await server.join("ada", "key");
  await diver.moveTo({ x: 1, y: 200, z: 3 });
  await server.lua(`keeper:set_int("saved", 1)`);
  await server.restart();

  // At once: whatever the interval, the engine first saves mod storage 10 s after it starts.
  await server.lua(`keeper:set_int("unsaved", 1)`);
  await server.crash();
  expect(await server.lua("return keeper:get_keys()")).toEqual(["saved"]);
  expect((await server.join("ada", "key")).position).toEqual({ x: 1, y: 200, z: 3 });
});

test("an error during shutdown is found", async () => {
  const server = await startTestServer({
    mods: { grumpy: `core.register_on_shutdown(function() error("no") end)` },
  });
  server.expectLog(/grumpy\/init.lua:1: no/);
});

test("gives the error of a mod that fails to load", async () => {
  expect(await loadFailure({ mods: { broken: `error("no hull")` } })).toMatch(/broken\/init.lua:1: no hull/);
  await expect(loadFailure({ mods: { sound: "" } })).rejects.toThrow("The server loaded");
});
