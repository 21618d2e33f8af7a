import { Command } from "commander";
import { accessSync, constants, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildGame } from "../build/index";
import { debianMirror } from "../engine/debian/mirror";
import { findEngine, noEngineMessage } from "../engine/obtain";
import { LOOPBACK, requireFreePort } from "../engine/port";
import { messageOf, UserError } from "../errors";
import { DEFAULT_PORT } from "../session/session";
import { dataDir, hasDisplay, thisHost, type Host } from "../system/host";
import { liveHolder } from "../system/lock";
import { whyNoScreen } from "../tour/screen";
import { inspectWorld, LOCK_FILE } from "../world/inspect";
import { locateWorld } from "../world/locate";
import { engineOption, parsePort, worldOption } from "./options";

interface DoctorOptions {
  world: string;
  port: number;
  engine?: string;
}

/** A check tells how things stand, or gives a note that does not stop play, or throws. */
type Verdict = string | { note: string };

export const doctorCommand = new Command("doctor")
  .summary("check that the game can run here")
  .description(
    "Check the engine, the build, the world and the port, and say how to fix each problem. Fetches no engine and changes no world.",
  )
  .addOption(worldOption("world to check"))
  .option("--port <port>", "UDP port to check", parsePort, DEFAULT_PORT)
  .addOption(engineOption())
  .action(doctor);

async function doctor(options: DoctorOptions): Promise<void> {
  const host = thisHost();
  const checks: Record<string, () => Verdict | Promise<Verdict>> = {
    Node: () => process.versions.node,
    Engine: () => checkEngine(options.engine, host),
    Build: async () => (await buildGame()).gameDir,
    Folder: () => checkWritable(dataDir(host)),
    World: () => checkWorld(locateWorld(options.world, host)),
    Port: () =>
      requireFreePort(options.port).then(
        () => `${options.port} is free on ${LOOPBACK}`,
        (error) => ({ note: messageOf(error) }),
      ),
    Display: () => (hasDisplay(host) ? "found" : { note: "none, so play serves the world without a window" }),
    Camera: () => {
      const note = whyNoScreen(host);
      return note === undefined ? "tour can take pictures" : { note };
    },
  };
  for (const [subject, check] of Object.entries(checks)) {
    const report = (status: string, text: string): void =>
      console.log(status.padEnd(9) + subject.padEnd(9) + text.replaceAll("\n", `\n${" ".repeat(18)}`));
    try {
      const verdict = await check();
      if (typeof verdict === "string") report("ok", verdict);
      else report("note", verdict.note);
    } catch (error) {
      report("PROBLEM", messageOf(error));
      process.exitCode = 1;
    }
  }
}

async function checkEngine(engine: string | undefined, host: Host): Promise<Verdict> {
  const search = await findEngine({ engine, need: hasDisplay(host) ? "client" : "server" }, host);
  if ("engine" in search) return `Luanti ${search.engine.version}, ${search.engine.origin}`;
  if ((await debianMirror(host)) === undefined) throw new UserError(noEngineMessage(search.problems, host));
  return {
    note: [`none yet: play will fetch one from Debian ${search.suite}`, ...search.problems].join("\n"),
  };
}

function checkWritable(dir: string): Verdict {
  let nearest = dir;
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  accessSync(nearest, constants.W_OK);
  return dir;
}

function checkWorld(dir: string): Verdict {
  const world = inspectWorld(dir);
  if (world === undefined) return `${dir} will be created`;
  const holder = liveHolder(join(dir, LOCK_FILE));
  if (holder !== undefined) return { note: `${dir} is in use by process ${holder}` };
  return `${dir}, seed ${world.seed ?? "not chosen yet"}`;
}
