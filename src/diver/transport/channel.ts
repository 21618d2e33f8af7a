import { Reader } from "../wire/reader";
import { Writer } from "../wire/writer";
import { FIRST_SEQUENCE, nextSequence, ReliableReceiver, ReliableSender } from "./reliable";
import { Reassembler, split } from "./split";

const PACKET = { control: 0, whole: 1, chunk: 2, reliable: 3 };
const CONTROL = { acknowledge: 0, setPeerId: 1, ping: 2, disconnect: 3 };

/** The engine's 512-byte datagram, less the datagram, reliable and chunk headers. */
const CHUNK_SIZE = 512 - 7 - 3 - 7;

export interface ChannelOwner {
  transmit(packet: Buffer): void;
  onMessage(message: Buffer): void;
  onPeerId(id: number): void;
  onDisconnect(): void;
}

/** One ordered stream of messages of any size, over packets that may be lost, repeated or reordered. */
export class Channel {
  private splitSequence = FIRST_SEQUENCE;
  private readonly receiver = new ReliableReceiver();
  private readonly reassembler = new Reassembler();
  private readonly sender = new ReliableSender((sequence, payload) => {
    this.owner.transmit(new Writer().u8(PACKET.reliable).u16(sequence).raw(payload).finish());
  });

  constructor(private readonly owner: ChannelOwner) {}

  send(message: Buffer, now: number): void {
    if (message.length <= CHUNK_SIZE) {
      this.sender.send(new Writer().u8(PACKET.whole).raw(message).finish(), now);
      return;
    }
    for (const { sequence, count, index, data } of split(message, this.splitSequence, CHUNK_SIZE)) {
      const packet = new Writer().u8(PACKET.chunk).u16(sequence).u16(count).u16(index).raw(data);
      this.sender.send(packet.finish(), now);
    }
    this.splitSequence = nextSequence(this.splitSequence);
  }

  ping(now: number): void {
    if (this.sender.idle) this.sender.send(Buffer.of(PACKET.control, CONTROL.ping), now);
  }

  sendDisconnect(): void {
    this.owner.transmit(Buffer.of(PACKET.control, CONTROL.disconnect));
  }

  resendOverdue(now: number): void {
    this.sender.resendOverdue(now);
  }

  receive(packet: Buffer, now: number): void {
    const reader = new Reader(packet);
    const type = reader.u8();
    if (type === PACKET.control) {
      this.receiveControl(reader, now);
    } else if (type === PACKET.whole) {
      this.owner.onMessage(reader.raw());
    } else if (type === PACKET.chunk) {
      const chunk = { sequence: reader.u16(), count: reader.u16(), index: reader.u16(), data: reader.raw() };
      const message = this.reassembler.add(chunk, now);
      if (message) this.owner.onMessage(message);
    } else if (type === PACKET.reliable) {
      const sequence = reader.u16();
      // Contents first: the acknowledgement of a new peer id must already carry that id.
      for (const due of this.receiver.receive(sequence, reader.raw())) this.receive(due, now);
      this.owner.transmit(new Writer().u8(PACKET.control).u8(CONTROL.acknowledge).u16(sequence).finish());
    } else {
      throw new RangeError(`unknown packet type ${type}`);
    }
  }

  private receiveControl(reader: Reader, now: number): void {
    const type = reader.u8();
    if (type === CONTROL.acknowledge) this.sender.acknowledge(reader.u16(), now);
    else if (type === CONTROL.setPeerId) this.owner.onPeerId(reader.u16());
    else if (type === CONTROL.disconnect) this.owner.onDisconnect();
  }
}
