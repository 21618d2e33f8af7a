import { createSocket } from "node:dgram";
import { codeOf, UserError } from "../errors";

export const LOOPBACK = "127.0.0.1";

function bindBriefly(port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const socket = createSocket("udp4");
    socket.once("error", (error) => socket.close(() => reject(error)));
    socket.bind(port, LOOPBACK, () => {
      const bound = socket.address().port;
      socket.close(() => resolve(bound));
    });
  });
}

/** A UDP port on loopback that nothing uses now. */
export function freePort(): Promise<number> {
  return bindBriefly(0);
}

export async function requireFreePort(port: number): Promise<void> {
  try {
    await bindBriefly(port);
  } catch (error) {
    const reason = codeOf(error) === "EACCES" ? "needs administrator rights" : "is in use by another program";
    throw new UserError(`UDP port ${port} ${reason}. Choose another with --port.`);
  }
}
