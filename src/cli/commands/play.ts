import { Command } from "commander";
import { type Quality, qualitySettings } from "../engine/client-settings";
import { EngineProcess } from "../engine/process";
import { LOOPBACK_ONLY } from "../engine/server";
import { stageMods } from "../mod/stage";
import { DEFAULT_PORT, runSession, type SessionOptions } from "../session/session";
import { prepareSettings } from "../session/settings";
import { hasDisplay } from "../system/host";
import { addWorldOptions, engineOption, parsePlayerName, parsePort } from "./options";
import { qualityOption } from "./quality";
import { serve } from "./serve";

export const playCommand = addWorldOptions(new Command("play"))
  .summary("open the game in a kept world")
  .description(
    "Build the game and go straight into a world that is kept between runs. Where there is no display, serve it instead. " +
      "With --name or --port, other clients on this machine can join, and the game does not pause.",
  )
  .option("--port <port>", `UDP port for other clients (default with --name: ${DEFAULT_PORT})`, parsePort)
  .option("--name <player>", "play as this player (default with --port: diver)", parsePlayerName)
  .addOption(qualityOption("as last time, and medium at first"))
  .addOption(engineOption())
  .addHelpText(
    "after",
    "\nExamples:\n  subnodeica play\n  subnodeica play --world reef --seed 42\n  subnodeica play --mod glowfish\n  npm start -- --world ./saves/reef",
  )
  .action(play);

function play({ quality, ...options }: SessionOptions & { quality?: Quality }): Promise<void> {
  if (!hasDisplay()) {
    console.log("There is no display, so the world is served without a window.");
    return serve(options);
  }
  const look = quality === undefined ? {} : qualitySettings(quality);
  const isShared = options.name !== undefined || options.port !== undefined;
  const port = isShared ? (options.port ?? DEFAULT_PORT) : undefined;
  return runSession({ ...options, port }, "client", ({ engine, logFile, modDirs, settings, ...folders }) => {
    // The client remembers the last name, and with any name it hosts instead of playing alone.
    const conf = prepareSettings(folders.userDir, { ...settings, ...look, ...LOOPBACK_ONLY, name: "" });
    const args = ["--go", "--world", folders.worldDir, "--config", conf, "--logfile", logFile];
    if (isShared) args.push("--name", options.name ?? "diver", "--port", `${port}`);
    console.log("Opening the game. Closing its window, or Ctrl-C here, saves and stops.");
    const { rewrite, remove } = stageMods(folders.worldDir, modDirs);
    const client = new EngineProcess({ program: engine.client!, args, ...folders, shielded: true, rewrite });
    void client.exited.then(remove);
    return client.on("line", ({ level, text }) => {
      if (level === "error" || level === "warning") console.error(text);
    });
  });
}
