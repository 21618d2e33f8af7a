import { textures } from "../kit/paint";
import { coralAmber, coralAzure, coralRose, coralTube } from "./ground/corals";
import { paleSand, redTurf, silt } from "./ground/floors";
import { sandstoneWithLichen, sandstoneWithMoss, sandstoneWithScales } from "./ground/overgrown";
import { sandstone, stone } from "./ground/rock";
import { sand, sandWithLichen } from "./ground/sand";
import { seaFan, seaWhip, staghorn } from "./plants/corals";
import * as flowers from "./plants/flowers";
import * as grasses from "./plants/grasses";
import * as kelp from "./plants/kelp";
import { droopingStinger, droopingStingerTip, glowFrond, seaLantern } from "./plants/luminous";
import { bubble, caustics, chip, drop, mote, splash, veil, waterSurface } from "./water";

export const assets = textures("sub_core", {
  sand,
  sand_with_lichen: sandWithLichen,
  sandstone,
  sandstone_with_lichen: sandstoneWithLichen,
  sandstone_with_moss: sandstoneWithMoss,
  sandstone_with_scales: sandstoneWithScales,
  stone,
  silt,
  pale_sand: paleSand,
  red_turf: redTurf,
  coral_tube: coralTube,
  coral_rose: coralRose,
  coral_azure: coralAzure,
  coral_amber: coralAmber,

  shallows_grass: grasses.shallowsGrass,
  forest_grass: grasses.forestGrass,
  pink_blood_grass: grasses.pinkBloodGrass,
  blood_grass: grasses.bloodGrass,
  redwort: flowers.redwort,
  violet_beau: flowers.violetBeau,
  rouge_cradle: flowers.rougeCradle,
  regress_shell: flowers.regressShell,
  furled_papyrus: flowers.furledPapyrus,
  veined_nettle: flowers.veinedNettle,
  writhing_weed: flowers.writhingWeed,
  blue_palm: flowers.bluePalm,
  glow_frond: glowFrond,
  sea_lantern: seaLantern,
  sea_fan: seaFan,
  staghorn,
  sea_whip: seaWhip,
  ribbon_weed: grasses.ribbonWeed,
  blood_reed: grasses.bloodReed,

  creepvine_stalk: kelp.creepvineStalk,
  creepvine_stem: kelp.creepvineStem,
  bushy_creepvine: kelp.bushyCreepvine,
  creepvine_with_cluster: kelp.creepvineWithCluster,
  creepvine_tip: kelp.creepvineTip,
  drooping_stinger: droopingStinger,
  drooping_stinger_tip: droopingStingerTip,

  water_surface: waterSurface,
  caustics,
  veil,
  bubble,
  mote,
  splash,
  drop,
  chip,
});
