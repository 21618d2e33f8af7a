import { Command } from "commander";
import { join, relative } from "node:path";
import { buildMod } from "../mod/build";
import { createMod, type NewModOptions } from "../mod/create";
import { ENTRY_SOURCE, readMod } from "../mod/read";

export const modCommand = new Command("mod")
  .description("make and build mods, in TypeScript or Lua")
  .showHelpAfterError("Add --help for usage.");

modCommand
  .command("new")
  .description("make a working mod: a fish of your own, with types for the engine and the game")
  .argument("<name>", "the mod's name, or a path that ends in it")
  .option("--lua", "write it in Lua, and not in TypeScript")
  .option("--any-game", "make a mod for any Luanti game, which needs nothing of this one")
  .action(async (name: string, options: NewModOptions) => {
    const { dir } = await createMod(name, options, console.log);
    const near = relative(process.cwd(), dir) || ".";
    const word = /^[\w./\\-]+$/.test(near) ? near : `"${near}"`;
    console.log(`Made ${dir}\nIts code is in ${join(near, options.lua ? "init.lua" : ENTRY_SOURCE)}.`);
    console.log(
      options.anyGame
        ? "To use it, copy the folder into Luanti's mods folder."
        : `To see it swim: subnodeica play --mod ${word}`,
    );
  });

modCommand
  .command("build")
  .description("check a mod, compile its TypeScript and renew its types")
  .argument("[folder]", "the mod's folder", ".")
  .action(async (folder: string) => {
    const mod = readMod(folder);
    await buildMod(mod, console.log);
    console.log(`The mod ${mod.name} is ready in ${mod.dir}`);
  });
