import { Command } from "commander";
import packageJson from "../../package.json";
import { BuildError } from "./build/error";
import { messageOf, UserError } from "./errors";

const ENVIRONMENT_HELP = `
Environment:
  SUBNODEICA_ENGINE         the default for --engine
  SUBNODEICA_HOME           folder for worlds, settings and logs
  SUBNODEICA_CACHE          folder for fetched engines, and an installed package's build
  SUBNODEICA_DEBIAN_MIRROR  Debian mirror to fetch the engine from, instead of apt's`;

const COMMANDS: Record<string, () => Promise<Command>> = {
  play: async () => (await import("./commands/play")).playCommand,
  serve: async () => (await import("./commands/serve")).serveCommand,
  backup: async () => (await import("./commands/backup")).backupCommand,
  restore: async () => (await import("./commands/restore")).restoreCommand,
  build: async () => (await import("./commands/build")).buildCommand,
  mod: async () => (await import("./commands/mod")).modCommand,
  map: async () => (await import("./commands/map")).mapCommand,
  install: async () => (await import("./commands/install")).installCommand,
  package: async () => (await import("./commands/package")).packageCommand,
  doctor: async () => (await import("./commands/doctor")).doctorCommand,
  tour: async () => (await import("./commands/tour")).tourCommand,
};

const program = new Command("subnodeica")
  .description(packageJson.description)
  .version(packageJson.version)
  .showHelpAfterError("Add --help for usage.")
  .addHelpText("after", ENVIRONMENT_HELP);

// Loading them all takes most of a second, and only help and suggestions need that.
const named = process.argv[2] ?? "";
for (const load of Object.hasOwn(COMMANDS, named) ? [COMMANDS[named]!] : Object.values(COMMANDS))
  program.addCommand((await load()).copyInheritedSettings(program));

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
