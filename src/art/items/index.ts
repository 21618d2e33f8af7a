import type { Asset } from "../asset";
import { picture, textures, type Canvas } from "../kit/paint";
import { deployables, gear, navigation } from "./gear";
import { craftingGlyphs, glyph, inventoryGlyphs, navigationGlyphs } from "./glyphs";
import type { Drawings } from "./icon";
import { materials, provisions } from "./materials";
import { minerals, sulfur } from "./minerals";
import { compassStrip, marker, markers } from "./navigation";
import { scan, spark } from "./particles";
import { samples } from "./samples";
import { tools, wand } from "./tools";

function painted<T>(mod: string, subjects: Record<string, T>, paint: (subject: T) => Canvas): Asset[] {
  return Object.entries(subjects).flatMap(([name, subject]) =>
    textures(mod, { [name]: () => paint(subject) }),
  );
}

const icons = (mod: string, drawings: Drawings): Asset[] =>
  painted(mod, drawings, (draw) => draw().outlined());

export const assets = [
  ...icons("sub_core", { ...minerals, ...samples, ...wand }),
  ...icons("sub_crafts", { ...materials, ...provisions, ...gear, ...deployables, ...tools }),
  ...icons("sub_mobs", sulfur),
  ...icons("sub_nav", navigation),
  ...painted("sub_inv", inventoryGlyphs, glyph),
  ...painted("sub_crafts", craftingGlyphs, glyph),
  ...painted("sub_nav", navigationGlyphs, glyph),
  ...Object.entries(markers).map(([name, emblem]) =>
    picture(`mods/sub_nav/textures/waypoint_${name}.png`, () => marker(emblem)),
  ),
  ...textures("sub_nav", { compass_strip: compassStrip }),
  ...textures("sub_crafts", { spark, scan }),
];
