import { createHash } from "node:crypto";
import { createReadStream, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import * as tar from "tar";
import { messageOf, UserError } from "../errors";
import { isFile } from "../system/files";

const FORMAT = 1;
const MANIFEST = "subnodeica-backup.json";
const LARGEST_MANIFEST = 64 * 1024 * 1024;
export const WORLD_FOLDER = "world";

export interface Manifest {
  format: number;
  /** The name of the world's folder. */
  world: string;
  created: string;
  /** By path in the archive. */
  sha256: Record<string, string>;
}

/** Whether it names one thing inside a folder, on any system. */
export function isPlainName(name: string): boolean {
  return !/^\.{0,2}$|[\\/\p{Cc}]|^[a-z]:/iu.test(name);
}

/** Packs the world that is in `dir`, below `WORLD_FOLDER`. */
export async function writeArchive(dir: string, world: string, file: string): Promise<void> {
  const paths = readdirSync(join(dir, WORLD_FOLDER), { recursive: true, encoding: "utf8" })
    .map((path) => `${WORLD_FOLDER}/${process.platform === "win32" ? path.replaceAll("\\", "/") : path}`)
    .filter((path) => isFile(join(dir, path)))
    .sort();
  const manifest: Manifest = { format: FORMAT, world, created: new Date().toISOString(), sha256: {} };
  for (const path of paths) {
    const hash = createHash("sha256");
    await pipeline(createReadStream(join(dir, path)), hash);
    manifest.sha256[path] = hash.digest("hex");
  }
  writeFileSync(join(dir, MANIFEST), JSON.stringify(manifest, undefined, 2));
  // Map blocks are compressed already. The accounts in it are for the owner alone.
  const options = { file, cwd: dir, gzip: { level: 1 }, portable: true, strict: true, mode: 0o600 };
  await tar.create(options, [MANIFEST, ...paths]);
}

function faultOf({ path, type, size }: tar.ReadEntry): string | undefined {
  const names = path.replace(/\/$/, "").split("/");
  const shown = JSON.stringify(path);
  if (!names.every(isPlainName)) return `It has the unsafe path ${shown}.`;
  if (type !== "File" && type !== "Directory") return `${shown} in it is a link or a device.`;
  const belongs = path === MANIFEST ? size <= LARGEST_MANIFEST : names[0] === WORLD_FOLDER;
  return belongs ? undefined : `${shown} is no part of a Subnodeica backup.`;
}

async function readThrough(file: string): Promise<{ manifest: string; sums: Map<string, string> }> {
  const manifest: Buffer[] = [];
  const sums = new Map<string, string>();
  const parser = new tar.Parser({
    strict: true,
    onReadEntry(entry): void {
      const fault = faultOf(entry);
      if (fault !== undefined) return parser.abort(new UserError(fault));
      const hash = createHash("sha256");
      entry.on("data", (chunk) => void (entry.path === MANIFEST ? manifest.push(chunk) : hash.update(chunk)));
      if (entry.type === "File" && entry.path !== MANIFEST)
        entry.on("end", () => void sums.set(entry.path, hash.digest("hex")));
    },
  });
  try {
    // Unlike tar's own, this gunzip insists on the checksum at the end.
    await pipeline(createReadStream(file), createGunzip(), parser as unknown as NodeJS.WritableStream);
  } catch (error) {
    if (error instanceof UserError || (error instanceof Error && "syscall" in error)) throw error;
    throw new UserError(`It is cut off or damaged, or is no .tar.gz file (${messageOf(error)}).`);
  }
  return { manifest: Buffer.concat(manifest).toString(), sums };
}

function parseManifest(text: string): Manifest {
  let found: Partial<Manifest> | undefined;
  try {
    found = JSON.parse(text) as Partial<Manifest> | undefined;
  } catch {
    found = undefined;
  }
  if (typeof found?.format === "number" && found.format > FORMAT)
    throw new UserError("A newer Subnodeica made it. Update the game.");
  if (found?.format !== FORMAT || typeof found.world !== "string" || !(found.sha256 instanceof Object))
    throw new UserError(`Its list of contents, ${MANIFEST}, is missing or damaged.`);
  return found as Manifest;
}

/** Reads a whole archive without writing anything, and refuses it unless it holds exactly what was backed up. */
export async function verifyArchive(file: string): Promise<Manifest> {
  try {
    const { manifest: text, sums } = await readThrough(file);
    const manifest = parseManifest(text);
    for (const path of new Set([
      `${WORLD_FOLDER}/world.mt`,
      ...Object.keys(manifest.sha256),
      ...sums.keys(),
    ])) {
      if (!sums.has(path)) throw new UserError(`${JSON.stringify(path)} is missing from it.`);
      if (sums.get(path) !== manifest.sha256[path])
        throw new UserError(`${JSON.stringify(path)} is not as it was backed up.`);
    }
    return manifest;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${file} is not a sound backup.\n${error.message}`);
  }
}

/** Unpacks a verified archive's world as `WORLD_FOLDER` in `dir`. */
export function unpackArchive(file: string, dir: string): Promise<void> {
  return tar.extract({ file, cwd: dir, strict: true, preserveOwner: false }, [WORLD_FOLDER]);
}
