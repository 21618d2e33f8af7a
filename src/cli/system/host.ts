import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** What the command needs to know about the machine. It is a value, so that rules can be tested for any system. */
export interface Host {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  home: string;
  /** The fields of `/etc/os-release`; empty where there is none. */
  osRelease: Record<string, string | undefined>;
}

export function thisHost(): Host {
  return { platform: process.platform, env: process.env, home: homedir(), osRelease: readOsRelease() };
}

function readOsRelease(): Host["osRelease"] {
  try {
    const fields = readFileSync("/etc/os-release", "utf8").matchAll(/^(\w+)=["']?(.*?)["']?$/gm);
    return Object.fromEntries([...fields].map((field) => [field[1]!, field[2]!]));
  } catch {
    return {};
  }
}

/** The private Luanti user folder: worlds, settings and logs. */
export function dataDir({ platform, env, home }: Host = thisHost()): string {
  if (env.SUBNODEICA_HOME) return resolve(env.SUBNODEICA_HOME);
  if (platform === "win32") return join(env.APPDATA || join(home, "AppData", "Roaming"), "subnodeica");
  if (platform === "darwin") return join(home, "Library", "Application Support", "subnodeica");
  return join(env.XDG_DATA_HOME || join(home, ".local", "share"), "subnodeica");
}

/** Holds fetched engines, which every checkout of this user shares. */
export function cacheDir({ env, home }: Host = thisHost()): string {
  if (env.SUBNODEICA_CACHE) return resolve(env.SUBNODEICA_CACHE);
  return join(env.XDG_CACHE_HOME || join(home, ".cache"), "subnodeica");
}

export function hasDisplay({ platform, env }: Host = thisHost()): boolean {
  if (platform === "win32" || platform === "darwin") return !env.SSH_CONNECTION;
  return Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}
