import { models } from "../kit/mesh";
import { diver } from "./diver";
import { hand } from "./hand";

export const assets = models("sub_core", { hand, diver });
