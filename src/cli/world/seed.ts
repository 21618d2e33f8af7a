import { randomBytes } from "node:crypto";

const LARGEST = 2n ** 64n - 1n;
const HASH_SEED = 0x1337n;
const MULTIPLIER = 0xc6a4a7935bd1e995n;

const times = (value: bigint): bigint => (value * MULTIPLIER) & LARGEST;
const folded = (value: bigint): bigint => value ^ (value >> 47n);

/** MurmurHash64A. */
function hash(bytes: Buffer): bigint {
  const padded = Buffer.concat([bytes, Buffer.alloc(8)]);
  let state = HASH_SEED ^ times(BigInt(bytes.length));
  for (let at = 0; at < bytes.length; at += 8) {
    const word = padded.readBigUInt64LE(at);
    state = times(state ^ (at + 8 <= bytes.length ? times(folded(times(word))) : word));
  }
  return folded(times(folded(state)));
}

/**
 * The number that Luanti makes of a seed typed in its menu: a decimal or `0x` number read as C's `strtoull` does,
 * a hash of any other text, and a random one for none.
 */
export function seedNumber(typed: string | number = ""): string {
  const text = `${typed}`.trim();
  if (text === "") return `${randomBytes(8).readBigUInt64LE()}`;
  if (!/^([+-]?\d+|0x[\da-fA-F]+)$/.test(text)) return `${hash(Buffer.from(text))}`;
  const size = BigInt(text.replace(/^[+-]/, ""));
  return `${size > LARGEST ? LARGEST : BigInt.asUintN(64, text.startsWith("-") ? -size : size)}`;
}
