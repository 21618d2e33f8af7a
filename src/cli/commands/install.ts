import { Command } from "commander";
import { basename, join } from "node:path";
import { buildGame } from "../build/index";
import { installCommand as howToInstallLuanti } from "../engine/places";
import { UserError } from "../errors";
import { installGame, refuseToReplace } from "../ship/install";
import { luantiUserFolder } from "../ship/user-folder";
import { typedPath } from "../system/files";
import { thisHost } from "../system/host";

export const installCommand = new Command("install")
  .summary("put the game into your own Luanti")
  .description(
    "Build the game and copy it into your own Luanti's games folder, or renew the copy that is there.",
  )
  .option(
    "--to <folder>",
    "Luanti's user folder, or the games folder in it (default: that of the installed Luanti)",
  )
  .option("--force", "replace another game of the same name, which is moved aside")
  .action(async (options: { to?: string; force?: boolean }) => {
    const host = thisHost();
    const folder = options.to === undefined ? await luantiUserFolder(host) : typedPath(options.to);
    if (folder === undefined) {
      throw new UserError(
        `No Luanti of your own was found. Install it with: ${howToInstallLuanti(host)}\n` +
          "Or name its user folder with --to. Luanti's About tab opens that folder.",
      );
    }
    const gamesDir = basename(folder) === "games" ? folder : join(folder, "games");
    if (!options.force) refuseToReplace(gamesDir);
    const { gameDir } = await buildGame({ log: console.log });
    console.log(
      `Installed in ${installGame(gameDir, gamesDir, console.log)}\nStart Luanti and choose Subnodeica.`,
    );
  });
