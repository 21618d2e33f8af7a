import type { Asset } from "../asset";
import { ink } from "../interface/vector";
import { circle, rim, union, type Shape } from "../items/figures";
import { glyph } from "../items/glyphs";
import { marker } from "../items/navigation";
import { models } from "../kit/mesh";
import { Canvas, picture, textures } from "../kit/paint";
import { sounds } from "../kit/sound";
import { angler } from "./angler";
import { bay } from "./bay";
import { deposits } from "./deposits";
import { categoryGlyphs, emblems, gaugeGlyphs, icons } from "./icons";
import { seamoth } from "./seamoth";
import { vehicleSounds } from "./sounds";

const MOD = "sub_vehicles";

function each<T>(
  mod: string,
  prefix: string,
  subjects: Record<string, T>,
  paint: (subject: T) => Canvas,
): Asset[] {
  return Object.entries(subjects).map(([name, subject]) =>
    picture(`mods/${mod}/textures/${prefix}_${name}.png`, () => paint(subject)),
  );
}

const echo: Shape = union(circle(8, 8, 4.5), rim(circle(8, 8, 7), 1));

export const assets = [
  // The plain name belongs to the icon.
  ...models(MOD, { seamoth, angler, bay, ...deposits }).map((asset) => ({
    ...asset,
    path: asset.path.replace(/\.png$/, "_model.png"),
  })),
  ...each(MOD, MOD, icons, (draw) => draw().outlined()),
  ...each(MOD, MOD, gaugeGlyphs, (shape) => ink(new Canvas(32), shape, "#ffffff")),
  ...each("sub_crafts", "sub_crafts", categoryGlyphs, glyph),
  ...each(MOD, "waypoint", emblems, marker),
  ...textures(MOD, { echo: () => ink(new Canvas(16), echo, "#8ff4ff") }),
  ...sounds(MOD, vehicleSounds),
];
