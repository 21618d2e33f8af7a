import { models } from "../kit/mesh";
import { boomerang, hoopfish, peeper, spadefish } from "./darters";
import { bladderfish, eyeye, garryfish, hoverfish, reginald } from "./drifters";
import { biter, crashfish, mesmer } from "./hunters";
import { icons } from "./icons";
import { boomerangShoal, hoopfishShoal } from "./shoals";

export const assets = [
  ...models("sub_mobs", {
    peeper,
    bladderfish,
    boomerang,
    garryfish,
    spadefish,
    hoopfish,
    hoverfish,
    eyeye,
    reginald,
    biter,
    crashfish,
    mesmer,
    hoopfish_shoal: hoopfishShoal,
    boomerang_shoal: boomerangShoal,
  }),
  ...icons,
];
