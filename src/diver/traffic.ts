import type { ClientCommand, ServerCommand } from "./wire/commands";

export interface Count {
  packets: number;
  bytes: number;
}

/** Whole commands in one direction, without the transport's headers and repeats. */
export class Tally<Command extends string> {
  readonly byCommand = new Map<string, Count>();

  get total(): Count {
    const sum = { packets: 0, bytes: 0 };
    for (const { packets, bytes } of this.byCommand.values()) {
      sum.packets += packets;
      sum.bytes += bytes;
    }
    return sum;
  }

  of(command: Command): Count {
    return this.byCommand.get(command) ?? { packets: 0, bytes: 0 };
  }

  add(command: string, size: number): void {
    const { packets, bytes } = this.of(command as Command);
    this.byCommand.set(command, { packets: packets + 1, bytes: bytes + size });
  }
}

export class Traffic {
  readonly sent = new Tally<ServerCommand>();
  readonly received = new Tally<ClientCommand>();

  /** @param wire Bytes of whole datagrams, kept up to date by the connection. */
  constructor(readonly wire: { sent: number; received: number }) {}

  reset(): void {
    this.sent.byCommand.clear();
    this.received.byCommand.clear();
    this.wire.sent = this.wire.received = 0;
  }
}
