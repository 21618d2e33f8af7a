import fc from "fast-check";
import { expect, test } from "vitest";
import {
  parseAddress,
  parseMode,
  parsePlayerName,
  parsePort,
  parseSeed,
} from "../../../src/cli/commands/options";
import { parseQuality } from "../../../src/cli/commands/quality";
import { chooseShots, formatPoint, parsePoint, parseSize, parseTime } from "../../../src/cli/tour/shots";

test("options are read as people type them", () => {
  expect(parsePort(" 30001 ")).toBe(30001);
  expect(parseSeed(" 18446744073709551615 ")).toBe("18446744073709551615");
  expect(parseSeed("récif #1 = {")).toBe("récif #1 = {");
  expect(parseMode(" HardCore ")).toBe("hardcore");
  expect([" 127.0.0.1", "LocalHost", "[::1]"].map((typed) => parseAddress(typed))).toEqual([
    "127.0.0.1",
    "127.0.0.1",
    "::1",
  ]);
  expect(parseQuality(" High ")).toBe("high");
  for (const typed of ["960x432", " 960 X 432", "960×432"])
    expect(parseSize(typed)).toEqual({ width: 960, height: 432 });
  expect(parsePlayerName("Noor_R-5")).toBe("Noor_R-5");
  expect(["0", ".25", "18:00", "24:00"].map((time) => parseTime(time))).toEqual([0, 0.25, 0.75, 1]);
  for (const typed of ["1,-2.5,3", "(1, -2.5, 3)", "1 −2.5 3"])
    expect(parsePoint(typed)).toEqual({ x: 1, y: -2.5, z: 3 });
});

test.for([
  [parsePort, ["", "0", "65536", "3e4", "30000.5", "-1"]],
  [parseMode, ["", "easy", "creative\nname = me"]],
  [parseAddress, ["", "my-server", "127.0.0.1:30000", "127.0.0.256", "127.1"]],
  [parseSeed, ["", " ", "a\nmg_name = v7", '"""']],
  [parsePlayerName, ["", "two words", "é", "x".repeat(20), "Singleplayer"]],
  [parseQuality, ["", "ultra", "2"]],
  [parseSize, ["", "1280", "320x180", "1280x720x24", "99999x720", "-1280x720"]],
  [parseTime, ["", "12", "25:00", "12:60", "noon", "-0.1"]],
  [parsePoint, ["1,2", "1,,3", "1,2,3,4", "1,5,2,5,3,5", "0,0,40000", "a,b,c"]],
] as const)("%o refuses what it cannot use", ([parse, values]) => {
  for (const value of values) expect(() => parse(value), value).toThrow();
});

test("a printed position can be typed back in", () => {
  const axis = fc.integer({ min: -3_000_000, max: 3_000_000 }).map((hundredths) => hundredths / 100);
  fc.assert(
    fc.property(fc.record({ x: axis, y: axis, z: axis }), (point) => {
      expect(parsePoint(formatPoint(point))).toEqual({ ...point });
    }),
    { seed: 1 },
  );
});

test("a tour takes every scene, the named ones, or a free view", () => {
  const scenes = ["pod", "reef", "void"].map((name) => ({ name, description: "" }));
  const names = (options: Parameters<typeof chooseShots>[0]) =>
    chooseShots(options, scenes).map(({ name }) => name);
  const [at, look] = [parsePoint("0,0,0"), parsePoint("1,0,0")];
  expect(names({})).toEqual(["pod", "reef", "void"]);
  expect(names({ scene: ["Void, pod", "pod"] })).toEqual(["void", "pod"]);
  expect(names({ at, look })).toEqual(["view"]);
  expect(() => names({ at })).toThrow("both --at and --look");
  expect(() => names({ at, look: at })).toThrow("must differ");
});
