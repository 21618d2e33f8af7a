import { closeSync, existsSync, fstatSync, openSync, readSync } from "node:fs";

export const HEADER_SIZE = 100;
const SIGNATURE = "SQLite format 3\0";

/** What the header and size of an SQLite file show to be wrong with it. Deeper damage shows when it is read. */
export function damageIn(header: Buffer, size: number): string | undefined {
  if (size === 0) return undefined;
  if (size < HEADER_SIZE || header.toString("latin1", 0, SIGNATURE.length) !== SIGNATURE) {
    return "is not an SQLite database";
  }
  const pageSize = header.readUInt16BE(16) === 1 ? 65536 : header.readUInt16BE(16);
  const pageCountIsCurrent = header.readUInt32BE(24) === header.readUInt32BE(92);
  const expected = pageCountIsCurrent ? header.readUInt32BE(28) * pageSize : 0;
  return size < expected ? `is cut off: it has ${size} of ${expected} bytes` : undefined;
}

export function databaseDamage(file: string): string | undefined {
  // After a crash SQLite repairs the file from its journal.
  if (existsSync(`${file}-journal`) || existsSync(`${file}-wal`)) return undefined;
  const descriptor = openSync(file, "r");
  try {
    const header = Buffer.alloc(HEADER_SIZE);
    readSync(descriptor, header);
    return damageIn(header, fstatSync(descriptor).size);
  } finally {
    closeSync(descriptor);
  }
}
