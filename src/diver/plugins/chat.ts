import type { Session } from "../session";
import { plainText } from "../text/escapes";
import { Writer } from "../wire/writer";

export interface Chat {
  /** Every message since joining, oldest first, as plain text. */
  readonly messages: string[];
  /** The same, with translation and colour escapes. */
  readonly rawMessages: string[];
  /** Who is on the server. */
  readonly players: ReadonlySet<string>;
  readonly privileges: ReadonlySet<string>;
  /** Says something, or runs a `/command`. Resolves to the messages that came meanwhile. */
  chat(message: string): Promise<string[]>;
}

const PLAYERS_LEFT = 2;

export function chat(session: Session): Chat {
  const messages: string[] = [];
  const rawMessages: string[] = [];
  const players = new Set<string>();
  const privileges = new Set<string>();

  session.on("chatMessage", (packet) => {
    const [sender, text] = [packet.skip(2).wideString(), packet.wideString()];
    const message = sender === "" ? text : `<${sender}> ${text}`;
    rawMessages.push(message);
    messages.push(plainText(message));
  });
  session.on("playerList", (packet) => {
    const left = packet.u8() === PLAYERS_LEFT;
    for (const name of packet.list(() => packet.string())) players[left ? "delete" : "add"](name);
  });
  session.on("privileges", (packet) => {
    privileges.clear();
    for (const privilege of packet.list(() => packet.string())) privileges.add(privilege);
  });
  session.reports("last messages", () => messages.slice(-5).join(" | "));

  return {
    messages,
    rawMessages,
    players,
    privileges,
    async chat(message) {
      const before = messages.length;
      await session.act("chatMessage", new Writer().wideString(message));
      return messages.slice(before);
    },
  };
}
