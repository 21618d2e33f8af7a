import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cacheDir } from "../system/host";

export const projectDir = fileURLToPath(new URL("../../..", import.meta.url));
export const sourceDir = join(projectDir, "src");
export const gameSourceDir = join(sourceDir, "game");
export const engineSourceDir = join(sourceDir, "luanti");

/** npm leaves the lock file out of a package. */
const isCheckout = existsSync(join(projectDir, "package-lock.json"));

/** An installed package may be read-only, so each installation builds into a folder of the user's cache. */
export function cachedBuildDir(cache: string, installation: string): string {
  return join(cache, "builds", createHash("sha256").update(installation).digest("hex").slice(0, 12));
}

export const distDir = isCheckout ? join(projectDir, "dist") : cachedBuildDir(cacheDir(), projectDir);

/** Folders under `dist`. */
export const GAME_FOLDER = "subnodeica";
export const DEV_MODS_FOLDER = "devmods";
