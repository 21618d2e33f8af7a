/** How to start one of the engine's programs. */
export interface Program {
  file: string;
  args: string[];
  env?: Record<string, string>;
  /** Set when `file` is `flatpak`: this app's sandbox must be opened to our folders. */
  flatpakApp?: string;
}

export interface Engine {
  /** Such as `5.10.0`. */
  version: string;
  /** Where it was found, for people to read. */
  origin: string;
  server?: Program;
  client?: Program;
  /** The bundled Minetest Game, when known. */
  minetestGameDir?: string;
  /** The folder of `lua_api.md` (`lua_api.md.gz` in Debian's packages), when known. */
  docsDir?: string;
}

export const OLDEST_VERSION = "5.10";

/** Reads the output of `--version`. The engine was called Minetest before 5.10. */
export function parseVersion(output: string): string | undefined {
  return /^(?:Luanti|Minetest) (\d+\.\d+(?:\.\d+)?)/im.exec(output)?.[1];
}

export function isSupported(version: string): boolean {
  return version.localeCompare(OLDEST_VERSION, "en", { numeric: true }) >= 0;
}

/** The full command line. `env` and `folders` are what the program must see, even inside a sandbox. */
export function commandLine(
  program: Program,
  args: string[],
  env: Record<string, string> = {},
  folders: string[] = [],
): string[] {
  if (program.flatpakApp === undefined) return [...program.args, ...args];
  return [
    "run",
    ...folders.map((folder) => `--filesystem=${folder.replace(/[\\:]/g, "\\$&")}`),
    ...Object.entries(env).map(([name, value]) => `--env=${name}=${value}`),
    program.flatpakApp,
    ...program.args,
    ...args,
  ];
}
