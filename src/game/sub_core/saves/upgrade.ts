// Runs before the game reads or changes anything. The engine commits nothing until its first step, so the
// world's files are still as the last game left them.
import { flagSetting } from "../runtime/settings";
import { COPY_PREFIX, COPY_SETTING, FIRST_SAVED_FILE, SAVE_VERSION, VERSION_FILE } from "./version";

const CHUNK_BYTES = 1024 * 1024;
/** Where the engine's "files" back ends keep their data. */
const DATA_FOLDERS = ["players", "mod_storage"];

const world = core.get_worldpath();

function savedVersion(): number {
  const [file] = io.open(`${world}/${VERSION_FILE}`, "rb");
  if (file === undefined) return 0;
  const [digits] = string.match(file.read("*a") ?? "", "%d+");
  file.close();
  return tonumber(digits) ?? 0;
}

function copyFile(from: string, to: string): boolean {
  const [source] = io.open(from, "rb");
  const [target] = io.open(to, "wb");
  let isWhole = source !== undefined && target !== undefined;
  while (isWhole) {
    const chunk = source!.read(CHUNK_BYTES);
    if (chunk === undefined) break;
    isWhole = target!.write(chunk)[0] !== undefined;
  }
  isWhole &&= target!.seek("end")[0] === source!.seek("end")[0];
  source?.close();
  target?.close();
  return isWhole;
}

function copyWorld(): void {
  const folders = core.get_dir_list(world, true);
  const draft = `${world}/${COPY_PREFIX}unfinished`;
  const copy = `${world}/${COPY_PREFIX}${os.date("%Y-%m-%d-%H%M%S")}`;
  core.rmdir(draft, true);
  const isCopied =
    core.mkdir(draft) &&
    core.get_dir_list(world, false).every((name) => copyFile(`${world}/${name}`, `${draft}/${name}`)) &&
    DATA_FOLDERS.filter((name) => folders.includes(name)).every((name) =>
      core.cpdir(`${world}/${name}`, `${draft}/${name}`),
    ) &&
    core.mvdir(draft, copy);
  if (!isCopied) {
    core.rmdir(draft, true);
    error(
      `This world must be upgraded, and could not be copied first. Is the disk full? Make room, or back it up yourself and set ${COPY_SETTING} to false.`,
      0,
    );
  }
  core.log("action", `The world is being upgraded. Its files as they were are in ${copy}`);
}

const found = savedVersion();
if (found > SAVE_VERSION) {
  error(
    `This world has save version ${found}, and this Subnodeica knows only up to ${SAVE_VERSION}. Update the game.`,
    0,
  );
}
if (found < SAVE_VERSION) {
  const hasBeenPlayed = core.get_dir_list(world, false).includes(FIRST_SAVED_FILE);
  if (hasBeenPlayed && flagSetting(COPY_SETTING, true)) copyWorld();
  core.register_on_mods_loaded(() => core.safe_file_write(`${world}/${VERSION_FILE}`, `${SAVE_VERSION}\n`));
}
