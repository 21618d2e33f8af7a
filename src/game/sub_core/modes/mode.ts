import { storage } from "../runtime/storage";

const MODES = ["survival", "freedom", "hardcore", "creative"] as const;
export type GameMode = (typeof MODES)[number];

const SETTING = "subnodeica_mode";

function named(typed: string | undefined, where: string): GameMode | undefined {
  const text = string.gsub(typed ?? "", "[%s\"']", "")[0].toLowerCase();
  const mode = MODES.find((candidate) => candidate === text);
  if (mode === undefined && text !== "")
    core.log("warning", `${where} is "${typed}", but must be one of ${MODES.join(", ")}. It is ignored.`);
  return mode;
}

/** The setting is shared by all of a player's worlds, so each keeps the mode that it began with. */
function modeAtFirstStart(): GameMode {
  if (!storage.contains("mode")) {
    const isNew = !core.get_dir_list(core.get_worldpath(), false).includes("env_meta.txt");
    const chosen = isNew ? named(core.settings.get(SETTING), `The setting ${SETTING}`) : undefined;
    storage.set_string("mode", chosen ?? "survival");
  }
  return named(storage.get("mode"), "The world's stored mode") ?? "survival";
}

const first = modeAtFirstStart();
const mode =
  named(Settings(`${core.get_worldpath()}/world.mt`).get(SETTING), `In world.mt, ${SETTING}`) ??
  (core.settings.get_bool("creative_mode") === true ? "creative" : first);

export function gameMode(): GameMode {
  return mode;
}

/** Whether divers must eat and drink. */
export function hasAppetite(): boolean {
  return mode === "survival" || mode === "hardcore";
}
