import { ink } from "../interface/vector";
import { glyph } from "../items/glyphs";
import { marker } from "../items/navigation";
import { models } from "../kit/mesh";
import { Canvas, picture, textures } from "../kit/paint";
import { sounds } from "../kit/sound";
import { gateModels, particles } from "./gate";
import { emblems, icons, journalTab, trefoil } from "./icons";
import { rocket } from "./rocket";
import { adrift, fall, orbit } from "./shots/crash";
import { ascent, banner, departures } from "./shots/farewell";
import { storySounds } from "./sounds";

const MOD = "sub_story";

export const assets = [
  ...models(MOD, { ...rocket, ...gateModels }),
  ...Object.entries(icons).flatMap(([name, draw]) => textures(MOD, { [name]: () => draw().outlined() })),
  ...Object.entries(emblems).map(([name, emblem]) =>
    picture(`mods/${MOD}/textures/waypoint_${name}.png`, () => marker(emblem)),
  ),
  ...textures(MOD, {
    ...particles,
    banner,
    shot_orbit: orbit,
    shot_fall: fall,
    shot_adrift: adrift,
    shot_ascent: ascent,
    shot_departures: departures,
    tab_journal: () => glyph(journalTab),
    glyph_radiation: () => ink(new Canvas(32), trefoil, "#ffffff"),
  }),
  ...sounds(MOD, storySounds),
];
