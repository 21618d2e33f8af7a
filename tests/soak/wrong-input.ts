import type { Random } from "../../src/art/kit/paint/random";

/** Text that would be markup, if it were not escaped. It is short enough to be a name. */
export const MARKUP_NAMES = [
  "];label[0,0;x]",
  "a\\];box[0,0;9,9;red]",
  "\u001b(c@#f00)red",
  "\u001b(T@sub_core)Beacon\u001bE",
  "x.png^[fill:9999x9999",
  "<img name=x> @1 %s %d",
  "two\nlines,;$",
];

const WRONG_VALUES = [
  ...MARKUP_NAMES,
  ...[
    "",
    " ",
    "true",
    "false",
    "nil",
    "0",
    "1",
    "-1",
    "0.5",
    "99999999999999999999",
    "nan",
    "inf",
    "1e308",
    "0x10",
  ],
  ...[
    "CHG:1",
    "CHG:0",
    "CHG:-1",
    "CHG:99999",
    "DCL:2",
    "VAL:nan",
    "INV",
    "CHG:1:1",
    "\u0000",
    "\u001b",
    "名前",
    "%",
  ],
];

export function wrongValue(random: Random): string {
  if (random.chance(0.002)) return random.pick(["A", "[", "\u001b(", "é"]).repeat(random.int(1000, 100_000));
  return random.pick(WRONG_VALUES);
}

/** A name like one that a form has, but with another number or end. */
export function wrongField(random: Random, real: string): string {
  if (random.chance(0.6)) return real;
  return random.chance(0.5)
    ? real.replace(/\d+$|$/, random.pick(["0", "-1", "999", "1.5"]))
    : wrongValue(random).slice(0, 200);
}

export function wrongNumber(random: Random, usual: number): number {
  return random.chance(0.9) ? random.int(0, usual) : random.pick([-1, -32768, 48, 99, 32767, 65535, 70000]);
}
