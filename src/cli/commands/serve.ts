import { Command } from "commander";
import { join } from "node:path";
import { LOOPBACK } from "../engine/port";
import { LISTENING, spawnServer } from "../engine/server";
import { ACCOUNTS_MOD, guardSettings, passwordFile } from "../session/accounts";
import { DEFAULT_PORT, runSession, type SessionOptions } from "../session/session";
import { readSettings } from "../session/settings";
import { addWorldOptions, engineOption, parseAddress, parsePlayerName, parsePort } from "./options";

export const serveCommand = addWorldOptions(new Command("serve"))
  .summary("run a server without a window")
  .description(
    "Build the game and serve a kept world, to this machine alone unless --bind is given. Ctrl-C saves and stops.",
  )
  .option(
    "--bind <address>",
    "IP address to listen on (0.0.0.0 for all); makes passwords compulsory",
    parseAddress,
  )
  .option("--port <port>", "UDP port to listen on", parsePort, DEFAULT_PORT)
  .option("--name <player>", "player who is the server's administrator", parsePlayerName)
  .addOption(engineOption())
  .addHelpText(
    "after",
    '\nExamples:\n  subnodeica serve --world reef --seed "coral garden" --port 30001\n  subnodeica serve --bind 0.0.0.0 --name Noor',
  )
  .action(serve);

export function serve(options: SessionOptions): Promise<void> {
  const port = options.port ?? DEFAULT_PORT;
  const { bind, name } = options;
  return runSession({ ...options, port }, "server", (session) => {
    const isGuarded = bind !== undefined;
    const server = spawnServer({
      ...session,
      port,
      bind,
      // The engine makes an administrator of the last name that a client left in the user's settings.
      settings: {
        ...session.settings,
        ...(isGuarded && guardSettings(session.userDir, name)),
        name: name ?? "",
      },
      modDirs: isGuarded ? [join(session.devModsDir, ACCOUNTS_MOD), ...session.modDirs] : session.modDirs,
      baseConf: readSettings(session.userDir),
      shielded: true,
    });
    return server.on("line", ({ level, message, text }) => {
      if (LISTENING.test(message))
        console.log(
          isGuarded ? howToLogIn(bind, port, session.userDir, name) : howToJoin(port, name ?? "diver"),
        );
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

function howToLogIn(address: string, port: number, userDir: string, admin: string | undefined): string {
  return [
    `Serving on ${address}, port ${port}. Players register in Luanti's Join Game tab, and need a password.`,
    admin === undefined
      ? "There is no administrator. Name one with --name."
      : `The administrator is ${admin}, whose password is in ${passwordFile(userDir, admin)}`,
    "Ctrl-C saves and stops.",
  ].join("\n");
}
