export interface Chunk {
  /** Shared by the chunks of one message. */
  sequence: number;
  count: number;
  index: number;
  data: Buffer;
}

export function split(message: Buffer, sequence: number, chunkSize: number): Chunk[] {
  const count = Math.ceil(message.length / chunkSize);
  return Array.from({ length: count }, (_, index) => ({
    sequence,
    count,
    index,
    data: message.subarray(index * chunkSize, (index + 1) * chunkSize),
  }));
}

/** An unreliable message may never complete, and must be gone before its number comes round again. */
export const ABANDON_AFTER_MS = 30_000;

/** Joins one channel's chunks, which may come in any order. */
export class Reassembler {
  private readonly partial = new Map<number, { chunks: Map<number, Buffer>; touchedAt: number }>();

  /** Returns the message that this chunk completes. */
  add({ sequence, count, index, data }: Chunk, now: number): Buffer | undefined {
    if (index >= count) throw new RangeError(`chunk ${index} of a message with only ${count}`);
    for (const [other, { touchedAt }] of this.partial) {
      if (now - touchedAt > ABANDON_AFTER_MS) this.partial.delete(other);
    }
    const chunks = this.partial.get(sequence)?.chunks ?? new Map<number, Buffer>();
    this.partial.set(sequence, { chunks: chunks.set(index, data), touchedAt: now });
    if (chunks.size < count) return undefined;
    this.partial.delete(sequence);
    return Buffer.concat(Array.from({ length: count }, (_, position) => chunks.get(position)!));
  }
}
