import { join } from "node:path";
import { FIRST_SAVED_FILE, SAVE_VERSION, VERSION_FILE } from "../../game/sub_core/saves/version";
import { UserError } from "../errors";
import { isFile } from "../system/files";
import { readText } from "../system/text-file";

/** Whether the game will change the form of what the world has saved. Refuses a newer game's world. */
export function needsUpgrade(worldDir: string): boolean {
  const file = join(worldDir, VERSION_FILE);
  const found = isFile(file) ? Number(/\d+/.exec(readText(file))?.[0] ?? 0) : 0;
  if (found > SAVE_VERSION) {
    throw new UserError(
      `It has save version ${found}, and this Subnodeica knows only up to ${SAVE_VERSION}. Update the game.`,
    );
  }
  return found < SAVE_VERSION && isFile(join(worldDir, FIRST_SAVED_FILE));
}
