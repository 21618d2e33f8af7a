import { InvalidArgumentError, Option, type Command } from "commander";
import { isIP } from "node:net";
import { LOOPBACK } from "../engine/port";
import { DEFAULT_WORLD } from "../world/locate";
import { MODES } from "../world/mode";

export function wholeNumber(low: number, high: number, what = "It"): (typed: string) => number {
  return (typed) => {
    const number = /^\s*\d+\s*$/.test(typed) ? Number(typed) : -1;
    if (number < low || number > high)
      throw new InvalidArgumentError(`${what} is a whole number from ${low} to ${high}.`);
    return number;
  };
}

export const parsePort = wholeNumber(1, 65535, "A port");

export function parseSeed(typed: string): string {
  const seed = typed.trim();
  if (seed === "" || /\p{Cc}|^"""/u.test(seed)) {
    throw new InvalidArgumentError('A seed is a number or one line of text, not starting with """.');
  }
  return seed;
}

export function parsePlayerName(typed: string): string {
  const name = typed.trim();
  if (!/^[\w-]{1,19}$/.test(name)) {
    throw new InvalidArgumentError("A player name is 1 to 19 of the characters A-Z, a-z, 0-9, _ and -.");
  }
  if (name.toLowerCase() === "singleplayer") {
    throw new InvalidArgumentError("Luanti keeps that name for a game without --name.");
  }
  return name;
}

export function parseMode(typed: string): string {
  const mode = typed.trim().toLowerCase();
  if (!MODES.includes(mode)) throw new InvalidArgumentError(`A mode is one of: ${MODES.join(", ")}.`);
  return mode;
}

/** No host names: the engine listens on every address when it cannot look one up. */
export function parseAddress(typed: string): string {
  const address = typed
    .trim()
    .toLowerCase()
    .replace(/^\[(.*)\]$/, "$1");
  if (address === "localhost") return LOOPBACK;
  if (isIP(address) === 0 || address.includes("%")) {
    throw new InvalidArgumentError(
      "An address is one of this machine's IP addresses, with no port, or 0.0.0.0 or :: for all of them.",
    );
  }
  return address;
}

export function engineOption(): Option {
  return new Option(
    "--engine <engine>",
    "Luanti to use: its program or folder, a Flatpak id, or the Debian suite trixie or forky",
  ).env("SUBNODEICA_ENGINE");
}

export function modOption(): Option {
  return new Option(
    "--mod <folder>",
    "also load this mod, building it if it has changed; may be repeated",
  ).argParser((folder, earlier: string[] | undefined) => [...(earlier ?? []), folder]);
}

export function worldOption(description: string): Option {
  return new Option("--world <name or folder>", description).default(DEFAULT_WORLD);
}

export function addWorldOptions(command: Command): Command {
  return command
    .addOption(worldOption("world to open, or to create if it is new"))
    .option("--seed <seed>", "number or text that shapes a new world (default: random)", parseSeed)
    .option("--mode <mode>", `set the world's mode, which it keeps: ${MODES.join(", ")}`, parseMode)
    .option("--no-backup", "upgrade an older game's world without backing it up first")
    .addOption(modOption());
}
