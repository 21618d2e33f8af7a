import { models } from "../kit/mesh";
import { textures } from "../kit/paint";
import { gasopod, gasPod } from "./gasopod";
import { ghost } from "./ghost";
import { saltOutcrop, sulfurPlant, sulfurPlantOpen } from "./nodes";
import { particles } from "./particles";
import { rabbitray, skyray } from "./rays";
import { reaper } from "./reaper";
import { reefback, reefbackBaby } from "./reefbacks";
import { sandshark, stalker } from "./sharks";

export const assets = [
  ...models("sub_mobs", {
    gasopod,
    rabbitray,
    skyray,
    stalker,
    sandshark,
    reefback,
    reefback_baby: reefbackBaby,
    reaper,
    ghost,
    gas_pod: gasPod,
    sulfur_plant: sulfurPlant,
    sulfur_plant_open: sulfurPlantOpen,
  }),
  ...models("sub_core", { salt_outcrop: saltOutcrop }),
  ...textures("sub_mobs", particles),
];
