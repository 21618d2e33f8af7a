import { icons } from "./icons";

export const assets = [...icons];
