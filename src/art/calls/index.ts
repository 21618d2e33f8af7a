import { sounds } from "../kit/sound";
import { bite, explosion, gasBurst, hurt } from "./combat";
import * as fish from "./fish";
import { gasopod, rabbitray, reefback, reefbackBaby, skyray } from "./grazers";
import { ghost, ghostWarn, reaper, reaperWarn } from "./leviathans";
import { biter, crashfish, mesmer, sandshark, sandsharkWarn, stalker, stalkerWarn } from "./predators";

export const assets = sounds("sub_mobs", {
  fish_dart: fish.dart,
  fish_hurt: fish.hurt,
  peeper: fish.peeper,
  bladderfish: fish.bladderfish,
  boomerang: fish.boomerang,
  garryfish: fish.garryfish,
  spadefish: fish.spadefish,
  hoopfish: fish.hoopfish,
  hoverfish: fish.hoverfish,
  eyeye: fish.eyeye,
  reginald: fish.reginald,

  bite,
  hurt,
  explosion,
  gas_burst: gasBurst,

  gasopod,
  rabbitray,
  skyray,
  reefback,
  reefback_baby: reefbackBaby,

  crashfish,
  stalker,
  stalker_warn: stalkerWarn,
  sandshark,
  sandshark_warn: sandsharkWarn,
  biter,
  mesmer,

  reaper,
  reaper_warn: reaperWarn,
  ghost,
  ghost_warn: ghostWarn,
});
