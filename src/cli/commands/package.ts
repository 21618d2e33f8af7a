import { Command } from "commander";
import { basename, dirname, join } from "node:path";
import packageJson from "../../../package.json";
import { buildGame } from "../build/index";
import { typedPath, writeFiles } from "../system/files";

export const packageCommand = new Command("package")
  .summary("write the game as a zip for ContentDB")
  .description(
    "Write a zip that needs no Node: the game, its screenshot, translation templates and ContentDB's listing.",
  )
  .option("--out <file>", "where to save it", join("dist", `subnodeica-${packageJson.version}.zip`))
  .action(async (options: { out: string }) => {
    const { gameDir } = await buildGame({ log: console.log });
    const { packageGame } = await import("../ship/package");
    const file = typedPath(options.out);
    writeFiles(dirname(file), [[basename(file), packageGame(gameDir)]]);
    console.log(`Wrote ${file}`);
  });
