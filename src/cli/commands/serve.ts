import { Command } from "commander";
import type { Settings } from "../engine/conf";
import { LOOPBACK } from "../engine/port";
import { LISTENING, spawnServer } from "../engine/server";
import { DEFAULT_PORT, runSession, type SessionOptions } from "../session/session";
import { readSettings } from "../session/settings";
import { addWorldOptions, engineOption, parsePlayerName, parsePort } from "./options";

export const serveCommand = addWorldOptions(new Command("serve"))
  .summary("run a server without a window")
  .description(
    "Build the game and serve a kept world on this machine's loopback address. Ctrl-C saves and stops.",
  )
  .option("--port <port>", "UDP port to listen on", parsePort, DEFAULT_PORT)
  .option("--name <player>", "player who is the server's administrator", parsePlayerName)
  .addOption(engineOption())
  .addHelpText("after", '\nExample:\n  subnodeica serve --world reef --seed "coral garden" --port 30001')
  .action(serve);

export function serve(options: SessionOptions): Promise<void> {
  const port = options.port ?? DEFAULT_PORT;
  const settings: Settings = { name: options.name ?? "" };
  return runSession({ ...options, port }, "server", (session) => {
    const server = spawnServer({
      ...session,
      port,
      settings,
      baseConf: readSettings(session.userDir),
      shielded: true,
    });
    return server.on("line", ({ level, message, text }) => {
      if (LISTENING.test(message)) console.log(howToJoin(port, options.name ?? "diver"));
      else if (level === "error" || level === "warning") console.error(text);
      else if (level === "action" && !message.startsWith("World at [")) console.log(text);
    });
  });
}

function howToJoin(port: number, name: string): string {
  return [
    `Serving on ${LOOPBACK}, port ${port}. To join from this machine, use Luanti's Join Game tab, or run:`,
    `  luanti --address ${LOOPBACK} --port ${port} --name ${name} --go`,
    "Ctrl-C saves and stops.",
  ].join("\n");
}
