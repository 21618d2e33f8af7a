import type { Asset } from "../asset";
import { build, isModel, models } from "../kit/mesh";
import { portrait } from "../kit/mesh/render";
import { textures } from "../kit/paint";
import { sounds } from "../kit/sound";
import { machines } from "../lifepod/machines";
import { crops } from "./crops";
import { beam, hologram, printHead, sweep } from "./effects";
import { font } from "./font";
import { floodlight, solarPanel, thermalPlant } from "./outdoors";
import { bed, growbed, scanner } from "./quarters";
import { noises } from "./sounds";
import { aquarium, bioreactor, waterFilter } from "./vats";
import { charger, locker, modificationStation } from "./workshop";

const fittings = models("sub_bases", {
  modification_station: modificationStation,
  locker,
  charger,
  water_filter: waterFilter,
  bioreactor,
  aquarium,
  bed,
  growbed,
  scanner_room: scanner,
  solar_panel: solarPanel,
  thermal_plant: thermalPlant,
  floodlight,
});

const icons = fittings.filter(isModel).map((asset): Asset => ({
  path: asset.path.replace("/models/", "/textures/").replace(".glb", "_icon.png"),
  make: () => portrait(asset.model()).png(),
}));

export const assets = [
  ...fittings,
  ...icons,
  ...models("sub_bases", { ...crops, hologram, sweep, beam }),
  ...models("sub_crafts", { print_head: printHead }),
  ...textures("sub_bases", { font, fabricator_icon: () => portrait(build(machines.fabricator())) }),
  ...sounds("sub_bases", noises),
];
