import { UserError } from "../errors";
import { thisHost, type Host } from "../system/host";
import { debianMirror } from "./debian/mirror";
import { cachedEngine, fetchEngine, SUITES, type Suite } from "./debian/private-engine";
import { installedEngines, namedEngine } from "./discover";
import { OLDEST_VERSION, type Engine } from "./engine";
import { installCommand } from "./places";

export interface EngineRequest {
  /** Use the private engine of this Debian suite, whatever is installed. */
  suite?: Suite;
  /** A program, its folder, a Flatpak id or a suite. The default is `SUBNODEICA_ENGINE`. */
  engine?: string;
  /** Pass over engines that lack this program. The default is `server`. */
  need?: "server" | "client";
  /** Receives progress; the default is standard error. */
  log?: (line: string) => void;
}

/** An engine that is ready now, or the suite to fetch and what was wrong with the installed ones. */
export type Search = { engine: Engine } | { suite: Suite; problems: string[] };

export async function findEngine(request: EngineRequest, host: Host): Promise<Search> {
  const need = request.need ?? "server";
  const named = request.suite ?? (request.engine ?? host.env.SUBNODEICA_ENGINE)?.trim();
  const namedSuite = SUITES.find((suite) => suite === named?.toLowerCase());
  const problems: string[] = [];
  if (!named) {
    for await (const finding of installedEngines(host)) {
      if ("engine" in finding && finding.engine[need]) return finding;
      problems.push("problem" in finding ? finding.problem : `${finding.engine.origin} has no ${need}`);
    }
  } else if (namedSuite === undefined) {
    const engine = await namedEngine(named, host);
    if (!engine[need])
      throw new UserError(`${engine.origin} cannot run as a ${need}. Name another Luanti program.`);
    return { engine };
  }
  const suite = namedSuite ?? SUITES[0];
  const engine = await cachedEngine(suite, host);
  return engine ? { engine } : { suite, problems };
}

/** Finds a Luanti that can run the game, and on Debian fetches a private one if there is none. */
export async function obtainEngine(request: EngineRequest = {}): Promise<Engine> {
  const host = thisHost();
  const search = await findEngine(request, host);
  if ("engine" in search) return search.engine;
  const mirror = await debianMirror(host);
  if (mirror === undefined) throw new UserError(noEngineMessage(search.problems, host));
  try {
    return await fetchEngine(search.suite, mirror, host, request.log ?? console.error);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${error.message}\nOr install Luanti yourself: ${installCommand(host)}`);
  }
}

export function noEngineMessage(problems: string[], host: Host): string {
  return [
    `Luanti ${OLDEST_VERSION} or later was not found, and there is no Debian mirror to fetch it from.`,
    ...problems.map((problem) => `  ${problem}.`),
    `Install it with: ${installCommand(host)}`,
    "If it is installed, name it with --engine or SUBNODEICA_ENGINE.",
  ].join("\n");
}
