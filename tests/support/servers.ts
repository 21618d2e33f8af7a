import { beforeAll, beforeEach, inject } from "vitest";
import { type Installation, TestServer, type TestServerOptions } from "./test-server";

/** This file's servers that are not yet disposed of, and whether each outlives the running test. */
const servers = new Map<TestServer, { shared: boolean }>();
let inTest = false;

export function installation(): Installation {
  return { engine: inject("engine"), gameDir: inject("game").gameDir };
}

function create(options: TestServerOptions): TestServer {
  // Or map that a slow test has made could be gone again before it is used.
  return new TestServer(installation(), {
    ...options,
    baseSettings: { server_unload_unused_data_timeout: 3600 },
  });
}

async function start(server: TestServer): Promise<void> {
  try {
    await server.start();
  } catch (error) {
    // The error already quotes the log.
    server.takeLogProblems();
    throw error;
  }
}

/** One server for all tests of the file or `describe` block. If a test brings it down, the next starts it again. */
export function useServer(options: TestServerOptions = {}): TestServer {
  const server = create(options);
  beforeAll(async () => {
    servers.set(server, { shared: true });
    await start(server);
    return () => finish([server], () => true);
  });
  beforeEach(async () => {
    if (!server.running) await start(server);
  });
  return server;
}

/** A server for the running test alone; from `beforeAll`, for the rest of the file. */
export async function startTestServer(options: TestServerOptions = {}): Promise<TestServer> {
  const server = create(options);
  servers.set(server, { shared: !inTest });
  await start(server);
  return server;
}

/** The errors logged by a server that fails to load. Rejects if it loads. */
export async function loadFailure(options: TestServerOptions): Promise<string> {
  const server = create(options);
  try {
    await server.start();
  } catch (error) {
    const errors = server.log.filter(({ level }) => level === "error");
    if (errors.length === 0) throw error;
    return errors.map(({ message }) => message).join("\n");
  } finally {
    await server.dispose();
  }
  throw new Error("The server loaded, though it was expected to fail.");
}

/** Sends the divers away, disposes of some servers, and throws whatever was wrong in the logs. */
async function finish(which: TestServer[], isDone: (server: TestServer) => boolean): Promise<void> {
  const problems: string[] = [];
  const note = (error: Error): number => problems.push(error.message);
  for (const server of which) {
    await server.clearDivers().catch(note);
    if (isDone(server)) {
      await server.dispose().catch(note);
      servers.delete(server);
    }
    problems.push(...server.takeLogProblems());
  }
  if (problems.length > 0) throw new Error(`The server's log is not clean:\n${problems.join("\n")}`);
}

export function beginTest(): void {
  inTest = true;
}

export async function endTest(failed: boolean): Promise<void> {
  inTest = false;
  if (failed) for (const server of servers.keys()) console.error(server.describeLog());
  await finish([...servers.keys()], (server) => !servers.get(server)?.shared);
}

export function endFile(): Promise<void> {
  return finish([...servers.keys()], () => true);
}
