import { createSocket } from "node:dgram";
import { isIPv6 } from "node:net";
import { codeOf, UserError } from "../errors";

export const LOOPBACK = "127.0.0.1";

function bindBriefly(port: number, address = LOOPBACK): Promise<number> {
  return new Promise((resolve, reject) => {
    const socket = createSocket(isIPv6(address) ? "udp6" : "udp4");
    socket.once("error", (error) => socket.close(() => reject(error)));
    socket.bind(port, address, () => {
      const bound = socket.address().port;
      socket.close(() => resolve(bound));
    });
  });
}

/** A UDP port on loopback that nothing uses now. */
export function freePort(): Promise<number> {
  return bindBriefly(0);
}

export async function requireFreePort(port: number, address = LOOPBACK): Promise<void> {
  try {
    await bindBriefly(port, address);
  } catch (error) {
    if (codeOf(error) !== "EACCES" && codeOf(error) !== "EADDRINUSE")
      throw new UserError(`${address} is not an address of this machine. Choose another with --bind.`);
    const reason = codeOf(error) === "EACCES" ? "needs administrator rights" : "is in use by another program";
    throw new UserError(`UDP port ${port} ${reason}. Choose another with --port.`);
  }
}
