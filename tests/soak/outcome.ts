import { type Installation, TestServer, type TestServerOptions } from "../support/test-server";
import { LEDGER_MOD } from "./camp";

export type Figures = Record<string, number | string>;

export interface Outcome {
  readonly figures: Figures;
  /** Each is a sentence. */
  readonly faults: string[];
}

/** Runs one part of the soak on a server of its own. What it throws, and what the server should not have logged, are faults. */
export async function withServer(
  installation: Installation,
  options: TestServerOptions,
  run: (server: TestServer, faults: string[]) => Promise<Figures>,
): Promise<Outcome> {
  const server = new TestServer(installation, {
    ...options,
    settings: { anticheat_flags: "interaction,digging,nomovement", ...options.settings },
    mods: { ledger: LEDGER_MOD, ...options.mods },
  });
  const faults: string[] = [];
  let figures: Figures = {};
  try {
    await server.start();
    figures = await run(server, faults);
  } catch (error) {
    faults.push(String(error));
    // A server tells why it failed only once it has shut down.
    await server.stop().catch(() => undefined);
  } finally {
    await server.dispose();
  }
  return { figures, faults: [...faults, ...new Set(server.takeLogProblems())] };
}
