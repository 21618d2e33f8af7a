import type { Asset } from "../asset";
import { models } from "../kit/mesh";
import { beacon, cache, gravTrap, waterLocker } from "./floating";
import { fragment } from "./fragment";
import { flare, lightStick, pathNode } from "./lights";

/** A prop's texture ends in `_model`, because the plain name belongs to its item's icon. */
const suffixed = (files: readonly Asset[]): Asset[] =>
  files.map((asset) => ({ ...asset, path: asset.path.replace(/\.png$/, "_model.png") }));

export const assets = suffixed([
  ...models("sub_nav", { beacon, cache }),
  ...models("sub_crafts", {
    water_locker: waterLocker,
    grav_trap: gravTrap,
    flare,
    light_stick: lightStick,
    path_node: pathNode,
    fragment,
  }),
]);
