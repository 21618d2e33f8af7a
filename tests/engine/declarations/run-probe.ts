import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import tstl from "typescript-to-lua";
import { createWorld, freePort, startServer, type Engine } from "../../../src/cli/engine";

const projectDir = join(import.meta.dirname, "../../..");
const config = tstl.parseConfigFileWithSystem(join(projectDir, "src/game/tsconfig.json"));
const entry = join(import.meta.dirname, "probe.ts");

export const program = ts.createProgram(
  [entry, ...ts.sys.readDirectory(join(projectDir, "src/luanti/api"))],
  {
    ...config.options,
    noEmit: false,
    skipLibCheck: false,
    rootDir: projectDir,
    luaBundle: "init.lua",
    luaBundleEntry: entry,
  },
);

function compileProbe() {
  let lua = "";
  const { diagnostics } = new tstl.Transpiler().emit({ program, writeFile: (_, text) => (lua = text) });
  const faults = [...ts.getPreEmitDiagnostics(program), ...diagnostics];
  if (faults.length > 0) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost({})));
  return lua;
}

/** Runs the probe as the only mod of an empty game, so that all it finds is the engine's own. */
export async function runProbe(engine: Engine, texts: string[]) {
  const userDir = mkdtempSync(join(tmpdir(), "declarations-"));
  const [gameDir, worldDir] = [join(userDir, "games/probe"), join(userDir, "world")];
  try {
    mkdirSync(join(gameDir, "mods/probe"), { recursive: true });
    writeFileSync(join(gameDir, "game.conf"), "title = Probe\n");
    writeFileSync(join(gameDir, "mods/probe/mod.conf"), "name = probe\n");
    writeFileSync(join(gameDir, "mods/probe/init.lua"), compileProbe());
    createWorld(worldDir, { gameId: "probe", seed: 1, mapSettings: { mg_name: "singlenode" } });
    const settings = { probe_texts: Buffer.from(JSON.stringify(texts)).toString("base64") };
    const server = await startServer({
      engine,
      userDir,
      gameDir,
      worldDir,
      settings,
      port: await freePort(),
    });
    await server.exited;
    const errors = server.log.filter(({ level }) => level === "error");
    if (errors.length > 0) throw new Error(errors.map(({ text }) => text).join("\n"));
    return JSON.parse(readFileSync(join(worldDir, "report.json"), "utf8"));
  } finally {
    rmSync(userDir, { recursive: true, force: true });
  }
}
