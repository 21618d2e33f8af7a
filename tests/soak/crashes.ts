import { setTimeout as pause } from "node:timers/promises";
import { Random } from "../../src/art/kit/paint/random";
import type { Diver } from "../../src/diver/index";
import { Waits } from "../../src/diver/waits";
import type { Installation, TestServer } from "../support/test-server";
import { Camp } from "./camp";
import { CHORES, KIT, toil } from "./chores";
import { type Outcome, withServer } from "./outcome";

const SAVE_INTERVAL = 1.5;
/** Whatever the interval, the engine first saves mod storage this long after it starts. */
const FIRST_SAVE = 10;
const CHORES_WITHIN_MS = 60_000;

/** The state of all that was owned, after each step, as the server logged it. */
function history(server: TestServer, from: number): { seconds: number; fingerprint: string }[] {
  return server.log.slice(from).flatMap(({ message }) => {
    const [, seconds, fingerprint] = /^ledger (\S+) (\w+)$/.exec(message) ?? [];
    return fingerprint === undefined ? [] : [{ seconds: Number(seconds), fingerprint }];
  });
}

async function gather(camp: Camp): Promise<Diver[]> {
  const { server } = camp;
  const divers = await Promise.all(Object.keys(CHORES).map((chore) => server.join(chore)));
  for (const diver of divers) await camp.admit(diver);
  await camp.pitch();
  // A wall locker is put right when it is opened.
  await divers[0]!.rightClick(camp.locker);
  return divers;
}

/** The map must come to agree with the records. */
const SHOWN_RIGHT = `
  local centre, site = ...
  probe.wait_until(function() return #ledger.misshown(centre, 20) == 0 end, "one view of each record")
  probe.wait_until(function()
    return (sub_bases.get_base_at(site) ~= nil) == (core.get_item_group(core.get_node(site).name, "water") == 0)
  end, "a piece to be dry, or its place to be sea")`;

/**
 * Kills the server while divers work. What is owned afterwards must be exactly what was owned after some
 * step, and that step no older than the last save.
 */
export function crashes(installation: Installation, seed: number, kills: number): Promise<Outcome> {
  const settings = { server_map_save_interval: SAVE_INTERVAL };
  return withServer(installation, { settings }, async (server, faults) => {
    const random = new Random(seed);
    const camp = await Camp.find(server, 2, 60);
    await gather(camp);
    await server.restart();
    let divers = await gather(camp);
    let [oldest, states] = [0, 0];
    const done: Record<string, number> = {};
    const waits = new Waits("The soak", () => JSON.stringify(done));
    const undone = (): string[] => Object.keys(CHORES).filter((chore) => !done[chore]);
    for (let kill = 1; kill <= kills; kill++) {
      const firstLine = server.log.length;
      const uptime = await server.lua<number>("return ledger.record()");
      for (const diver of divers) await camp.admit(diver, KIT);
      const working = divers.map((diver) =>
        toil(diver, camp, [diver.name], random, done, async () => waits.notify()),
      );
      // One in four falls before the first save of mod storage, when the map and the players are ahead of it.
      const moment =
        kill % 4 === 0 ? random.range(uptime, FIRST_SAVE) : FIRST_SAVE + random.range(0, 2 * SAVE_INTERVAL);
      await pause(Math.max(0.5, moment - uptime) * 1000);
      // A slow machine has had no time for them by now.
      if (kill === 1) {
        await waits
          .until(() => undone().length === 0, "each chore", CHORES_WITHIN_MS)
          .catch(() => faults.push(...undone().map((chore) => `No diver finished the chore "${chore}".`)));
      }
      await server.kill();
      await Promise.all(working);
      const steps = history(server, firstLine);
      await server.start();
      divers = await gather(camp);
      const now = await server.lua<string>("return ledger.fingerprint()");
      await server.lua(SHOWN_RIGHT, camp.centre, camp.site);
      const killedAt = steps.at(-1)!.seconds;
      const kept = steps.findLast(({ fingerprint }) => fingerprint === now);
      const longestStep = Math.max(
        ...steps.slice(1).map(({ seconds }, index) => seconds - steps[index]!.seconds),
      );
      states += new Set(steps.map(({ fingerprint }) => fingerprint)).size;
      if (kept === undefined) {
        faults.push(`After kill ${kill}, what is owned is not what it was at any moment.`);
      } else if (killedAt > FIRST_SAVE + 2 * longestStep) {
        oldest = Math.max(oldest, killedAt - kept.seconds);
        if (killedAt - kept.seconds > SAVE_INTERVAL + 2 * longestStep)
          faults.push(`Kill ${kill} lost ${(killedAt - kept.seconds).toFixed(1)} s.`);
      }
    }
    return {
      Kills: kills,
      "Chores done": Object.entries(done)
        .map(([chore, times]) => `${chore} ${times}`)
        .join(", "),
      "States of what is owned": states,
      [`Most lost, saving every ${SAVE_INTERVAL} s`]: `${oldest.toFixed(2)} s`,
    };
  });
}
