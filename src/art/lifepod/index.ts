import { models } from "../kit/mesh";
import { textures } from "../kit/paint";
import { furniture } from "./furniture";
import { machines } from "./machines";
import { shell } from "./shell";
import { tiles } from "./tiles";

export const assets = [
  ...models("sub_bases", { lifepod_shell: shell, ...furniture }),
  ...models("sub_crafts", machines),
  ...textures("sub_bases", tiles),
];
