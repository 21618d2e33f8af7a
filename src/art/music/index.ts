import type { Asset } from "../asset";
import { oneShot, soundFile } from "../kit/sound";
import { perform } from "./performance";
import { pieces } from "./pieces";

const THEME = "shallows";

export const assets = Object.entries(pieces).flatMap(([name, piece]): Asset[] => {
  const file = soundFile(
    "sub_core",
    `sub_core_music_${name}`,
    oneShot("music", () => perform(piece)),
  );
  if (name !== THEME) return [file];
  // Luanti's menu plays it too, from a file of its own. One performance serves both.
  let bytes: ReturnType<Asset["make"]> | undefined;
  const make: Asset["make"] = () => (bytes ??= file.make());
  return [
    { ...file, make },
    { path: "menu/theme.ogg", make },
  ];
});
