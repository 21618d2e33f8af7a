import { oneShot, soundFile } from "../kit/sound";
import { perform } from "./performance";
import { pieces } from "./pieces";

export const assets = Object.entries(pieces).map(([name, piece]) =>
  soundFile(
    "sub_core",
    `sub_core_music_${name}`,
    oneShot("music", () => perform(piece)),
  ),
);
