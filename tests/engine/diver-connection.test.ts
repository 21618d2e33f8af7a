import { expect, test } from "vitest";
import { notes, RANGE_MOD } from "../support/diver-range";
import { connect, useServer } from "../support/index";

const server = useServer({ mods: { range: RANGE_MOD } });

test("registers, leaves, and logs in again only with its password", async () => {
  const first = await server.join("Marina", "sécret");
  expect(first.hp).toBeGreaterThan(0);
  expect(first.privileges).toContain("interact");
  await server.leave(first);
  expect(await notes(server, first)).toEqual([["leave", false]]);

  await expect(server.join("Marina", "guess")).rejects.toThrow("Marina could not join: wrong password");
  const again = await server.join("Marina", "sécret");
  expect(again.players).toContain("Marina");
});

test("rejoins at once, where it left", async () => {
  for (const x of [1, 2, 3]) {
    const diver = await server.join("yoyo");
    if (x > 1) expect(diver.position).toEqual({ x: x - 1, y: 200, z: 0 });
    await diver.moveTo({ x, y: 200, z: 0 });
    await (x === 2 ? diver.vanish() : diver.disconnect());
  }
});

test("says why it was refused", async () => {
  await server.join("twin");
  await expect(server.join("twin")).rejects.toThrow("already connected");
  await expect(server.join("two words")).rejects.toThrow("forbidden characters");
});

test("says when the server has gone", async () => {
  const { port } = server;
  await server.stop();
  await expect(connect({ port, name: "late" })).rejects.toThrow("no server listens");
});

test("a kick ends its waits, with the reason", async () => {
  const diver = await server.join();
  const waiting = expect(diver.until(() => diver.dead, "death")).rejects.toThrow(/death.*Out you go/);
  await server.lua(`core.kick_player(..., "Out you go")`, diver.name);
  await waiting;
  expect(diver.connected).toBe(false);
  await expect(diver.chat("hello")).rejects.toThrow("disconnected");
});

test("a diver that vanishes stays in the game until the server times it out", async () => {
  const [lost, patient] = [await server.join(), await server.join()];
  lost.vanish();
  expect(await server.lua("probe.step(3) return core.get_player_by_name(...) ~= nil", lost.name)).toBe(true);
  await patient.until(() => !patient.players.has(lost.name), "the time-out", 120_000);
  expect(await notes(server, lost)).toEqual([["leave", true]]);
});

test("a wait that times out tells what was awaited and what was seen", async () => {
  const diver = await server.join();
  await diver.chat("/echo marco");
  await expect(diver.until(() => diver.dead, "its own death", 50)).rejects.toThrow(
    /waiting for its own death, but timed out after 50 ms[^]*position: \([^]*Heard marco/,
  );
});

test("long messages are split and joined in both directions", async () => {
  const diver = await server.join();
  const text = Array.from({ length: 20_000 }, (_, index) => `é${index}`).join(" ");
  await server.lua(
    `core.show_formspec(..., "range:long", "label[0,0;" .. select(2, ...) .. "]")`,
    diver.name,
    text,
  );
  expect(diver.form?.text).toBe(text);
  await diver.submit("range:long", { text });
  expect(await notes(server, diver)).toEqual([["fields", "range:long", { text }]]);
});

test("counts packets and bytes by command", async () => {
  const diver = await server.join();
  // Before the reset, which may fall between the parts of a split message.
  expect(diver.traffic.wire.received).toBeGreaterThan(diver.traffic.received.total.bytes);
  diver.traffic.reset();
  expect(diver.traffic.wire).toEqual({ sent: 0, received: 0 });
  await diver.chat("/echo abc");
  expect(diver.traffic.sent.of("chatMessage")).toEqual({ packets: 1, bytes: 2 + 2 + 2 * 9 });
  expect(diver.traffic.received.of("chatMessage").packets).toBeGreaterThan(0);
  expect(diver.traffic.wire.received).toBeGreaterThan(diver.traffic.received.of("chatMessage").bytes);
});

test("sixteen divers play at once", async () => {
  const divers = await Promise.all(Array.from({ length: 16 }, () => server.join()));
  // A move is sent once, on another channel, and is lost on a diver who does not yet know the mover.
  for (const diver of divers)
    await diver.until(() => diver.objects.filter(({ isPlayer }) => isPlayer).length === 15, "the crew");
  await Promise.all(divers.map((diver, x) => diver.moveTo({ x, y: 200, z: 0 })));
  await Promise.all(divers.map((diver) => diver.chat(`I am ${diver.name}`)));
  for (const diver of divers) {
    const isAloft = ({ isPlayer, position }: (typeof diver.objects)[0]) => isPlayer && position.y === 200;
    await diver.until(() => diver.objects.filter(isAloft).length === 15, "the other fifteen");
    await diver.until(() => divers.every(({ name }) => diver.messages.includes(`<${name}> I am ${name}`)));
  }
});
