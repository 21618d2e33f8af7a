import { expect, test } from "vitest";
import { Waits } from "../../../src/diver/waits";

const create = () => new Waits("Ada", () => "She saw water.");

test("a state that lasts for one event is caught", async () => {
  const waits = create();
  let depth = 0;
  const waiting = waits.until(() => depth);
  for (depth of [7, 0]) waits.notify();
  expect(await waiting).toBe(7);
});

test("a time-out names the predicate and what was seen", async () => {
  const ashore = false;
  await expect(create().until(() => ashore, undefined, 1)).rejects.toThrow(
    "Ada was waiting for () => ashore, but timed out after 1 ms.\nShe saw water.",
  );
});

test("the end fails the waits that are not met, then and later", async () => {
  const waits = create();
  const waiting = waits.until(() => false, "land");
  waits.end("she left");
  await expect(waiting).rejects.toThrow("waiting for land, but she left");
  await expect(waits.until(() => false)).rejects.toThrow("she left");
  expect(await waits.until(() => "met")).toBe("met");
});

test("a predicate's error rejects its wait, not the event", async () => {
  const waits = create();
  let text = "0";
  const waiting = waits.until(() => JSON.parse(text));
  text = "{";
  waits.notify();
  await expect(waiting).rejects.toThrow(SyntaxError);
});
