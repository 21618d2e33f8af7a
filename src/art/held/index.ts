import type { Asset } from "../asset";
import type { Shape } from "../kit/mesh";
import { picture } from "../kit/paint";
import { gripping, offering } from "./grips";
import { heldPicture } from "./projection";
import { builder, cutter, flashlight, knife, pathfinder, repairTool, scanner, seaglide } from "./tools";

function held(mod: string, poses: Record<string, () => Shape[]>): Asset[] {
  return Object.entries(poses).map(([name, pose]) =>
    picture(`mods/${mod}/textures/${mod}_${name}_held.png`, () => heldPicture(pose())),
  );
}

export const assets = [
  ...held("sub_core", { palm: offering, fist: gripping }),
  ...held("sub_crafts", { knife, scanner, flashlight, repair_tool: repairTool, pathfinder }),
  ...held("sub_story", { cutter }),
  ...held("sub_bases", { builder }),
  ...held("sub_vehicles", { seaglide }),
];
