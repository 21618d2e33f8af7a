// The engine uses SQLite's rollback journal, so any reader's lock holds up its saves, and after 3 s it gives up and
// crashes. No lock is taken here. The databases are read again until none has changed during a reading, which
// gives the state of one instant. A journal is copied too, with which SQLite undoes a save that was under way.
import {
  closeSync,
  copyFileSync,
  fstatSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, UserError } from "../errors";
import { HEADER_SIZE } from "../world/database";
import { worldFiles } from "./contents";

const CHUNK_BYTES = 1024 * 1024;
/** Longer than a tick of the clock that dates files, and than the gaps between the parts of one save. */
const QUIET_MS = 40;
const PATIENCE_MS = 60_000;

function withFile<T>(file: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = openSync(file, flags);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Drafts and journals come and go while a server runs. */
function copyIfThere(from: string, to: string): void {
  rmSync(to, { force: true });
  try {
    copyFileSync(from, to);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

class DatabaseCopy {
  /** The state of the source when the last whole reading began. */
  private copied?: string;

  constructor(
    private readonly source: string,
    private readonly target: string,
  ) {
    writeFileSync(target, "");
  }

  get isCurrent(): boolean {
    return this.copied === this.state();
  }

  refresh(): void {
    const state = this.state();
    if (state === this.copied) return;
    this.copied = undefined;
    const isWhole = withFile(this.source, "r", (from) =>
      withFile(this.target, "r+", (to) => this.writeDifferences(from, to, state)),
    );
    if (isWhole) this.copied = state;
  }

  copyJournal(): void {
    for (const suffix of ["-journal", "-wal"]) copyIfThere(this.source + suffix, this.target + suffix);
  }

  /** The header counts commits. The times also show writes before a commit. */
  private state(): string {
    const header = Buffer.alloc(HEADER_SIZE);
    withFile(this.source, "r", (descriptor) => readSync(descriptor, header));
    const files = [this.source, `${this.source}-wal`].map((file) =>
      statSync(file, { throwIfNoEntry: false }),
    );
    return [header.toString("hex"), ...files.flatMap((stats) => [stats?.mtimeMs, stats?.size])].join();
  }

  /** Gives up at a save once all has been read before, so that the next reading has the whole gap until the next. */
  private writeDifferences(from: number, to: number, state: string): boolean {
    const [fresh, old] = [Buffer.alloc(CHUNK_BYTES), Buffer.alloc(CHUNK_BYTES)];
    const known = fstatSync(to).size;
    for (let at = 0; ;) {
      const length = readSync(from, fresh, 0, CHUNK_BYTES, at);
      if (length === 0) {
        ftruncateSync(to, at);
        return true;
      }
      if (at < known && this.state() !== state) return false;
      const isSame =
        readSync(to, old, 0, length, at) === length && fresh.compare(old, 0, length, 0, length) === 0;
      at += isSame ? length : writeSync(to, fresh, 0, length, at);
    }
  }
}

/** Copies a world, running or not, into a new folder. */
export async function snapshot(worldDir: string, to: string, patienceMs = PATIENCE_MS): Promise<void> {
  const databases = new Map<string, DatabaseCopy>();
  let deadline: number | undefined;
  for (;;) {
    // Listed each time, because a new server makes its databases as it comes to need them.
    const files = worldFiles(worldDir);
    for (const path of files) {
      const [source, target] = [join(worldDir, path), join(to, path)];
      if (databases.has(path)) continue;
      mkdirSync(dirname(target), { recursive: true });
      if (path.endsWith(".sqlite")) databases.set(path, new DatabaseCopy(realpathSync(source), target));
      else if (deadline === undefined || !path.includes("/")) copyIfThere(source, target);
    }
    for (const database of databases.values()) database.refresh();
    deadline ??= Date.now() + patienceMs;
    const areCurrent = (): boolean => [...databases.values()].every((database) => database.isCurrent);
    if (areCurrent()) {
      await sleep(QUIET_MS);
      for (const database of databases.values()) database.copyJournal();
      if (areCurrent()) return;
    }
    if (Date.now() > deadline) {
      throw new UserError(
        "The server saves again before the world can be read through once. Stop it for the backup, or raise " +
          "server_map_save_interval in minetest.conf.",
      );
    }
    await sleep(1);
  }
}
