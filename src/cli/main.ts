import { Command } from "commander";
import packageJson from "../../package.json";
import { BuildError } from "./build/index";
import { backupCommand } from "./commands/backup";
import { buildCommand } from "./commands/build";
import { doctorCommand } from "./commands/doctor";
import { installCommand } from "./commands/install";
import { mapCommand } from "./commands/map";
import { modCommand } from "./commands/mod";
import { packageCommand } from "./commands/package";
import { playCommand } from "./commands/play";
import { restoreCommand } from "./commands/restore";
import { serveCommand } from "./commands/serve";
import { tourCommand } from "./commands/tour";
import { messageOf, UserError } from "./errors";

const ENVIRONMENT_HELP = `
Environment:
  SUBNODEICA_ENGINE         the default for --engine
  SUBNODEICA_HOME           folder for worlds, settings and logs
  SUBNODEICA_CACHE          folder for fetched engines, and an installed package's build
  SUBNODEICA_DEBIAN_MIRROR  Debian mirror to fetch the engine from, instead of apt's`;

const program = new Command("subnodeica")
  .description(packageJson.description)
  .version(packageJson.version)
  .showHelpAfterError("Add --help for usage.")
  .addHelpText("after", ENVIRONMENT_HELP);

for (const command of [
  playCommand,
  serveCommand,
  backupCommand,
  restoreCommand,
  buildCommand,
  modCommand,
  mapCommand,
  installCommand,
  packageCommand,
  doctorCommand,
  tourCommand,
]) {
  program.addCommand(command.copyInheritedSettings(program));
}

// A closed terminal or pipe must not end the command while the engine is saving.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  const isRefusedBySystem = error instanceof Error && "syscall" in error;
  const isExpected = error instanceof UserError || error instanceof BuildError || isRefusedBySystem;
  console.error(isExpected ? messageOf(error) : error);
  process.exitCode = 1;
}
