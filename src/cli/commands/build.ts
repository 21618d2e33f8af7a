import { Command } from "commander";
import { buildGame } from "../build/index";

export const buildCommand = new Command("build")
  .summary("write the game to dist/subnodeica")
  .description(
    "Compile the mods and draw the media into dist/subnodeica, a plain Luanti game. Only what changed is redone.",
  )
  .action(async () => {
    const { gameDir } = await buildGame({ log: console.log });
    console.log(`The game is in ${gameDir}`);
  });
