import type { Session } from "../session";
import type { Traffic } from "../traffic";
import type { Truthy } from "../waits";

export interface Presence {
  readonly name: string;
  readonly connected: boolean;
  /** Why the connection ended, such as the reason for a kick. */
  readonly disconnectReason: string | undefined;
  readonly traffic: Traffic;
  /**
   * Resolves to the predicate's first truthy result. It is tested now and after each packet. The wait
   * fails on a time-out or a disconnect, and tells what the diver saw.
   */
  until<T>(predicate: () => T, description?: string, timeoutMs?: number): Promise<Truthy<T>>;
  /** Resolves once the server has handled everything that the diver has sent. */
  sync(): Promise<void>;
  /** A summary of what the diver sees. */
  describe(): string;
  /** Leaves as a client does that quits. */
  disconnect(): Promise<void>;
  /** Falls silent. The server keeps the player until its time-out, about 30 s later. */
  vanish(): void;
}

export function presence(session: Session): Presence {
  return {
    name: session.name,
    get connected() {
      return session.closedBecause === undefined;
    },
    get disconnectReason() {
      return session.closedBecause;
    },
    traffic: session.traffic,
    until: (predicate, description, timeoutMs) => session.waits.until(predicate, description, timeoutMs),
    sync: () => session.sync(),
    describe: () => session.describe(),
    async disconnect() {
      try {
        await session.sync();
      } finally {
        session.connection.close("it left");
      }
    },
    vanish: () => session.connection.drop("it vanished"),
  };
}
