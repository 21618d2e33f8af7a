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

/** Below the ports that the system hands out, which any client could be given before the server has loaded. */
const FIRST_PORT = 10_000;
const PORTS = 20_000;
const TRIES = 100;
/** Each process begins elsewhere, and moves on, so that two servers that start together do not choose alike. */
let turn = process.pid * 211;

/** A UDP port on loopback that nothing uses now. */
export async function freePort(): Promise<number> {
  for (let tried = 0; tried < TRIES; tried++) {
    const port = await bindBriefly(FIRST_PORT + (turn++ % PORTS)).catch(() => undefined);
    if (port !== undefined) return port;
  }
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
