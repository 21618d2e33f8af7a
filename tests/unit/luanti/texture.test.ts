import fc from "fast-check";
import { expect, test } from "vitest";
import * as texture from "../../../src/luanti/texture";
import { awkwardText, seeded, split, unescape } from "./reading";
import { textures } from "./samples";

const wrappers = [
  (inner) => texture.mask("a.png", inner),
  (inner) => texture.lowPart("a.png", 50, inner),
  (inner) => texture.overlayBlend("a.png", inner),
  (inner) => texture.hardLight("a.png", inner),
  (inner) => texture.combine([8, 8], [{ at: [0, 0], texture: inner }]),
];

function unwrap(outer) {
  const parameter = split(split(outer, "^").at(-1), ":").at(-1);
  return unescape(parameter.replace(/^0,0=/, ""));
}

test("a texture nested to any depth comes out as it went in", () => {
  fc.assert(
    fc.property(awkwardText, fc.array(fc.constantFrom(...wrappers), { maxLength: 5 }), (inner, steps) => {
      const outer = steps.reduce((source, wrap) => wrap(source), inner);
      expect(steps.reduce((source) => unwrap(source), outer)).toBe(inner);
    }),
    seeded,
  );
});

test("writes each modifier", () => {
  expect(textures()).toEqual([
    "a.png^b.png^(b.png^[multiply:#f00)^([fill:1x1:red)",
    String.raw`[combine:32x16:-1,0=a.png\^[mask\:b.png\\\^[multiply\\\:#f00`,
    "a.png^[fill:3x4:1,2:#0008",
    "[png:AAAA",
    "[inventorycube{a.png{b.png&[multiply:#f00{b.png&[multiply:#f00",
    String.raw`a.png^[lowpart:100:b.png\^[multiply\:#f00`,
    String.raw`a.png^[overlay:b.png\^[multiply\:#f00`,
    String.raw`a.png^[hardlight:b.png\^[multiply\:#f00`,
    "a.png^[cracko:1:1:2",
    "a.png^[transformFXR90",
    "a.png^[resize:8x9",
    "a.png^[verticalframe:4:0",
    "a.png^[sheet:4x2:3,0",
    "a.png^[opacity:0",
    "a.png^[noalpha",
    "a.png^[makealpha:0,128,255",
    "a.png^[invert:rgb",
    "^[brighten",
    "a.png^[colorize:red",
    "a.png^[colorize:red:0",
    "a.png^[colorize:red:alpha",
    "a.png^[screen:red",
    "a.png^[colorizehsl:-90:50:0",
    "a.png^[hsl:-40:150:0",
    "a.png^[contrast:127:0",
  ]);
});

test("refuses what the engine cannot escape", () => {
  expect(() => texture.multiply("a.png", "red^[invert:a")).toThrow('The colour "red^[invert:a"');
  expect(() => texture.inventoryCube(texture.inventoryCube("a.png"))).toThrow("side of a cube");
  expect(() => texture.opacity("a.png", NaN)).toThrow("got NaN");
});
