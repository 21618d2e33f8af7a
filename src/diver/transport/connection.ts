import { createSocket, type Socket } from "node:dgram";
import { isIPv6 } from "node:net";
import { Writer } from "../wire/writer";
import { Channel } from "./channel";

const PROTOCOL_ID = 0x4f457403;
const HEADER_SIZE = 7;
const TICK_MS = 100;
const PING_AFTER_MS = 2_000;
/** The engine logs that it listens, and takes its first steps, before another thread has opened its socket. */
const STARTING_MS = 2_000;
const GIVE_UP_AFTER_MS = 60_000;
/** Sixteen divers share one thread, so a burst of map blocks may wait a while to be read. */
const RECEIVE_BUFFER_BYTES = 4 << 20;

export interface ConnectionOwner {
  /** The server has given us a peer id, and now takes commands. */
  onOpen(): void;
  onMessage(message: Buffer): void;
  onClose(reason: string): void;
}

/** The UDP socket and its three channels. */
export class Connection {
  /** Whole datagrams, with headers, acknowledgements and repeats. */
  readonly bytes = { sent: 0, received: 0 };
  private readonly socket: Socket;
  private readonly channels = [0, 1, 2].map((index) => this.createChannel(index));
  private timer?: NodeJS.Timeout;
  private peerId = 0;
  private heardAt = performance.now();
  private closed = false;

  constructor(
    host: string,
    port: number,
    private readonly owner: ConnectionOwner,
  ) {
    const fail = (error: NodeJS.ErrnoException): void => {
      const mayBeStarting = this.peerId === 0 && performance.now() - this.heardAt < STARTING_MS;
      if (error.code === "ECONNREFUSED" && mayBeStarting) return;
      this.drop(error.code === "ECONNREFUSED" ? `no server listens on ${host}:${port}` : error.message);
    };
    this.socket = createSocket({
      type: isIPv6(host) ? "udp6" : "udp4",
      recvBufferSize: RECEIVE_BUFFER_BYTES,
    });
    this.socket.on("error", fail).on("message", (datagram) => this.receive(datagram));
    this.socket.once("connect", () => {
      this.timer = setInterval(() => this.tick(), TICK_MS);
      // Any reliable message from peer 0 asks for a peer id; command 0 means nothing else.
      this.send(0, Buffer.alloc(2));
    });
    this.socket.connect(port, host);
  }

  send(channel: number, message: Buffer): void {
    this.channels[channel]!.send(message, performance.now());
  }

  /** Says goodbye, so that the server lets the player go at once. */
  close(reason: string): void {
    // Nothing acknowledges a goodbye, so it is said on every channel.
    if (this.peerId !== 0) for (const channel of this.channels) channel.sendDisconnect();
    this.drop(reason);
  }

  /** Falls silent, like a pulled cable. */
  drop(reason: string): void {
    if (this.closed) return;
    this.closed = true;
    clearInterval(this.timer);
    setImmediate(() => this.socket.close());
    this.owner.onClose(reason);
  }

  private createChannel(index: number): Channel {
    return new Channel({
      transmit: (packet) => {
        if (this.closed) return;
        const datagram = new Writer().u32(PROTOCOL_ID).u16(this.peerId).u8(index).raw(packet).finish();
        this.bytes.sent += datagram.length;
        this.socket.send(datagram);
      },
      onMessage: (message) => {
        if (!this.closed) this.owner.onMessage(message);
      },
      onPeerId: (id) => {
        this.peerId = id;
        this.owner.onOpen();
      },
      onDisconnect: () => this.drop("the server closed the connection"),
    });
  }

  private receive(datagram: Buffer): void {
    if (this.closed || datagram.length <= HEADER_SIZE || datagram.readUInt32BE() !== PROTOCOL_ID) return;
    this.bytes.received += datagram.length;
    this.heardAt = performance.now();
    try {
      this.channels[datagram[HEADER_SIZE - 1]!]?.receive(datagram.subarray(HEADER_SIZE), this.heardAt);
    } catch (error) {
      this.close(`a packet could not be read: ${String(error)}`);
    }
  }

  private tick(): void {
    const now = performance.now();
    const silence = now - this.heardAt;
    if (silence > GIVE_UP_AFTER_MS) this.drop(`the server was silent for ${GIVE_UP_AFTER_MS / 1000} s`);
    if (silence > PING_AFTER_MS) this.channels[0]!.ping(now);
    for (const channel of this.channels) channel.resendOverdue(now);
  }
}
