import { on } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { distDir } from "../src/cli/build/paths";
import { LOOK_AND_FEEL, OFFLINE } from "../src/cli/engine/client-settings";
import { formatConf } from "../src/cli/engine/conf";
import { createWorld, freePort, startServer } from "../src/cli/engine/index";
import { causeInLog, type LogLine } from "../src/cli/engine/log";
import { LOOPBACK } from "../src/cli/engine/port";
import { EngineProcess } from "../src/cli/engine/process";
import { thisHost } from "../src/cli/system/host";
import { encodePng, PICTURE } from "../src/cli/tour/frame";
import { openScreen } from "../src/cli/tour/screen";
import { THUMBNAIL } from "../src/cli/tour/settings";
import { ClientWindow } from "../src/cli/tour/window";
import { type BenchContext, type Figure, median } from "./context";
import { type Game, gameIdOf, otherGame, ownGame } from "./games";

/** As far as one sees in the shallows. The fog would cut a longer range short in the reef alone. */
const VIEWING_RANGE = 88;
const REPORT_SECONDS = 3;
const TIMED_REPORTS = 9;
const TICKS_A_SECOND = 100;

const CLIENT = formatConf({
  ...LOOK_AND_FEEL,
  ...OFFLINE,
  screen_w: THUMBNAIL.width,
  screen_h: THUMBNAIL.height,
  viewing_range: VIEWING_RANGE,
  free_move: true,
  fps_max: 1000,
  fps_max_unfocused: 1000,
  profiler_print_interval: REPORT_SECONDS,
});

/** What the client's profiler says of the time since its last report. */
interface Report {
  readonly frames: number;
  readonly blocks: number;
  readonly wallMs: number;
  readonly cpuMs: number;
}

function cpuMsOf(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1]!.split(" ");
  return ((Number(fields[11]) + Number(fields[12])) * 1000) / TICKS_A_SECOND;
}

/** The reports from now on. The first only starts the clocks. */
async function* reportsOf(client: EngineProcess): AsyncGenerator<Report> {
  let last: { wall: number; cpu: number } | undefined;
  let frames = 0;
  for await (const [{ message }] of on(client, "line") as AsyncIterable<[LogLine]>) {
    const [, name, count, value] = /^\s*(.+?) _*\s*(\d+)x\s+(\S+)$/.exec(message) ?? [];
    if (name === "Irr: drawcalls") frames = Number(count);
    if (name !== "MapBlocks drawn [#]") continue;
    const now = { wall: performance.now(), cpu: cpuMsOf(client.pid!) };
    if (last)
      yield { frames, blocks: Number(value), wallMs: now.wall - last.wall, cpuMs: now.cpu - last.cpu };
    last = now;
  }
}

/** Loads the view in a small window, and times it in a large one. */
async function timeFrames(client: EngineProcess, window: ClientWindow): Promise<Report[]> {
  const counts: number[] = [];
  for await (const { blocks } of reportsOf(client)) {
    if (counts.push(blocks) > 3 && counts.slice(-3).every((count) => Math.abs(count - blocks) < 1)) break;
  }
  await window.enlarge();
  const reports: Report[] = [];
  for await (const report of reportsOf(client)) if (reports.push(report) > TIMED_REPORTS) break;
  return reports.slice(1);
}

async function measure(context: BenchContext, name: string, game: Game): Promise<Report[]> {
  const { engine, devModsDir } = context;
  const dir = mkdtempSync(join(context.scratchDir, "frames-"));
  const worldDir = join(dir, "world");
  const { gameDir, mapgen, mods } = game;
  createWorld(worldDir, { gameId: gameIdOf(game), seed: 42, mapSettings: { mg_name: mapgen } });
  const modDirs = [...mods, join(devModsDir, "sub_bench_frames")];
  const settings = {
    time_speed: 0,
    server_map_save_interval: 3600,
    subnodeica_max_breath: 3600,
    subnodeica_opening: false,
    subnodeica_hints: false,
  };
  const closers: (() => unknown)[] = [];
  try {
    const port = await freePort();
    const server = await startServer({ engine, userDir: dir, gameDir, worldDir, port, modDirs, settings });
    closers.push(() => server.kill());
    await server.waitForLine(/^bench view /);
    const screen = await openScreen(thisHost(), dir, PICTURE);
    closers.push(() => screen.close());
    const conf = join(dir, "client.conf");
    writeFileSync(conf, CLIENT);
    const login = ["--address", LOOPBACK, "--port", `${port}`, "--name", "camera", "--go"];
    const client = new EngineProcess({
      program: engine.client!,
      args: [...login, "--config", conf, "--logfile", "", "--info"],
      userDir: join(dir, "client"),
      env: { ...screen.env, ALSOFT_DRIVERS: "null" },
    });
    closers.push(() => client.kill());
    const watch = async (): Promise<Report[]> => {
      await server.waitForLine(/^camera .*joins game/);
      const window = await ClientWindow.of(client.pid!, screen, PICTURE);
      const reports = await timeFrames(client, window);
      mkdirSync(join(distDir, "frames"), { recursive: true });
      writeFileSync(join(distDir, "frames", `${name}.png`), encodePng(await window.photograph()));
      return reports;
    };
    const stops = [server, client].map(async ({ exited, log }) => {
      await exited;
      throw new Error(`The engine stopped:\n${causeInLog(log)}`);
    });
    return await Promise.race([watch(), ...stops]);
  } finally {
    while (closers.length > 0) await closers.pop()!();
  }
}

export async function frames(context: BenchContext): Promise<Figure[]> {
  const { client, minetestGameDir } = context.engine;
  if (client === undefined || minetestGameDir === undefined)
    throw new Error("This benchmark needs an engine with a client and Minetest Game.");
  const reef = await measure(context, "reef", ownGame(context));
  const forest = await measure(context, "forest", otherGame(context, minetestGameDir));
  const perFrame = (reports: readonly Report[], clock: "wallMs" | "cpuMs"): number =>
    median(reports.map((report) => report[clock] / report.frames));
  const ratio = (clock: "wallMs" | "cpuMs"): number => perFrame(reef, clock) / perFrame(forest, clock);
  return [
    { name: "The densest reef", value: perFrame(reef, "wallMs"), unit: "ms a frame" },
    { name: "A Minetest Game forest", value: perFrame(forest, "wallMs"), unit: "ms a frame" },
    { name: "The reef against the forest", value: ratio("wallMs"), unit: "×", atMost: 1.5 },
    { name: "The same in the client's CPU time", value: ratio("cpuMs"), unit: "×" },
  ];
}
