import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const projectDir = fileURLToPath(new URL("../../..", import.meta.url));
export const sourceDir = join(projectDir, "src");
export const distDir = join(projectDir, "dist");

/** Folders under `dist`. */
export const GAME_FOLDER = "subnodeica";
export const DEV_MODS_FOLDER = "devmods";
