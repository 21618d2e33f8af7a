import type { Installation } from "../support/test-server";
import { Arena, ENGINE_REFUSALS } from "./arena";
import { type Outcome, withServer } from "./outcome";

const BURSTS_A_ROUND = 12;
const ROUNDS_TO_A_LAUNCH = 15;
/** Takes in where a launch is watched from. */
const COUNTED_RADIUS = 44;

type Counts = Record<string, number>;

function changes(before: Counts, after: Counts): string {
  return Object.keys({ ...before, ...after })
    .map((name) => ({ name, change: (after[name] ?? 0) - (before[name] ?? 0) }))
    .filter(({ change }) => Math.abs(change) > 1e-6)
    .map(({ name, change }) => `${name} ${change > 0 ? "+" : ""}${change}`)
    .join(", ");
}

/** After each round of wrong input, all that there is must come to the same minerals as before it. */
export function badClients(installation: Installation, seed: number, actions: number): Promise<Outcome> {
  return withServer(installation, { tolerateLog: ENGINE_REFUSALS }, async (server, faults) => {
    const arena = await Arena.open(server, seed);
    const count = (): Promise<{ minerals: Counts; items: Counts }> =>
      server.lua("return ledger.minerals(...)", arena.camp.centre, COUNTED_RADIUS);
    let rounds = 0;
    for (; arena.actions < actions; rounds++) {
      await arena.restock();
      const isLaunch = (rounds + 1) % ROUNDS_TO_A_LAUNCH === 0;
      if (isLaunch) await server.lua("ledger.set_rocket(true)");
      const before = await count();
      await (isLaunch ? arena.launch() : arena.misbehave(BURSTS_A_ROUND));
      const after = await count();
      if (isLaunch) await server.lua("ledger.set_rocket(false)");
      const changed = changes(before.minerals, after.minerals);
      if (changed !== "")
        faults.push(
          `Round ${rounds + 1} made or lost ${changed}. Its items: ${changes(before.items, after.items)}.`,
        );
    }
    for (const { name, privileges } of arena.divers) {
      if (privileges.size > 2) faults.push(`${name} has gained privileges: ${[...privileges].join(", ")}.`);
    }
    return {
      "Wrong actions": arena.actions,
      "Counts of all items": rounds,
      "Forms reached": [...arena.ground.forms.keys()]
        .map((name) => name || "PDA")
        .sort()
        .join(", "),
    };
  });
}
