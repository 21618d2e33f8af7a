import { models } from "../kit/mesh";
import { textures } from "../kit/paint";
import { sounds } from "../kit/sound";
import { beds } from "./beds";
import { blastGlass, clinker, rustedGirder, scorchedPlating, scorchedSand } from "./crash/ground";
import { crashModels } from "./crash/models";
import { blisterWeed, boneCoral, cinderGrass, rustThistle, tatterKelp } from "./crash/plants";
import { icons } from "./icons";
import { islandTurf, islandTurfSide, lanternBark, lanternLeaves } from "./island/ground";
import { palmModels } from "./island/palm";
import { coilFern, duneSpike, lanternFruit, torchFlower, tuftGrass } from "./island/plants";
import { basaltPavement, columnarBasalt, rimeCrust, scree } from "./mountains/ground";
import { mountainModels } from "./mountains/models";
import { frostPlume, pearlWhip, silverSedge, starLily } from "./mountains/plants";
import { emberRush, moonBell } from "./plateau-lights";

const grounds = {
  scorched_sand: scorchedSand,
  blast_glass: blastGlass,
  clinker,
  scorched_plating: scorchedPlating,
  columnar_basalt: columnarBasalt,
  basalt_pavement: basaltPavement,
  rime_crust: rimeCrust,
  scree,
  island_turf: islandTurf,
  island_turf_side: islandTurfSide,
  lantern_bark: lanternBark,
};

const plants = {
  cinder_grass: cinderGrass,
  blister_weed: blisterWeed,
  rust_thistle: rustThistle,
  bone_coral: boneCoral,
  tatter_kelp: tatterKelp,
  silver_sedge: silverSedge,
  frost_plume: frostPlume,
  star_lily: starLily,
  pearl_whip: pearlWhip,
  tuft_grass: tuftGrass,
  coil_fern: coilFern,
  torch_flower: torchFlower,
  dune_spike: duneSpike,
  ember_rush: emberRush,
  moon_bell: moonBell,
};

const bedSounds = sounds("sub_core", beds);

export const assets = [
  ...textures("sub_core", {
    ...grounds,
    ...plants,
    rusted_girder: rustedGirder,
    lantern_leaves: lanternLeaves,
    ripe_lantern: () => lanternFruit(true),
    lantern_bud: () => lanternFruit(false),
  }),
  ...Object.entries(icons).flatMap(([name, draw]) =>
    textures("sub_core", { [name]: () => draw().outlined() }),
  ),
  ...models("sub_core", { ...crashModels, ...mountainModels, ...palmModels }),
  ...bedSounds,
];
