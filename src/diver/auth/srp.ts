import { createHash, randomBytes } from "node:crypto";

// SRP-6a with SHA-256 and the 2048-bit group of RFC 5054.
const PRIME = BigInt(
  "0xac6bdb41324a9a9bf166de5e1389582faf72b6651987ee07fc3192943db56050a37329cbb4a099ed8193e0757767a13d" +
    "d52312ab4b03310dcd7f48a9da04fd50e8083969edb767b0cf6095179a163ab3661a05fbd5faaae82918a9962f0b93b8" +
    "55f97993ec975eeaa80d740adbf4ff747359d041d5c33ea71d281e446b14773bca97b43a23fb801676bd207a436c6481" +
    "f1d2b9078717461a5b9d32e688f87748544523b524b0d57d5ea77a2775d2ecfa032cfbdbf52fb3786160279004e57ae6" +
    "af874e7303ce53299ccc041c7bc308d82a5698f3a8d0c38271ae35f8e9dbfbb694b5c803d89f7ae435de236d525f5475" +
    "9b65e372fcd68ef20fa7111f9e4aff73",
);
const GENERATOR = 2n;
const PRIME_BYTES = 256;

const toNumber = (bytes: Buffer): bigint => BigInt(`0x0${bytes.toString("hex")}`);

function toBytes(value: bigint, atLeast = 0): Buffer {
  const hex = value.toString(16);
  return Buffer.from(hex.padStart(2 * Math.max(atLeast, Math.ceil(hex.length / 2)), "0"), "hex");
}

function hash(...parts: (Buffer | string)[]): Buffer {
  return parts.reduce((sha, part) => sha.update(part), createHash("sha256")).digest();
}

function hashPadded(a: bigint, b: bigint): bigint {
  return toNumber(hash(toBytes(a, PRIME_BYTES), toBytes(b, PRIME_BYTES)));
}

function power(base: bigint, exponent: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === "1" ? base : 1n)) % PRIME;
  return result;
}

function privateKey(name: string, password: string, salt: Buffer): bigint {
  return toNumber(hash(salt, hash(`${name.toLowerCase()}:${password}`)));
}

/** What a new account leaves with the server instead of its password. */
export function createVerifier(name: string, password: string): { salt: Buffer; verifier: Buffer } {
  const salt = randomBytes(16);
  return { salt, verifier: toBytes(power(GENERATOR, privateKey(name, password, salt))) };
}

export interface SrpLogin {
  publicKey: Buffer;
  prove(salt: Buffer, serverKey: Buffer): Buffer;
}

export function beginLogin(name: string, password: string): SrpLogin {
  const secret = toNumber(randomBytes(32));
  const ours = power(GENERATOR, secret);
  return {
    publicKey: toBytes(ours),
    prove(salt, serverKey) {
      const theirs = toNumber(serverKey);
      const scrambler = hashPadded(ours, theirs);
      if (theirs % PRIME === 0n || scrambler === 0n) throw new Error("the server's login key is unsafe");
      const key = privateKey(name, password, salt);
      const mask = (hashPadded(PRIME, GENERATOR) * power(GENERATOR, key)) % PRIME;
      const shared = power((theirs + PRIME - mask) % PRIME, secret + scrambler * key);
      const group = toBytes(toNumber(hash(toBytes(PRIME))) ^ toNumber(hash(toBytes(GENERATOR))), 32);
      return hash(group, hash(name), salt, toBytes(ours), toBytes(theirs), hash(toBytes(shared)));
    },
  };
}
