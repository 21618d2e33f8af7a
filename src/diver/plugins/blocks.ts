import type { Session } from "../session";
import { nodeAt, scale, type Vector } from "../vector";
import { Writer } from "../wire/writer";

const BLOCK_SIZE = 16;

export interface Blocks {
  /** Whether the server has sent the map block that holds this position. */
  hasBlockAt(position: Vector): boolean;
}

const keyOf = ({ x, y, z }: Vector): string => [x, y, z].map(Math.floor).join();

/** Confirms map blocks and pushed media unread: the server waits for that before it goes on. */
export function blocks(session: Session): Blocks {
  const received = new Set<string>();
  session.on("blockData", (packet) => {
    const block = packet.v3s16();
    received.add(keyOf(block));
    session.send("gotBlocks", new Writer().u8(1).v3s16(block));
  });
  session.on("mediaPush", (packet) => {
    // Past the file's hash, its name and whether to cache it.
    packet.bytes();
    packet.bytes();
    session.send("haveMedia", new Writer().u8(1).u32(packet.skip(1).u32()));
  });
  session.reports("map blocks", () => String(received.size));
  return { hasBlockAt: (position) => received.has(keyOf(scale(nodeAt(position), 1 / BLOCK_SIZE))) };
}
