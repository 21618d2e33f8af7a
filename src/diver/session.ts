import { EventEmitter } from "node:events";
import { Traffic } from "./traffic";
import { Connection } from "./transport/connection";
import { Waits } from "./waits";
import { clientCommandName, TO_SERVER, type ClientCommand, type ServerCommand } from "./wire/commands";
import { Reader } from "./wire/reader";
import { Writer } from "./wire/writer";

const LONGEST_SIGHT = 2000;

/** What plugins build on: commands in and out, and waiting. */
export class Session {
  readonly connection: Connection;
  readonly traffic: Traffic;
  readonly waits: Waits;
  closedBecause?: string;
  private readonly events = new EventEmitter<Record<string, [Buffer]>>();
  private readonly sights = new Map<string, () => string>();
  private syncsSent = 0;
  private syncsAnswered = 0;

  constructor(
    readonly name: string,
    host: string,
    port: number,
  ) {
    this.waits = new Waits(name, () => this.describe());
    this.connection = new Connection(host, port, {
      onOpen: () => this.events.emit("open", Buffer.alloc(0)),
      onMessage: (message) => this.receive(message),
      onClose: (reason) => {
        this.closedBecause = reason;
        this.waits.end(`is disconnected: ${reason}`);
      },
    });
    this.traffic = new Traffic(this.connection.bytes);
    this.on("modChannelSignal", (packet) => (this.syncsAnswered = Number(packet.skip(1).string())));
  }

  onOpen(listener: () => void): void {
    this.events.on("open", listener);
  }

  on(command: ClientCommand, listener: (packet: Reader) => void): void {
    this.events.on(command, (body) => listener(new Reader(body)));
  }

  send(command: ServerCommand, body: Writer): void {
    if (this.closedBecause !== undefined) {
      throw new Error(`${this.name} cannot send ${command}, being disconnected: ${this.closedBecause}`);
    }
    const [id, channel] = TO_SERVER[command];
    const message = new Writer().u16(id).raw(body.finish()).finish();
    this.traffic.sent.add(command, message.length);
    this.connection.send(channel, message);
  }

  /**
   * Resolves once the server has handled everything sent so far, or the connection has ended. The
   * protocol has no such request, but leaving a mod channel that was never joined does nothing and is answered in turn.
   */
  async sync(description = "the server to answer"): Promise<void> {
    if (this.closedBecause !== undefined) return;
    const number = ++this.syncsSent;
    this.send("modChannelLeave", new Writer().string(String(number)));
    await this.waits.until(() => this.syncsAnswered >= number || this.closedBecause, description);
  }

  /** Sends a command, and resolves once the server has handled it. */
  async act(command: ServerCommand, body: Writer): Promise<void> {
    this.send(command, body);
    await this.sync(`the server to handle ${command}`);
  }

  /** Adds a line to the account that a failed wait gives. */
  reports(topic: string, describe: () => string): void {
    this.sights.set(topic, describe);
  }

  describe(): string {
    const lines = [...this.sights].map(([topic, describe]) => {
      const sight = describe() || "none";
      return `  ${topic}: ${sight.length > LONGEST_SIGHT ? `${sight.slice(0, LONGEST_SIGHT)}…` : sight}`;
    });
    return [`${this.name} saw:`, ...lines].join("\n");
  }

  private receive(message: Buffer): void {
    const command = clientCommandName(message.readUInt16BE());
    this.traffic.received.add(command, message.length);
    try {
      this.events.emit(command, message.subarray(2));
    } catch (error) {
      this.connection.close(`${command} could not be read: ${String(error)}`);
    }
    this.waits.notify();
  }
}
