import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Waits } from "../../src/diver/waits";

export const PROBE_MOD_DIR = fileURLToPath(new URL("../fixtures/probe", import.meta.url));

const REPLY_PREFIX = "[probe] ";
const CHUNK_TIMEOUT_MS = 150_000;

export interface ProbeRequest {
  code: string;
  args: unknown[];
  /** Which arguments, counted from 1, are names that stand for the player's object. */
  players: number[];
}

type Reply = { id: number; value?: unknown; error?: string };

/**
 * Talks to the probe mod of one server process. Requests are files in the world. Replies are log
 * lines, so whatever the server logged before a reply has been seen when it comes.
 */
export class Probe {
  private readonly inbox: string;
  private readonly replies = new Map<number, Reply>();
  private readonly waits: Waits;
  private requests = 0;

  constructor(worldDir: string, describeLog: () => string) {
    this.inbox = join(worldDir, "probe");
    this.waits = new Waits("The test", describeLog);
    rmSync(this.inbox, { recursive: true, force: true });
    mkdirSync(this.inbox);
  }

  /** Returns whether the message was a reply. */
  hear(message: string): boolean {
    if (!message.startsWith(REPLY_PREFIX)) return false;
    const reply: Reply = JSON.parse(message.slice(REPLY_PREFIX.length));
    this.replies.set(reply.id, reply);
    this.waits.notify();
    return true;
  }

  serverStopped(): void {
    this.waits.end("the server has stopped");
  }

  async run(request: ProbeRequest): Promise<unknown> {
    const text = JSON.stringify({ ...request, count: request.args.length });
    const id = ++this.requests;
    const file = join(this.inbox, `${id}.json`);
    writeFileSync(`${file}.part`, text);
    renameSync(`${file}.part`, file);
    const what = `the Lua chunk \`${request.code.trim().slice(0, 200)}\``;
    const reply = await this.waits.until(() => this.replies.get(id), what, CHUNK_TIMEOUT_MS);
    this.replies.delete(id);
    if (reply.error !== undefined) throw new Error(reply.error);
    return reply.value;
  }
}
