import fc from "fast-check";
import { expect, test } from "vitest";
import { nodeAt } from "../../../src/diver/vector";
import { Reader } from "../../../src/diver/wire/reader";
import { Writer } from "../../../src/diver/wire/writer";

const SEEDED = { seed: 1 };

const text = fc.string({ unit: "grapheme" });
const bytes = fc.uint8Array().map((array) => Buffer.from(array));
const s16 = fc.integer({ min: -0x8000, max: 0x7fff });
const VALUES = {
  u8: fc.nat(0xff),
  u16: fc.nat(0xffff),
  s16,
  u32: fc.integer({ min: 0, max: 0xffff_ffff }),
  s32: fc.integer(),
  v3s16: fc.record({ x: s16, y: s16, z: s16 }),
  bytes,
  longBytes: bytes,
  string: text,
  longString: text,
  wideString: text,
};
const field = fc.oneof(
  ...Object.entries(VALUES).map(([kind, value]) => fc.tuple(fc.constant(kind as keyof typeof VALUES), value)),
);
const fields = fc.array(field, { minLength: 1 });
const write = (list: [keyof typeof VALUES, unknown][]) =>
  list.reduce((writer, [kind, value]) => writer[kind](value as never), new Writer()).finish();

test("whatever is written is read back", () => {
  fc.assert(
    fc.property(fields, (list) => {
      const reader = new Reader(write(list));
      expect(list.map(([kind]) => reader[kind]())).toEqual(list.map(([, value]) => value));
      expect(reader.remaining).toBe(0);
    }),
    SEEDED,
  );
});

test("a packet that is cut short is an error", () => {
  fc.assert(
    fc.property(fields, fc.nat(), (list, cut) => {
      const packet = write(list);
      const reader = new Reader(packet.subarray(0, cut % packet.length));
      expect(() => list.map(([kind]) => reader[kind]())).toThrow("ends early");
    }),
    SEEDED,
  );
});

test("a float is read as a short decimal for the same 32 bits", () => {
  const roundTrip = (value: number) => new Reader(new Writer().f32(value).finish()).f32();
  fc.assert(
    fc.property(fc.float(), (value) => Object.is(Math.fround(roundTrip(value)), value)),
    SEEDED,
  );
  expect([0.3, -1.47, 12345.6].map(roundTrip)).toEqual([0.3, -1.47, 12345.6]);
});

test("values are big-endian, with their length first", () => {
  expect(new Writer().u16(258).string("é").wideString("é").finish().toString("hex")).toBe(
    "01020002c3a9000100e9",
  );
  const colors = new Reader(Buffer.from("ff10203080102030", "hex"));
  expect([colors.color(), colors.color()]).toEqual(["#102030", "#10203080"]);
});

test("a value that does not fit is refused", () => {
  expect(() => new Writer().u8(256)).toThrow(RangeError);
  expect(() => new Writer().s32(NaN)).toThrow(RangeError);
  expect(() => new Writer().string("x".repeat(70_000))).toThrow(RangeError);
});

test("halves belong to the node further from zero", () => {
  expect(nodeAt({ x: 0.5, y: -0.5, z: -0.4 })).toEqual({ x: 1, y: -1, z: 0 });
});
