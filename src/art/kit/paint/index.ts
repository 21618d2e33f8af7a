import type { Asset } from "../../asset";
import type { Canvas } from "./canvas";

export * from "./canvas";
export * from "./colour";
export * from "./noise";
export * from "./random";
export * from "./shapes";

/** A PNG file of the game, painted when it is asked for. */
export const picture = (path: string, paint: () => Canvas): Asset => ({ path, make: () => paint().png() });

/** One texture `mods/<mod>/textures/<mod>_<name>.png` for each painter. */
export function textures(mod: string, painters: Record<string, () => Canvas>): Asset[] {
  return Object.entries(painters).map(([name, paint]) =>
    picture(`mods/${mod}/textures/${mod}_${name}.png`, paint),
  );
}
