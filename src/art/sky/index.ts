import { textures } from "../kit/paint";
import { planet, sun, sunrise } from "./bodies";
import { cloud } from "./clouds";

export const assets = textures("sub_core", {
  sun,
  sunrise,
  planet,
  cloud_1: () => cloud(1),
  cloud_2: () => cloud(2),
  cloud_3: () => cloud(3),
});
